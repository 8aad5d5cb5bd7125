#include "wec/commands/color.hpp"

#include <array>

#include "wec/coloring/certify.hpp"

namespace wec::detail::commands {

Options color_options() {
  return Options{file_argument("The graph")} + algorithm_options(algorithm_names(), "best") +
         Options{json_flag(),
                 {"--trace", "",
                  "Print each step of an online or forest algorithm in place of the colors"},
                 {"--recipe", "", "Print a forest as a few gadgets, with their weights and colors"},
                 {"--output-format", "F", "edges, csv, dot or graphml", "edges"},
                 output_option({"edges", "csv", "dot", "graphml", "json"}),
                 file_to_write(
                     "--certificate",
                     "Write the coloring and the evidence for its lower bound, for wec verify",
                     {"json"})} +
         search_options("10") + input_options();
}

ColorResult color_graph(const ColorRequest& request, const Graph& graph, Budget& budget) {
  const std::string name(request.algorithm.name);
  if (!request.certifies) {
    return {name, request.algorithm.color(graph, budget), {}, budget.cut_short()};
  }
  Budget solving = budget.share(75);
  Solution solution = request.algorithm.color(graph, solving);
  const ColoringCertificate certificate = certify_coloring(graph, solution, budget);
  // The result states the bound that its certificate shows, so that the two agree.
  if (!certificate.by_search) {
    constexpr std::array reasons = {"m", "odd set", "LP"};
    solution.lower_bound = certificate.count.lower;
    if (solution.lower_bound > 0) {
      solution.lower_bound_from = reasons.at(static_cast<std::size_t>(certificate.evidence));
    }
    solution.is_settled = solution.is_settled || certificate.count.is_exact();
  }
  return {name,
          std::move(solution),
          {certificate_text(certificate), certificate.by_search},
          budget.cut_short()};
}

Json color_json(const GraphInput& input, const ColorResult& result, bool lists_colors) {
  const Solution& solution = result.solution;
  return Json::object({{"version", 1},
                       {"algorithm", result.algorithm},
                       {"vertices", input.graph.vertex_count()},
                       {"edges", input.graph.edge_count()},
                       {"dropped_loops", input.dropped_loops},
                       {"capacity", input.capacity},
                       {"highest_color", highest_color(solution.colors)},
                       {"distinct_colors", distinct_colors(solution.colors)},
                       {"lower_bound", solution.lower_bound},
                       {"lower_bound_from", solution.lower_bound_from},
                       {"optimal", highest_color(solution.colors) == solution.lower_bound},
                       {"settled", solution.is_settled},
                       {"cut_short", result.cut_short},
                       {"colors", lists_colors ? Json::numbers(solution.colors) : Json()}});
}

}  // namespace wec::detail::commands
