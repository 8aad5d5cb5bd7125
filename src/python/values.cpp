#include "python/values.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <utility>

#include <fmt/format.h>

#include "python/work.hpp"
#include "wec/commands/check.hpp"
#include "wec/core/contract.hpp"
#include "wec/core/detail/text.hpp"
#include "wec/core/remedy.hpp"
#include "wec/core/weight_gmp.hpp"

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
  try {
    return detail::printable(py::repr(value).cast<std::string>().substr(0, 100));
  } catch (const py::error_already_set& error) {
    // Python refuses to print a very long int.
    if (!error.matches(PyExc_ValueError)) throw;
    return "too long to show";
  }
}

std::string shown(const Weight& weight) {
  const std::string text = weight.text();
  return text.size() <= 100 ? text : text.substr(0, 100) + "...";
}

/// A long number travels in base 16, which takes linear time, and on which Python sets no limit.
Weight whole_from(const py::int_& number) {
  int overflow = 0;
  const std::int64_t small = PyLong_AsLongLongAndOverflow(number.ptr(), &overflow);
  if (overflow == 0) return small;
  const auto digits = py::module_::import("builtins").attr("hex")(number).cast<std::string>();
  return from_gmp(mpz_class(digits, 0));
}

py::object int_of(const std::string& digits, int base = 10) {
  constexpr std::size_t most_decimal_digits = 600;
  if (base == 10 && digits.size() > most_decimal_digits)
    return int_of(mpz_class(digits, 10).get_str(16), 16);
  PyObject* const number = PyLong_FromString(digits.c_str(), nullptr, base);
  if (number == nullptr) throw py::error_already_set();
  return py::reinterpret_steal<py::object>(number);
}

/// As dict.get, which is slow to call by its name.
py::object item_or_none(py::handle dict, py::handle key) {
  PyObject* const found = PyDict_GetItemWithError(dict.ptr(), key.ptr());
  if (found == nullptr && PyErr_Occurred() != nullptr) throw py::error_already_set();
  return py::reinterpret_borrow<py::object>(found == nullptr ? Py_None : found);
}

/// The word that the command line would have for the value of an option.
std::string word_for(const commands::Option& option, py::handle value) {
  if (option.value.empty()) return "";
  if (py::isinstance<py::bytes>(value)) return value.cast<std::string>();
  if (py::isinstance<py::str>(value)) {
    const std::string text = py::str(value);
    return Weight::is_number(detail::trim(text)) ? std::string(detail::trim(text)) : text;
  }
  WEC_REQUIRE(option.value != "NAME", option.long_name() + " takes a name, not " + shown(value));
  if (option.value == "yes|no")
    return py::bool_(py::reinterpret_borrow<py::object>(value)) ? "yes" : "no";
  if (option.value == "A,B" && py::isinstance<py::iterable>(value)) {
    return detail::join(value, ",", [](py::handle each) { return std::string(py::str(each)); });
  }
  if (option.value == "SECONDS" && py::hasattr(value, "__float__")) {
    const double seconds = py::float_(py::reinterpret_borrow<py::object>(value));
    WEC_REQUIRE(seconds >= 0, option.long_name() + " must be a number that is not negative");
    return fmt::format("{}", std::min(seconds, 1e9));
  }
  if (PyLong_Check(value.ptr()) || py::isinstance(value, fraction_type()))
    return weight_from(value).text();
  return py::str(py::hasattr(value, "__index__") && !py::hasattr(value, "__len__")
                     ? value.attr("__index__")()
                     : value);
}

}  // namespace

Weight weight_from(py::handle value) {
  if (PyLong_Check(value.ptr())) return whole_from(py::reinterpret_borrow<py::int_>(value));
  if (PyFloat_Check(value.ptr())) {
    std::array<char, 32> text{};
    return Weight::parse(
        {text.data(),
         std::to_chars(text.data(), text.data() + text.size(), PyFloat_AsDouble(value.ptr())).ptr});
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
    const py::object value = item_or_none(given, py::str(keyword));
    if (value.is_none() || (option.value.empty() && !py::bool_(value))) continue;
    const bool are_several = option.count == commands::Option::Count::many &&
                             py::isinstance<py::iterable>(value) && !py::isinstance<py::str>(value);
    for (const py::handle each :
         are_several ? py::tuple(value) : py::tuple(py::make_tuple(value))) {
      arguments.given[name].push_back(word_for(option, each));
    }
  }
  return arguments;
}

commands::Arguments reading_from(const py::dict& given) {
  commands::Arguments arguments = arguments_from(given, commands::call_input_options());
  const auto keyword = [](const auto& option) {
    std::string name = option.first.substr(2);
    std::ranges::replace(name, '-', '_');
    return name;
  };
  for (const auto& item : given) {
    if (std::ranges::count(arguments.fallbacks, std::string(py::str(item.first)), keyword) > 0)
      continue;
    throw py::type_error(fmt::format("{} is no option of reading; there are {}",
                                     std::string(py::repr(item.first)),
                                     detail::join(arguments.fallbacks, ", ", keyword)));
  }
  return arguments;
}

std::vector<std::string> as_arguments(std::vector<std::string> notes) {
  for (std::string& note : notes) note = in_words_of_arguments(note);
  return notes;
}

py::object fraction_of(const Weight& weight) {
  const std::string text = weight.fraction();
  const std::size_t slash = text.find('/');
  return slash == std::string::npos
             ? fraction_type()(int_of(text))
             : fraction_type()(int_of(text.substr(0, slash)), int_of(text.substr(slash + 1)));
}

py::object value_of(const detail::Json& json) {
  using Kind = detail::Json::Kind;
  if (json.kind() == Kind::boolean) return py::bool_(json.text() == "true");
  if (json.kind() == Kind::number) return int_of(json.text());
  if (json.kind() == Kind::string) return py::str(json.text());
  if (json.kind() == Kind::array) {
    py::list items;
    for (const detail::Json& item : json.items()) items.append(value_of(item));
    return items;
  }
  if (json.kind() != Kind::object) return py::none();
  py::dict members;
  for (std::size_t i = 0; i < json.keys().size(); ++i) {
    members[py::str(json.keys()[i])] = value_of(json.items()[i]);
  }
  return members;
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
    try {
      divisor = weight_from(capacity);
    } catch (const InputError& error) {
      throw InputError(std::string("capacity: ") + error.what());
    }
    WEC_REQUIRE(divisor > 0, "capacity must be positive, or 'max'");
  }
  for (std::size_t i = 0; i < weights.size(); ++i) {
    WEC_REQUIRE(weights[i] >= 0,
                fmt::format("{} {}: the weight {} is negative", item, i, shown(weights[i])));
    WEC_REQUIRE(weights[i] <= divisor,
                fmt::format("{} {}: the weight {} is above {}; give capacity=C to divide every "
                            "weight by C, or capacity='max'",
                            item, i, shown(weights[i]), shown(divisor)));
    weights[i] /= divisor;
  }
  return divisor;
}

GivenGraph::GivenGraph(const py::iterable& edges, const py::object& given_capacity,
                       const py::object& attribute) {
  Names names;
  std::vector<Weight> weights;
  for (const py::handle item : edges) {
    try {
      const bool is_row = PySequence_Check(item.ptr()) != 0 && !py::isinstance<py::str>(item) &&
                          !py::isinstance<py::bytes>(item);
      const py::tuple edge =
          is_row ? py::tuple(py::reinterpret_borrow<py::object>(item)) : py::tuple();
      // networkx lists an edge with its attributes last, and may put its key before them.
      py::object weight = edge.size() > 2 ? py::object(edge[edge.size() - 1]) : py::none();
      const bool has_attributes = PyDict_Check(weight.ptr());
      WEC_REQUIRE(edge.size() >= 2 && edge.size() <= (has_attributes ? 4 : 3),
                  "expected (u, v) or (u, v, weight)");
      if (has_attributes) weight = item_or_none(weight, attribute);
      has_weights = has_weights || !weight.is_none();
      const std::string u = names.of(edge[0]);
      const std::string& v = names.of(edge[1]);
      Weight exact = weight.is_none() ? 1 : weight_from(weight);
      // A weight that a graph cannot hold is either divided or refused below.
      graph.add_edge(u, v, exact >= 0 && exact <= 1 ? exact : 0);
      weights.push_back(std::move(exact));
    } catch (const InputError& error) {
      throw InputError(fmt::format("edge {}, {}: {}", weights.size(), shown(item), error.what()));
    }
    if (weights.size() % 4096 == 0) check_signals();
  }
  capacity = scale(weights, given_capacity, "edge");
  vertices = names.objects();
  if (capacity == 1) return;
  const Graph ends = std::exchange(graph, {});
  graph.reserve(weights.size());
  for (EdgeId id = 0; id < weights.size(); ++id) {
    graph.add_edge(ends.name(ends.edge(id).u), ends.name(ends.edge(id).v), std::move(weights[id]));
  }
}

py::list edges_of(const Graph& graph) {
  bool are_numbers = true;
  for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    const std::string& name = graph.name(vertex);
    are_numbers = are_numbers && detail::all_digits(name) && (name[0] != '0' || name.size() == 1);
  }
  py::list vertices;
  for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    vertices.append(are_numbers ? int_of(graph.name(vertex)) : py::str(graph.name(vertex)));
  }
  py::list edges;
  // Making a Fraction is slow, and a weight often comes many times in a row.
  Weight last = -1;
  py::object fraction;
  for (const Edge& edge : graph.edges()) {
    if (edge.weight != last) fraction = fraction_of(last = edge.weight);
    edges.append(py::make_tuple(vertices[edge.u], vertices[edge.v], fraction));
    if (edges.size() % 4096 == 0) check_signals();
  }
  return edges;
}

py::list events_of(const Trace& trace) {
  py::list events;
  for (const auto& [is_arrival, id, u, v, weight] : trace) {
    if (is_arrival) {
      events.append(py::make_tuple("+", int_of(id), int_of(u), int_of(v), fraction_of(weight)));
    } else {
      events.append(py::make_tuple("-", int_of(id)));
    }
  }
  return events;
}

}  // namespace wec::python
