#include "coq/compare.hpp"

#include <vector>

#include "support/naive.hpp"
#include "support/plain.hpp"
#include "wec/coloring/detail/watcher.hpp"
#include "wec/coloring/measure.hpp"
#include "wec/coloring/skeleton.hpp"
#include "wec/core/contract.hpp"
#include "wec/core/detail/text.hpp"

namespace wec::tie {
namespace {

using Difference = std::optional<std::string>;

std::string spelled(Color color) { return std::to_string(color); }
std::string spelled(const Weight& weight) { return weight.fraction(); }
std::string spelled(const Edge& edge) {
  return std::to_string(edge.u) + " " + std::to_string(edge.v) + " " + spelled(edge.weight);
}
struct PackedVertex {
  Vertex vertex = 0;
  std::vector<Weight> weights;
  Packing packing;
};
std::string spelled(const PackedVertex& packed);
template <class Items>
std::string joined(const Items& items) {
  return detail::join(items, " ", [](const auto& item) { return spelled(item); });
}
/// A list as a request has it.
template <class Items>
std::string counted(const Items& items) {
  return " " + std::to_string(items.size()) + " " + joined(items);
}

std::string spelled(const PackedVertex& packed) {
  return std::to_string(packed.vertex) + counted(packed.weights) + counted(packed.packing);
}

/// For as long as it lives, it writes down the C++'s steps as a request has them.
class Recorder : public detail::Watcher {
 public:
  Recorder() { detail::watcher = this; }
  Recorder(const Recorder&) = delete;
  Recorder& operator=(const Recorder&) = delete;
  ~Recorder() override { detail::watcher = nullptr; }

  void packed(Vertex vertex, std::span<const Weight> weights, const Packing& packing) override {
    packings.push_back({vertex, {weights.begin(), weights.end()}, packing});
  }
  void colored_skeleton(std::span<const Edge> skeleton, const Coloring& classical) override {
    skeleton_and_colors = counted(skeleton) + counted(classical);
  }

  std::vector<PackedVertex> packings;
  std::string skeleton_and_colors;
};

Difference between(const std::string& ours, const std::string& theirs,
                   const std::string& version = "the C++") {
  if (ours == theirs) return std::nullopt;
  return version + " says: " + ours + "\nthe proved code says: " + theirs;
}

Coloring colors_of(const Algorithm& algorithm, const Graph& graph) {
  // A limit in steps makes each run repeatable, and a packing that it cuts short is as good a test.
  Budget budget = Budget::steps(20'000);
  return algorithm.color_unchecked(graph, budget).colors;
}

std::string request_for(std::string_view algorithm, const Graph& graph) {
  return std::string(algorithm) + counted(graph.edges());
}

/// The plain version packs the same lists as the fast one, in its own way. A graph with many edges
/// at a vertex is left out, since the brute force would take too long.
Difference compare_plain_theorem_4_1(const Graph& graph, std::vector<PackedVertex> packings,
                                     ProvedProgram& proved) {
  if (measure_t(graph) > 12) return std::nullopt;
  const Color m = plain::m(graph);
  for (PackedVertex& each : packings) each.packing = plain::pack_into(m, each.weights);
  return between(joined(plain::color(graph, "simple")),
                 proved.ask(request_for("simple", graph) + counted(packings)), "src/wec/paper");
}

/// The proved packer is the proved online algorithm on one bundle.
Difference compare_plain_packer(std::string_view name, const Graph& graph, ProvedProgram& proved) {
  return between(joined(plain::pack_online(graph.weights(), plain::scheme_of(name))),
                 proved.ask(request_for(name, naive::bundle(graph.weights()))), "the plain packer");
}

/// Compares the fast version, and then the plain one if the algorithm is the paper's.
Difference compare_colors(const Algorithm& algorithm, const Graph& graph, ProvedProgram& proved) {
  Recorder recorder;
  const Coloring colors = colors_of(algorithm, graph);
  std::string request = request_for(algorithm.name, graph);
  if (algorithm.traits().packs_each_vertex) request += counted(recorder.packings);
  const std::string answer = proved.ask(request);
  if (Difference difference = between(joined(colors), answer)) return difference;

  if (algorithm.name == "simple") {
    return compare_plain_theorem_4_1(graph, recorder.packings, proved);
  }
  if (!algorithm.scheme) return std::nullopt;
  const Difference difference =
      between(joined(plain::color(graph, algorithm.name)), answer, "src/wec/paper");
  return difference || !algorithm.packs() ? difference
                                          : compare_plain_packer(algorithm.name, graph, proved);
}

/// Compares the attempts of each row that applies, for each k up to one past the least that the
/// theorems promise to succeed. The proved code does not pick a row or bisect, so of the whole
/// algorithm it can only be asked that its colors are those of one of these attempts.
Difference compare_attempts(const Algorithm& algorithm, const Graph& graph, ProvedProgram& proved) {
  const Coloring chosen = colors_of(algorithm, graph);
  bool is_an_attempt = false;
  const Weight n = measure_n(graph);
  for (const GraphClass row : {GraphClass::bipartite, GraphClass::simple, GraphClass::any}) {
    if (!is_in_class(graph, row)) continue;
    const Weight last = (row == GraphClass::any ? n : 9 * n / 4).ceil() + 1;
    for (Color k = 1; k <= last.to_integer(); ++k) {
      Recorder recorder;
      const std::optional<Coloring> colors = detail::try_skeleton(graph, row, k);
      const std::string attempt = std::string(name_of(row)) + " " + std::to_string(k);
      const std::string answer = proved.ask("skeleton" + counted(graph.edges()) + " " + attempt +
                                            recorder.skeleton_and_colors);
      if (const Difference difference = between(colors ? joined(*colors) : "fails", answer)) {
        return "row and k: " + attempt + "\n" + *difference;
      }
      is_an_attempt = is_an_attempt || colors == chosen;
    }
  }
  if (is_an_attempt) return std::nullopt;
  return between(joined(chosen), "no attempt gives these colors");
}

}  // namespace

Difference find_difference(const Algorithm& algorithm, const Graph& graph, ProvedProgram& proved) {
  try {
    return algorithm.name == "skeleton" ? compare_attempts(algorithm, graph, proved)
                                        : compare_colors(algorithm, graph, proved);
  } catch (const InputError&) {
    throw;
  } catch (const std::logic_error& failure) {
    // The two versions each have their own type for a failed assertion.
    return std::string("the C++ stops: ") + failure.what();
  }
}

}  // namespace wec::tie
