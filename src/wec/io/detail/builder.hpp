#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "wec/io/detail/reading.hpp"
#include "wec/io/table/numbers.hpp"

namespace wec::detail {

/// The most copies that one file may ask for, since a short line must not ask for much memory.
inline constexpr std::uint64_t max_copies = 1'000'000;

/// Turns the edge records of any format into a graph: loops, weights, the capacity and the limits.
class GraphBuilder {
 public:
  GraphBuilder(Source& source, const ReadOptions& options, Reading reading)
      : source_(source),
        options_(options),
        weights_(source, options),
        reading_(std::move(reading)) {}

  Reading& reading() { return reading_; }
  WeightReader& weights() { return weights_; }
  /// What has been built so far, for a reader that knows more about the edges.
  GraphInput& input() { return input_; }
  void reserve(std::size_t edges) { input_.graph.reserve(edges); }

  /// `color` is read only if colors were asked for. Without `copies`, it adds one edge.
  void add(std::string_view u, std::string_view v, std::string_view weight, std::size_t offset,
           std::string_view color = {}, std::optional<std::string_view> copies = {});
  /// Fails if an end is missing, or the weight is no number. It adds nothing.
  void require_readable(std::string_view u, std::string_view v, std::string_view weight,
                        std::size_t offset);
  /// Fails if the number that we wrote beside the last edge's exact weight has been changed.
  void require_agreement(std::string_view exact, std::string_view rounded,
                         std::size_t offset) const;
  /// Tells the reading.
  GraphInput finish() &&;

 private:
  void add_one(std::string_view u, std::string_view v, std::string_view weight, std::size_t offset,
               std::string_view color);

  Source& source_;
  const ReadOptions& options_;
  WeightReader weights_;
  Reading reading_;
  GraphInput input_;
  std::uint64_t copies_left_ = max_copies;
  std::size_t first_edge_ = 0;
  std::vector<Weight> denominators_;
  std::size_t first_loop_ = 0;
};

/// Reads sizes one at a time, then divides them by the capacity.
class SizesBuilder {
 public:
  SizesBuilder(Source& source, const ReadOptions& options, Reading reading)
      : source_(source),
        options_(options),
        weights_(source, options),
        reading_(std::move(reading)) {}

  WeightReader& weights() { return weights_; }
  /// Without `copies`, one item.
  void add(std::string_view size, std::size_t offset, std::optional<std::string_view> copies = {});
  /// Tells the reading.
  SizesInput finish() &&;

 private:
  Source& source_;
  const ReadOptions& options_;
  WeightReader weights_;
  Reading reading_;
  std::vector<Weight> sizes_;
  Weight denominator_ = 1;
  std::uint64_t copies_left_ = max_copies;
  std::size_t first_item_ = 0;
  std::size_t first_copies_ = 1;
  /// Of the records so far, to tell whether the last is a total: without and with their copies.
  std::array<Weight, 2> sums_{};
  std::size_t records_ = 0;
  bool ends_in_sum_ = false;
};

/// Notes the first two names that differ only in case, width, accents, surrounding blanks, a full
/// stop or a decimal zero.
void note_lookalikes(Source& source, const Graph& graph);

/// An edge with named attributes, as in GraphML, JSON and networkx.
struct Record {
  std::string u;
  std::string v;
  std::vector<std::pair<std::string, std::string>> attributes;
  std::size_t offset = 0;
};

/// Chooses the attribute that is the weight, and builds the graph.
GraphInput build_from_records(Source& source, const ReadOptions& options,
                              const std::vector<Record>& records, Reading reading);

}  // namespace wec::detail
