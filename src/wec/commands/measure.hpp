// The job of measuring a graph.
#pragma once

#include "wec/commands/verify.hpp"

namespace wec::detail::commands {

Options measure_options();

struct MeasureRequest {
  explicit MeasureRequest(const Arguments& arguments) : certifies(arguments.has("--certificate")) {}

  bool certifies;
};

struct MeasureResult {
  Interval m;
  /// It needs the lower end of m. A graph without edges has none.
  std::optional<Vertex> m_vertex;
  Weight n;
  std::int64_t t = 0;
  std::vector<std::string_view> classes;
  CertificateText certificate;
  bool cut_short = false;
};

MeasureResult measure_graph(const MeasureRequest& request, const Graph& graph, Budget& budget);
Json measure_json(const GraphInput& input, const MeasureResult& result);

}  // namespace wec::detail::commands
