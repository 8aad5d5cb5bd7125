// What a search attacks, and what it sees of it.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "wec/core/description.hpp"
#include "wec/search/anneal.hpp"

namespace wec::detail {

/// The moves that were added because known worst cases look that way. The power benchmark leaves
/// out one at a time to show what it is worth.
enum class Move : std::uint8_t {
  /// In trees, most weights lie just above some 1/k, where they waste the most of a bin.
  wasteful_weights,
  /// About a bin's worth of one weight is split between two bundles that meet, so that the second
  /// finds a color that the first left partly full.
  deal,
  /// Copies of small trees are hung on one another, which is how adversaries mislead an online
  /// algorithm.
  join,
  /// In flat graphs, weights come in pairs that sum to 1, as in the 5/4 and 4/3 trees.
  complements,
  /// A flat graph gets every further edge that fits within m.
  fill,
  /// Each bin that a vertex does not need gets an edge of weight 1 to a new leaf. That makes a
  /// small graph as hard to color at a large m as it is at its own.
  ballast,
  /// The fewest colors are estimated by their LP, whose fractions show progress that a whole number
  /// would hide.
  estimate,
};

/// A quantity on one graph, as a quick run saw it. It is not yet confirmed.
struct Observation {
  /// It is `Interval::unbounded` if a program failed on the graph.
  std::int64_t value = 0;
  /// They are given only if the value is their highest.
  Coloring colors{};
  /// It is false if the run was cut short, and so showed nothing.
  bool is_known = true;
};

struct BatchObservation {
  std::vector<Observation> each;
  /// If a program failed on many graphs together but on none alone, this is their union.
  Graph failing_union{};
};

/// A graph that is tried before the search begins.
struct FirstTry {
  /// What to tell the user if it turns out best.
  std::string source;
  /// It may return an empty graph, if it is too large or the budget runs out.
  std::function<Graph(Budget&)> make;
  /// An adversary makes its graph by running the subject, which takes the subject's time.
  bool is_game = false;
};

struct SearchTarget {
  Claim claim;
  /// Every weight is a multiple of 1/`capacity`.
  std::int64_t capacity = Description::default_capacity;
  /// Shrinking uses only the weights that this accepts, or any if it is empty.
  std::function<bool(const Weight&)> allows{};

  /// It is set for another program, which is slow to start and so observes many graphs in one run,
  /// within the time of the budget. The claim's quantity runs that program on a single graph.
  std::function<BatchObservation(std::span<const Graph>, Budget&)> run_program{};
  /// How many edges one such run should get.
  std::function<std::size_t()> batch_edges{};
  /// Whether that program is expected to color so many edges within so many seconds.
  std::function<bool(std::size_t edges, double seconds)> can_color{};
  /// It is set if that program answers each edge at once, so that an adversary can play against it.
  std::function<Algorithm::Stepper(Budget&)> start_online{};
  std::vector<FirstTry> first_tries{};

  std::optional<Move> left_out{};

  bool is_program() const { return run_program != nullptr; }
};

}  // namespace wec::detail
