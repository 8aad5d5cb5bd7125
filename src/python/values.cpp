#include "python/values.hpp"

#include <algorithm>
#include <array>
#include <charconv>

#include <fmt/core.h>

#include "wec/core/contract.hpp"
#include "wec/core/detail/text.hpp"

namespace wec::python {
namespace {

/// It is never freed, since the interpreter may be gone before static objects are.
py::handle fraction_type() {
  static PyObject* type = nullptr;
  if (type == nullptr) {
    type = py::object(py::module_::import("fractions").attr("Fraction")).release().ptr();
  }
  return type;
}

std::string shown(py::handle value) {
  return detail::printable(py::repr(value).cast<std::string>().substr(0, 100));
}

/// Python limits how many decimal digits it converts, so a long number goes in pieces.
Weight whole_from(const py::int_& number) {
  int overflow = 0;
  const std::int64_t small = PyLong_AsLongLongAndOverflow(number.ptr(), &overflow);
  if (overflow == 0) return small;
  constexpr std::int64_t base = std::int64_t{1} << 62U;
  const py::tuple parts = number.attr("__divmod__")(base);
  return whole_from(parts[0]) * base + parts[1].cast<std::int64_t>();
}

py::int_ int_of(std::string_view digits) {
  constexpr std::size_t most_at_once = 600;
  if (digits.size() <= most_at_once) return {py::str(digits)};
  const std::size_t split = digits.size() - most_at_once;
  return int_of(digits.substr(0, split)) * py::int_(10).attr("__pow__")(most_at_once) +
         int_of(digits.substr(split));
}

}  // namespace

Weight weight_from(py::handle value) {
  if (PyLong_Check(value.ptr())) return whole_from(py::reinterpret_borrow<py::int_>(value));
  if (PyFloat_Check(value.ptr())) {
    std::array<char, 32> text{};
    return Weight::parse(
        {text.data(), std::to_chars(text.begin(), text.end(), PyFloat_AsDouble(value.ptr())).ptr});
  }
  if (py::isinstance(value, fraction_type())) {
    const py::tuple ratio = value.attr("as_integer_ratio")();
    return whole_from(py::int_(ratio[0])) / whole_from(py::int_(ratio[1]));
  }
  // A Decimal prints exactly, and a numpy scalar prints the shortest decimal of its own precision.
  const auto text = py::str(value).cast<std::string>();
  WEC_REQUIRE(Weight::is_number(detail::trim(text)), shown(value) + " is not a number");
  return Weight::parse(detail::trim(text));
}

commands::Arguments arguments_from(const py::dict& given, const commands::Options& options) {
  commands::Arguments arguments;
  for (const commands::Option& option : options) {
    const std::string name = option.long_name();
    arguments.fallbacks[name] = option.fallback;
    std::string keyword = name.substr(name.find_first_not_of('-'));
    std::ranges::replace(keyword, '-', '_');
    const py::object value = given.attr("get")(keyword);
    if (value.is_none() || (option.value.empty() && !py::bool_(value))) continue;
    const bool are_several = option.count == commands::Option::Count::many &&
                             py::isinstance<py::iterable>(value) && !py::isinstance<py::str>(value);
    for (const py::handle each :
         are_several ? py::tuple(value) : py::tuple(py::make_tuple(value))) {
      arguments.given[name].push_back(py::str(each));
    }
  }
  return arguments;
}

py::object fraction_of(const Weight& weight) {
  const std::string text = weight.fraction();
  const std::size_t slash = text.find('/');
  return slash == std::string::npos
             ? fraction_type()(int_of(text))
             : fraction_type()(int_of(text.substr(0, slash)), int_of(text.substr(slash + 1)));
}

py::tuple pair_of(Interval interval) {
  return py::make_tuple(interval.lower, interval.upper == Interval::unbounded
                                            ? py::object(py::none())
                                            : py::int_(interval.upper));
}

const std::string& Names::of(py::handle vertex) {
  if (PyObject* known = PyDict_GetItemWithError(numbers_.ptr(), vertex.ptr())) {
    return names_[PyLong_AsSize_t(known)];
  }
  if (PyErr_Occurred() != nullptr) {
    if (PyErr_ExceptionMatches(PyExc_TypeError) == 0) throw py::error_already_set();
    PyErr_Clear();
    throw InputError(shown(vertex) + " is not hashable, so it cannot be a vertex");
  }
  // Different vertices, such as 1 and "1", may print alike.
  auto name = py::str(vertex).attr("encode")("utf-8", "backslashreplace").cast<std::string>();
  while (name.empty() || taken_.contains(name)) name += fmt::format("#{}", names_.size());
  taken_.add(name);
  numbers_[vertex] = names_.size();
  return names_.emplace_back(std::move(name));
}

Weight scale(std::vector<Weight>& weights, py::handle capacity, std::string_view item) {
  Weight divisor = 1;
  if (py::isinstance<py::str>(capacity) && capacity.cast<std::string>() == "max") {
    if (!weights.empty() && std::ranges::max(weights) > 0) divisor = std::ranges::max(weights);
  } else if (!capacity.is_none()) {
    divisor = weight_from(capacity);
    WEC_REQUIRE(divisor > 0, "capacity must be positive, or 'max'");
  }
  for (std::size_t i = 0; i < weights.size(); ++i) {
    WEC_REQUIRE(weights[i] >= 0,
                fmt::format("{} {}: the weight {} is negative", item, i, weights[i].text()));
    WEC_REQUIRE(weights[i] <= divisor,
                fmt::format("{} {}: the weight {} is above {}; give capacity=C to divide every "
                            "weight by C, or capacity='max'",
                            item, i, weights[i].text(), divisor.text()));
    weights[i] /= divisor;
  }
  return divisor;
}

GivenGraph::GivenGraph(const py::iterable& edges, const py::object& given_capacity) {
  Names names;
  std::vector<Weight> weights;
  // The weights may be above 1 until the capacity is known, so the ends are gathered on their own.
  Graph ends;
  for (const py::handle item : edges) {
    try {
      const bool is_row = PySequence_Check(item.ptr()) != 0 && !py::isinstance<py::str>(item) &&
                          !py::isinstance<py::bytes>(item);
      const py::tuple edge =
          is_row ? py::tuple(py::reinterpret_borrow<py::object>(item)) : py::tuple();
      WEC_REQUIRE(edge.size() == 2 || edge.size() == 3, "expected (u, v) or (u, v, weight)");
      py::object weight = edge.size() == 3 ? py::object(edge[2]) : py::none();
      // networkx lists an edge with its attributes.
      if (PyDict_Check(weight.ptr())) weight = weight.attr("get")("weight");
      const std::string u = names.of(edge[0]);
      ends.add_edge(u, names.of(edge[1]), 0);
      weights.push_back(weight.is_none() ? 1 : weight_from(weight));
    } catch (const InputError& error) {
      throw InputError(fmt::format("edge {}, {}: {}", weights.size(), shown(item), error.what()));
    }
    if (weights.size() % 4096 == 0 && PyErr_CheckSignals() != 0) throw py::error_already_set();
  }
  capacity = scale(weights, given_capacity, "edge");
  graph.reserve(weights.size());
  for (EdgeId id = 0; id < weights.size(); ++id) {
    graph.add_edge(ends.name(ends.edge(id).u), ends.name(ends.edge(id).v), std::move(weights[id]));
  }
  vertices = names.objects();
}

py::list edges_of(const Graph& graph) {
  bool are_numbers = true;
  for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    const std::string& name = graph.name(vertex);
    are_numbers = are_numbers && detail::all_digits(name) && (name[0] != '0' || name.size() == 1);
  }
  py::list vertices;
  for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    vertices.append(are_numbers ? py::object(int_of(graph.name(vertex)))
                                : py::str(graph.name(vertex)));
  }
  py::list edges;
  // Making a Fraction is slow, and a weight often comes many times in a row.
  Weight last = -1;
  py::object fraction;
  for (const Edge& edge : graph.edges()) {
    if (edge.weight != last) fraction = fraction_of(last = edge.weight);
    edges.append(py::make_tuple(vertices[edge.u], vertices[edge.v], fraction));
  }
  return edges;
}

py::list events_of(const Trace& trace) {
  py::list events;
  for (const auto& [is_arrival, id, u, v, weight] : trace) {
    events.append(is_arrival
                      ? py::make_tuple("+", int_of(id), int_of(u), int_of(v), fraction_of(weight))
                      : py::make_tuple("-", int_of(id)));
  }
  return events;
}

}  // namespace wec::python
