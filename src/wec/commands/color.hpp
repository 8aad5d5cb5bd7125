// The job of coloring a graph.
#pragma once

#include "wec/commands/verify.hpp"

namespace wec::detail::commands {

Options color_options();

struct ColorRequest {
  explicit ColorRequest(const Arguments& arguments)
      : algorithm(chosen_algorithm(arguments)), certifies(arguments.has("--certificate")) {}

  Algorithm algorithm;
  bool certifies;
};

struct ColorResult {
  std::string algorithm;
  Solution solution;
  CertificateText certificate;
  bool cut_short = false;
};

ColorResult color_graph(const ColorRequest& request, const Graph& graph, Budget& budget);
/// A caller that takes the long list of colors from the result can have null in its place.
Json color_json(const GraphInput& input, const ColorResult& result, bool lists_colors = true);

}  // namespace wec::detail::commands
