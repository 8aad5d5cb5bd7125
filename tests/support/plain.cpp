#include "support/plain.hpp"

#include "support/fast.hpp"
#include "support/naive.hpp"

namespace wec::plain {

Scheme scheme_of(std::string_view algorithm) {
  if (algorithm.ends_with("harmonic")) return paper::harmonic_scheme();
  return algorithm.ends_with("compact") ? paper::compact_scheme() : paper::next_fit_scheme();
}

Packing pack_online(const std::vector<Weight>& sizes, const Scheme& scheme) {
  const paper::Colors bins = paper::pack_online(to_paper(sizes), scheme);
  return {bins.begin(), bins.end()};
}

OnlineRun color_online(const Graph& graph, const Scheme& scheme) {
  paper::OnlineColorer colorer(scheme);
  OnlineRun run;
  for (const paper::Edge& edge : to_paper(graph)) {
    run.colors.push_back(static_cast<Color>(colorer.color(edge)));
    const paper::ColorsAtVertex& u = colorer.vertices().at(edge.u);
    const paper::ColorsAtVertex& v = colorer.vertices().at(edge.v);
    run.open.emplace_back(u.open.size(), v.open.size());
    run.closed.emplace_back(u.closed.size(), v.closed.size());
  }
  return run;
}

std::vector<std::string> transcribed() {
  return {"next-fit",      "harmonic",      "compact",     "first-fit",
          "tree-next-fit", "tree-harmonic", "tree-compact"};
}

Coloring color(const Graph& graph, std::string_view algorithm) {
  if (algorithm == "first-fit") return naive::color_first_fit(graph);
  const auto run = algorithm.starts_with("tree-") ? paper::color_forest : paper::color_online;
  const paper::Colors colors = algorithm == "simple" ? paper::theorem_4_1(to_paper(graph))
                                                     : run(to_paper(graph), scheme_of(algorithm));
  return {colors.begin(), colors.end()};
}

bool is_proper(const Graph& graph, const Coloring& colors) {
  // A color of the library may be too large for an int, and only which colors are equal matters.
  std::map<Color, int> numbers{{no_color, 0}};
  paper::Colors small;
  for (const Color color : colors) {
    small.push_back(numbers.try_emplace(color, static_cast<int>(numbers.size())).first->second);
  }
  return paper::is_proper(to_paper(graph), small);
}

Color fewest_bins(const std::vector<Weight>& sizes) { return m(naive::bundle(sizes)); }

Color m(const Graph& graph) { return static_cast<Color>(paper::m(to_paper(graph))); }

Packing pack_into(Color bins, const std::vector<Weight>& sizes) {
  const paper::Colors packing =
      paper::detail::pack_into(static_cast<int>(bins), to_paper(sizes)).value_or(paper::Colors());
  return {packing.begin(), packing.end()};
}

}  // namespace wec::plain
