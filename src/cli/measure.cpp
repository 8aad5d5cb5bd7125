#include "wec/commands/measure.hpp"

#include <fmt/format.h>

#include "cli/common.hpp"
#include "cli/terminal.hpp"
#include "wec/core/detail/text.hpp"

namespace wec::cli {
namespace {

Exit run_measure(const Arguments& arguments) {
  Graphs graphs(arguments);
  if (arguments.has("--certificate")) graphs.only("--certificate");
  return graphs.for_each([&](const GraphInput& input) {
    const Graph& graph = input.graph;
    Budget budget = start_budget(arguments);
    const MeasureResult result = measure_graph(MeasureRequest(arguments), graph, budget);
    write_certificate(arguments, result.certificate);
    if (arguments.has("--json") || graphs.is_several()) {
      print(measure_json(input, result).dump() + "\n");
    } else {
      print(fmt::format(
          "vertices  {}\nedges     {}\nm         {}{}\nn         {}\nt         {}\nclass     {}\n",
          graph.vertex_count(), graph.edge_count(), result.m.text(),
          result.m_vertex ? " (at " + detail::quote(graph.name(*result.m_vertex)) + ")" : "",
          result.n.text(), result.t,
          result.classes.empty() ? "multigraph"
                                 : detail::join(result.classes, ", ", std::identity())));
    }
    tell_if_cut_short(budget);
    return result.m.is_exact() ? Exit::fine : Exit::undecided;
  });
}

}  // namespace

Command measure_command() {
  return {"measure", "Give the paper's m, n and t, and the graph's class",
          "wec measure traffic.edges --capacity max", measure_options(), run_measure};
}

}  // namespace wec::cli
