// What wec/strategies.py takes from the generators of the testing headers.
#include <pybind11/functional.h>
#include <pybind11/stl.h>

#include "python/work.hpp"
#include "wec/testing/detail/subject.hpp"
#include "wec/testing/sketch.hpp"

namespace wec::python {
namespace {

using SketchedEdge = std::tuple<Vertex, Vertex, std::int64_t>;

/// Each stroke has two ends and a number of repeats. Each edge that is returned has, in place of a
/// weight, the place of its stroke.
std::vector<SketchedEdge> sketch(const std::vector<std::array<std::uint8_t, 3>>& given,
                                 Vertex vertices, const std::string& graph_class) {
  const std::int64_t count = std::ssize(given);
  std::vector<testing::Stroke> strokes;
  strokes.reserve(given.size());
  for (const auto& [u, v, repeats] : given) {
    strokes.push_back({u, v, {std::ssize(strokes), count}, repeats});
  }
  const Graph graph = testing::graph_from(strokes, vertices, graph_class_named(graph_class));
  std::vector<SketchedEdge> edges;
  for (const auto& [u, v, weight] : graph.edges()) {
    edges.emplace_back(u, v, (weight * count).to_integer());
  }
  return edges;
}

std::function<py::object(py::handle)> rounding(std::optional<std::int64_t> capacity,
                                               const std::string& form, bool no_zero) {
  return [round = testing::detail::rounding_for(
              {.capacity = capacity, .no_zero = no_zero, .weights = form})](py::handle weight) {
    return fraction_of(round(weight_from(weight)));
  };
}

}  // namespace

void add_drawing(py::module_& module) {
  module.def("sketch", sketch)
      .def("rounding", rounding)
      .def("near_boundary", [](int k, bool complement, int steps, int digits) {
        return fraction_of(testing::near_boundary(k, complement, steps, digits));
      });
}

}  // namespace wec::python
