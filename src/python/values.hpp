// Python's values as the library's, and back. All of these need the GIL.
#pragma once

#include <pybind11/pybind11.h>

#include "wec/commands/arguments.hpp"
#include "wec/core/event.hpp"
#include "wec/core/graph.hpp"
#include "wec/io/detail/json.hpp"
#include "wec/io/input.hpp"

namespace wec::python {

namespace py = pybind11;
namespace commands = detail::commands;

/// Keyword arguments as the values of a job's options: `max_m=3` is `--max-m 3`. An upper-case name
/// is a positional argument. None leaves an option out, a flag is given if its value is true, and
/// an option that may be repeated takes one value or several. "yes|no" takes a truth, "A,B" a pair,
/// and a time may be infinite.
commands::Arguments arguments_from(const py::dict& given, const commands::Options& options);
/// `given` may have any option of reading, and no other.
commands::Arguments reading_from(const py::dict& given);
/// The notes, with each option spelled as Python takes it.
std::vector<std::string> as_arguments(std::vector<std::string> notes);

/// An int, a Fraction, a Decimal, a string or a numpy scalar; a float means its shortest decimal.
Weight weight_from(py::handle value);
py::object fraction_of(const Weight& weight);
/// As json.loads gives it. A list of `Json::numbers` is None, since it is quicker to convert from
/// the result.
py::object value_of(const detail::Json& json);

/// Gives each hashable a number, and a name of its own for messages and pictures.
class Names {
 public:
  const std::string& of(py::handle vertex);
  /// In the order of their numbers.
  py::list objects() const { return {numbers_}; }

 private:
  py::dict numbers_;
  std::vector<std::string> names_;
  py::set taken_;
};

/// Divides by `capacity`, which is None, a number or "max", and returns what it divided by. `item`
/// is the word for one of the weights in a message.
Weight scale(std::vector<Weight>& weights, py::handle capacity, std::string_view item);

struct GivenGraph : GraphInput {
  /// From pairs or triples. If an edge ends in a dict, as networkx lists it, then `attribute` is
  /// the key of its weight.
  GivenGraph(const py::iterable& edges, const py::object& given_capacity,
             const py::object& attribute);

  py::list vertices;
  /// Whether any edge came with a weight.
  bool has_weights = false;
};

/// (u, v, weight) for each edge. A vertex is an int if all the names are whole numbers as Python
/// prints them, and otherwise a string.
py::list edges_of(const Graph& graph);
/// ("+", id, u, v, weight) or ("-", id), with whole numbers for names.
py::list events_of(const Trace& trace);

}  // namespace wec::python
