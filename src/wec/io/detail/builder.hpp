#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "wec/io/table/numbers.hpp"

namespace wec::detail {

/// Turns the edge records of any format into a graph: loops, weights, the capacity and the limits.
class GraphBuilder {
 public:
  GraphBuilder(Source& source, const ReadOptions& options)
      : source_(source), options_(options), weights_(source, options) {}

  WeightReader& weights() { return weights_; }
  void reserve(std::size_t edges) { input_.graph.reserve(edges); }

  /// `color` is read only if colors were asked for.
  void add(std::string_view u, std::string_view v, std::string_view weight, std::size_t offset,
           std::string_view color = {});
  GraphInput finish() &&;

 private:
  Source& source_;
  const ReadOptions& options_;
  WeightReader weights_;
  GraphInput input_;
  std::vector<Weight> denominators_;
  std::size_t first_loop_ = 0;
};

/// Notes the first two names that differ only in case, width, accents, surrounding blanks or a full
/// stop.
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
                              const std::vector<Record>& records);

}  // namespace wec::detail
