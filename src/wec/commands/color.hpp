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
Json color_json(const GraphInput& input, const ColorResult& result);

}  // namespace wec::detail::commands
