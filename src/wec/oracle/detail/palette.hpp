#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "wec/oracle/protocol.hpp"

namespace wec::detail {

/// The most colors allowed on one graph, and why.
struct Palette {
  /// Both ends are whole numbers. They differ if m, y or the optimum is known only as an interval.
  /// An answer above the lower end and within the upper one is undecided.
  Range colors;
  std::string rule;
  std::string state;
  /// The same range from only what the checkers have confirmed, which may be wider.
  Range checked;
  /// The solver that `colors` rests on, where it is narrower than that.
  std::string_view solver;

  bool is_settled() const { return colors.lower == colors.upper; }
};

/// The bounds that a program must keep, each on its class of graphs: its own, or else all that are
/// proved of its algorithm. An exact algorithm has none, since it is held to the optimum.
std::vector<Guarantee> promises_of(const Contract& contract);

/// The graphs that a program may be sent.
GraphClass class_of(const Contract& contract);

/// The classes of those graphs on which a bound holds, or two bounds at once.
std::set<GraphClass> classes_with_a_bound(const Contract& contract);
/// The least of the bounds that hold on every graph of the class. Requires that there is one.
std::string bound_on_class(const Contract& contract, GraphClass graph_class);

/// If the contract's bounds hold only where all weights exceed some number, that number.
std::optional<Weight> bounded_only_above(const Contract& contract);

/// Whether the answers are judged by a bound at all.
inline bool has_a_bound(const Contract& contract) {
  return contract.bound || contract.expectation() == Expectation::bound;
}

/// The least of the bounds that apply to this graph, or nothing if none does. The solvers get
/// `steps`. `most_m` is an upper bound on m that the caller knows.
std::optional<Palette> palette_for(const Contract& contract, const Graph& graph,
                                   std::int64_t steps = 1'000'000,
                                   std::int64_t most_m = Interval::unbounded);

}  // namespace wec::detail
