#include "wec/commands/measure.hpp"

#include "wec/coloring/measure.hpp"

namespace wec::detail::commands {

Options measure_options() {
  return Options{
             file_argument("The graph"), json_flag(),
             file_to_write("--certificate", "Write the evidence for m, for wec verify", {"json"})} +
         search_options("10") + input_options();
}

MeasureResult measure_graph(const MeasureRequest& request, const Graph& graph, Budget& budget) {
  MeasureResult result;
  const auto take_m = [&](const auto& found) {
    result.m = found.m;
    if (graph.edge_count() > 0) result.m_vertex = found.vertex;
  };
  if (request.certifies) {
    const MeasureCertificate certificate = certify_m(graph, budget);
    result.certificate = {certificate_text(certificate), certificate.by_search};
    take_m(certificate);
  } else {
    take_m(measure_m(graph, budget));
  }
  result.n = measure_n(graph);
  result.t = measure_t(graph);
  for (const GraphClass each : classes_of(graph)) result.classes.push_back(name_of(each));
  result.cut_short = budget.cut_short();
  return result;
}

Json measure_json(const GraphInput& input, const MeasureResult& result) {
  return Json::object(
      {{"version", 1},
       {"vertices", input.graph.vertex_count()},
       {"edges", input.graph.edge_count()},
       {"dropped_loops", input.dropped_loops},
       {"capacity", input.capacity},
       {"m", result.m},
       {"m_vertex", result.m_vertex ? Json(input.graph.name(*result.m_vertex)) : Json()},
       {"n", result.n},
       {"t", result.t},
       {"classes", Json::array_of(result.classes)},
       {"cut_short", result.cut_short}});
}

}  // namespace wec::detail::commands
