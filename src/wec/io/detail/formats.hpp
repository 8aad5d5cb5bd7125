// One reader for each format. wec/io/read.hpp chooses among them.
#pragma once

#include <string_view>
#include <vector>

#include "wec/io/detail/builder.hpp"

namespace wec::detail {

/// The most vertices, edges or items that a header may declare. Nothing is allocated on its word.
inline constexpr std::uint64_t max_declared = 2'000'000'000;

GraphInput read_table(Source& source, const ReadOptions& options);
SizesInput read_size_table(Source& source, const ReadOptions& options);
Coloring read_color_table(Source& source, const ReadOptions& options);
/// The attributes in a Python dictionary such as {'weight': 0.5}.
std::vector<std::pair<std::string, std::string>> read_dictionary(const Source& source,
                                                                 std::string_view text,
                                                                 std::size_t offset);

bool looks_like_dimacs(std::string_view text);
GraphInput read_dimacs(Source& source, const ReadOptions& options);
GraphInput read_matrix_market(Source& source, const ReadOptions& options);
std::vector<GraphInput> read_graphml(Source& source, const ReadOptions& options);
GraphInput read_node_link(Source& source, const ReadOptions& options);

bool looks_like_graph6(std::string_view text);
/// The lines that hold a graph, each checked, so that decoding cannot fail.
std::vector<std::string_view> split_graph6(const Source& source);
GraphInput decode_graph6(Source& source, std::string_view line, const ReadOptions& options);

bool looks_like_bpplib(const Source& source);
SizesInput read_bpplib(Source& source, const ReadOptions& options);

/// Reads sizes one at a time, then divides them by the capacity.
class SizesBuilder {
 public:
  SizesBuilder(const Source& source, const ReadOptions& options)
      : options_(options), weights_(source, options) {}

  WeightReader& weights() { return weights_; }
  void add(std::string_view size, std::size_t offset, std::size_t copies = 1) {
    sizes_.insert(sizes_.end(), copies, weights_.read(size, offset));
    if (weights_.saw_fraction() && copies > 0) weights_.widen(denominator_, sizes_.back(), offset);
  }
  SizesInput finish() && {
    const Weight capacity = weights_.finish();
    if (options_.capacity_is_max) {
      for (Weight& size : sizes_) size /= capacity;
    }
    return {std::move(sizes_), capacity};
  }

 private:
  const ReadOptions& options_;
  WeightReader weights_;
  std::vector<Weight> sizes_;
  Weight denominator_ = 1;
};

}  // namespace wec::detail
