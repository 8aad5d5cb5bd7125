// The one registry of algorithms, whose entries are in registry.cpp. Commands, claims, tests,
// fuzzers and the oracle all walk it.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "wec/coloring/graph_class.hpp"
#include "wec/coloring/guarantee.hpp"
#include "wec/coloring/step.hpp"
#include "wec/core/budget.hpp"
#include "wec/core/coloring.hpp"
#include "wec/packing/scheme.hpp"

namespace wec {

/// What an algorithm returns: a coloring of a graph, or a packing of a list.
struct Solution {
  Coloring colors;
  /// No solution has fewer colors. An algorithm that looks for no bound leaves 0.
  std::int64_t lower_bound = 0;
  /// What proves `lower_bound`: "m", "odd set", "LP" or "search".
  std::string_view lower_bound_from = "m";
  /// False if the budget ran out before what the algorithm promises was established.
  bool is_settled = true;
};

struct Algorithm {
  /// What may be expected of it. A new algorithm is usually just `online` or `offline`.
  enum class Kind : std::uint8_t {
    /// A scheme, with one open color for each pair and type (Algorithms 1 and 2).
    online_typed,
    first_fit,
    /// A scheme, with one open color for each vertex and type (Algorithms 3 and 4).
    forest_typed,
    simple,
    forest_packed,
    best,
    optimal,
    /// Any other that answers each edge at once, and always in the same way.
    online,
    /// Any other that sees the whole graph.
    offline,
  };
  using Stepper = std::function<Color(Vertex, Vertex, const Weight&)>;

  /// The functions behind the methods below. wec/coloring/code.hpp makes them from a colorer.
  struct Code {
    std::function<Solution(const Algorithm&, const Graph&, Budget&)> color{};
    std::function<Stepper(const Algorithm&)> start{};
    std::function<Solution(const Algorithm&, std::span<const Weight>, Budget&)> pack{};
    std::function<Coloring(const Algorithm&, const Graph&, const Observer&)> trace{};
  };

  std::string_view name;
  Kind kind = Kind::best;
  GraphClass graph_class = GraphClass::any;
  std::optional<Scheme> scheme;
  Code code{};
  /// Each is a claim of the registry. On a graph, `conform` takes the first that is proved there.
  std::vector<Guarantee> guarantees{};
  /// The id of the claim whose bound `conform` applies to a packing; empty if there is none.
  std::string_view packing_claim{};

  /// This algorithm; or, if it was made without code, the registry's of its kind.
  const Algorithm& entry() const;

  bool is_online() const {
    return kind == Kind::online_typed || kind == Kind::first_fit || kind == Kind::online;
  }
  /// Whether the input fixes the colors, whatever the budget and the seed.
  bool is_determined() const { return is_online() || kind == Kind::forest_typed; }
  /// Whether it searches for the fewest colors.
  bool minimizes() const { return kind == Kind::best || kind == Kind::optimal; }
  /// Whether `pack` accepts it.
  bool packs() const { return is_online() || kind == Kind::optimal; }
  /// Whether `trace` accepts it.
  bool traces() const { return entry().code.trace != nullptr; }

  /// The same algorithm on HARMONIC with M types. The guarantees are claimed only for M = 12.
  /// Requires `harmonic` or `tree-harmonic`.
  Algorithm with_types(Type types) const;

  /// The colors, after the checker has passed them, and at least the cheap lower bound. Throws
  /// InputError on a graph outside the class.
  Solution color(const Graph& graph, Budget& budget) const;
  /// Without the checker, for those who judge the result themselves.
  Solution color_unchecked(const Graph& graph, Budget& budget) const;
  /// As `color`, telling the observer of each step. Requires `traces()`.
  Solution trace(const Graph& graph, const Observer& observer) const;
  /// A new colorer that takes one edge at a time. Requires `is_online()`.
  Stepper start() const;
  /// A checked packing, with bins numbered as they open. Requires `packs()`.
  Solution pack(std::span<const Weight> sizes, Budget& budget) const;
};

std::span<const Algorithm> algorithms();
/// Throws InputError, with the known names, on any other name.
const Algorithm& algorithm_named(std::string_view name);

/// The named algorithm's checked coloring, searching for as long as it takes.
Coloring color(const Graph& graph, std::string_view algorithm);

namespace detail {
/// "next-fit, harmonic, ...": all the algorithms, or those that have a property.
std::string algorithm_names(bool (Algorithm::*has)() const = nullptr);
}  // namespace detail

}  // namespace wec
