// Random cases that suit a contract, and random changes to them. The properties and the fuzz target
// of a user's function both draw from here.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "wec/oracle/conform.hpp"
#include "wec/oracle/detail/grid.hpp"
#include "wec/search/detail/dice.hpp"

namespace wec::testing::detail {

class CaseMaker {
 public:
  /// Changes a whole number as the fuzzing engine sees fit, which knows the constants that the
  /// user's code has compared its numbers with.
  using NumberMutator = std::function<std::int64_t(std::int64_t)>;

  /// The request must outlive it.
  CaseMaker(const ConformOptions& request, std::uint64_t seed, NumberMutator mutate_number = {});

  /// A case of about this many edges or fewer, in one of several styles.
  Graph fresh(std::size_t edges);
  /// The graph after one to three changes, with at most `most_edges`. One of them may put in edges
  /// of the `other` graph.
  Graph changed(const Graph& graph, const Graph& other, std::size_t most_edges);
  /// The case that any bytes stand for. It may have no edge.
  Graph decoded(std::string_view bytes) const;

 private:
  using Edges = std::vector<Edge>;

  std::optional<Graph> if_it_suits(Edges edges) const;
  std::string random_bytes(std::size_t count);
  std::size_t draw_count(std::size_t most);
  Weight draw_weight(const Edges& edges, std::size_t place);
  void change(Edges& edges, const Graph& other, std::size_t most_edges);
  void repeat(Edges& edges, std::size_t first, std::size_t length, std::size_t most_edges);
  void reorder(std::span<Edge> stretch);

  const ConformOptions& request_;
  wec::detail::Grid grid_;
  wec::detail::Dice dice_;
  NumberMutator mutate_number_;
};

}  // namespace wec::testing::detail
