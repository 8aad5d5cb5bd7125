// Coloring, packing, measuring, checking and reading.
#include <fmt/format.h>
#include <pybind11/stl.h>

#include "python/work.hpp"
#include "wec/commands/claims.hpp"
#include "wec/commands/generate.hpp"
#include "wec/commands/measure.hpp"
#include "wec/commands/pack.hpp"
#include "wec/core/detail/text.hpp"
#include "wec/core/remedy.hpp"
#include "wec/io/detail/call_table.hpp"
#include "wec/io/table/layout.hpp"
#include "wec/report/picture.hpp"

namespace wec::python {
namespace {

using namespace py::literals;

/// The options of a job are built once, since a call on a small graph would take less time than
/// that.
template <commands::Options (*JobOptions)()>
commands::Arguments arguments_of(const py::dict& given) {
  static const commands::Options options = JobOptions();
  return arguments_from(given, options);
}

/// The JSON of a job, with what Python has in another form, or has no use for.
py::dict fields_from(const detail::Json& json, const Weight& capacity,
                     const commands::CertificateText& certificate) {
  py::dict fields = value_of(json);
  for (const char* key : {"version", "dropped_loops"}) fields.attr("pop")(key, py::none());
  fields["capacity"] = fraction_of(capacity);
  fields["certificate"] =
      certificate.text.empty() ? py::object(py::none()) : py::str(certificate.text);
  return fields;
}

py::list fractions_of(std::span<const Weight> weights) {
  py::list fractions;
  for (const Weight& weight : weights) {
    fractions.append(fraction_of(weight));
    if (fractions.size() % 4096 == 0) check_signals();
  }
  return fractions;
}

py::dict color_given(const GivenGraph& given, const py::dict& options) {
  Work work;
  const commands::Arguments arguments = arguments_of<commands::color_options>(options);
  const commands::ColorRequest request(arguments);
  Budget budget = arguments.budget();
  const auto result = work.run([&] { return color_graph(request, given.graph, budget); });
  py::dict fields =
      fields_from(color_json(given, result, false), given.capacity, result.certificate);
  fields["colors"] = result.solution.colors;
  return fields;
}

std::vector<Weight> sizes_from(const py::iterable& items) {
  std::vector<Weight> sizes;
  for (const py::handle item : items) {
    try {
      sizes.push_back(weight_from(item));
    } catch (const InputError& error) {
      throw InputError(fmt::format("item {}: {}", sizes.size(), error.what()));
    }
    if (sizes.size() % 4096 == 0) check_signals();
  }
  return sizes;
}

py::dict pack_given(const py::iterable& items, const py::object& capacity,
                    const py::dict& options) {
  Work work;
  std::vector<Weight> sizes = sizes_from(items);
  const Weight divisor = scale(sizes, capacity, "item");
  const commands::Arguments arguments = arguments_of<commands::pack_options>(options);
  const commands::ColorRequest request(arguments);
  Budget budget = arguments.budget();
  const auto result = work.run([&] { return pack_sizes(request, sizes, budget); });
  py::dict fields = fields_from(pack_json(divisor, result), divisor, result.certificate);
  fields["assignment"] = result.solution.colors;
  fields["sizes"] = fractions_of(sizes);
  return fields;
}

py::dict measure_given(const GivenGraph& given, const py::dict& options) {
  Work work;
  const commands::Arguments arguments = arguments_of<commands::measure_options>(options);
  const commands::MeasureRequest request(arguments);
  Budget budget = arguments.budget();
  const auto result = work.run([&] { return measure_graph(request, given.graph, budget); });
  py::dict fields = fields_from(measure_json(given, result), given.capacity, result.certificate);
  fields["n"] = fraction_of(result.n);
  if (result.m_vertex) fields["m_vertex"] = given.vertices[*result.m_vertex];
  return fields;
}

py::list violations_in(const GivenGraph& given, const Coloring& colors) {
  Work work;
  py::list found;
  for (const Violation& each : work.run([&] { return find_violations(given.graph, colors); })) {
    found.append(py::make_tuple(given.vertices[each.vertex], each.color, fraction_of(each.load),
                                each.edges));
  }
  return found;
}

/// The verdicts as JSON and as a table, and the verdict of them all. They are about the graph, or
/// else the text of a trace, or else the built-in cases.
std::array<std::string, 3> judge_given(const GivenGraph* given,
                                       const std::optional<std::string>& calls,
                                       const py::dict& options) {
  Work work;
  const commands::Arguments arguments = arguments_of<commands::claims_options>(options);
  return work.run([&] {
    const commands::ClaimsRequest request(arguments);
    Trace trace;
    if (calls) {
      TraceFile file(Source("calls", *calls), read_options(arguments));
      trace = commands::events_to_judge(file);
    }
    Budget budget = arguments.budget();
    const commands::ClaimsResult result =
        calls ? judge_claims(request, trace, budget)
              : judge_claims(request, given == nullptr ? nullptr : &given->graph, budget);
    return std::array{result.json(budget), in_words_of_arguments(result.table(false)),
                      std::string(name_of(overall_verdict(result.survey)))};
  });
}

py::tuple generate_given(const py::dict& options) {
  Work work;
  const commands::GenerateRequest request(arguments_of<commands::generate_options>(options));
  return py::make_tuple(
      edges_of(work.run([&] { return generate(request.family, request.options); })),
      as_arguments(request.notes));
}

py::tuple read_file(const std::string& name, const std::string& bytes, const py::dict& given,
                    bool is_list) {
  Work work;
  const commands::Arguments arguments = reading_from(given);
  const ReadOptions options = read_options(arguments);
  Source source = work.run([&] { return Source(name, bytes, arguments.text("--encoding")); });
  if (!is_list) {
    const GraphInput input = work.run([&] { return GraphFile(source, options).only(); });
    return py::make_tuple(edges_of(input.graph), fraction_of(input.capacity),
                          as_arguments(source.take_notes()));
  }
  const SizesInput input = work.run([&] { return read_sizes(source, options); });
  return py::make_tuple(fractions_of(input.sizes), fraction_of(input.capacity),
                        as_arguments(source.take_notes()));
}

/// What the reader of tables takes each column for, given the first rows of a DataFrame as CSV.
py::dict columns_in(const std::string& text, const py::dict& given, bool is_list) {
  Work work;
  ReadOptions options = read_options(reading_from(given));
  options.separator = ',';
  options.decimal_mark = '.';
  options.header = true;
  const Source source("DataFrame", text);
  // Only `route` passes this key, and only it must not leave out a column of times.
  const bool are_calls = given.contains("times");
  const detail::Layout layout = work.run([&] {
    try {
      if (is_list) return detail::find_size_layout(source, options);
      if (options.times.empty()) {
        options.times = detail::named_times(source, options);
        if (are_calls) detail::question_times(source, options, true);
      }
      return detail::find_edge_layout(source, options);
    } catch (const detail::Doubt& doubt) {
      throw InputError(fmt::format(
          "in this DataFrame, {}; give only {}", doubt.what(),
          is_list ? "the column of sizes"
                  : "columns named source, target and weight, and start and end for calls"));
    }
  });
  return py::dict("ends"_a = std::pair(layout.u, layout.v), "weight"_a = layout.weight,
                  "quantity"_a = layout.quantity, "times"_a = layout.times,
                  "color"_a = layout.color);
}

/// The first overload of a routed trace, if it has one.
py::object overload_in(const std::string& calls, const py::dict& given, const Coloring& colors) {
  Work work;
  const ReadOptions options = read_options(reading_from(given));
  const std::optional<Overload> found = work.run([&] {
    TraceFile file(Source("calls", calls), options);
    return commands::check_calls(file, colors).overload;
  });
  if (!found) return py::none();
  return py::make_tuple(found->vertex, found->color, fraction_of(found->load), found->calls);
}

/// `input` is None, or a function that is told whether sizes or a graph are wanted, and gives
/// those.
py::object verify_text(const std::string& name, const std::string& bytes, const py::dict& options,
                       const py::object& input, const py::object& capacity,
                       const py::object& rule) {
  Work work;
  const commands::Arguments arguments = arguments_of<commands::verify_options>(options);
  const auto request = work.run([&] { return commands::verify_request(Source(name, bytes)); });
  commands::require_kind(request, !input.is_none(), !rule.is_none());
  commands::OwnWork own{.function = function_of(rule, work)};
  if (!input.is_none() && commands::is_about_sizes(request)) {
    std::vector<Weight> sizes = sizes_from(input(true));
    scale(sizes, capacity, "item");
    own.input = std::move(sizes);
  } else if (!input.is_none()) {
    const py::object graph = input(false);
    own.input = graph.cast<const GivenGraph&>().graph;
  }
  return value_of(work.run([&] {
    Budget budget = arguments.budget();
    return commands::verify_json(commands::verify_certificate(request, own, budget));
  }));
}

/// The colors for the edges of `other`, which has the same ends in the same order, but may list
/// parallel edges in another. Nothing if its weights differ by more than a common factor.
std::optional<Coloring> colors_by_weight(const GivenGraph& given, const Coloring& colors,
                                         const GivenGraph& other) {
  const auto sorted = [](const Graph& graph) {
    Weight most = 0;
    for (const Edge& edge : graph.edges()) most = std::max(most, edge.weight);
    std::vector<std::pair<std::tuple<Vertex, Vertex, Weight>, EdgeId>> rows;
    for (EdgeId id = 0; id < graph.edge_count(); ++id) {
      const Edge& edge = graph.edge(id);
      rows.push_back({{edge.u, edge.v, most == 0 ? most : edge.weight / most}, id});
    }
    std::ranges::sort(rows);
    return rows;
  };
  if (given.graph == other.graph) return colors;
  const auto from = sorted(given.graph);
  const auto to = sorted(other.graph);
  Coloring moved(to.size());
  for (std::size_t i = 0; i < to.size(); ++i) {
    if (from.at(i).first != to[i].first) return std::nullopt;
    moved[to[i].second] = colors.at(from[i].second);
  }
  return moved;
}

/// How pickle and copy make the graph again.
py::tuple recipe_for_copy(const GivenGraph& given) {
  py::list rows;
  for (const Edge& edge : given.graph.edges()) {
    rows.append(py::make_tuple(given.vertices[edge.u], given.vertices[edge.v],
                               fraction_of(edge.weight * given.capacity)));
  }
  return py::make_tuple(py::type::of<GivenGraph>(),
                        py::make_tuple(rows, fraction_of(given.capacity), py::none()));
}

}  // namespace

void add_solving(py::module_& module) {
  const py::call_guard<Visit> visit;
  py::class_<GivenGraph>(module, "Graph")
      .def(py::init<py::iterable, py::object, py::object>(), visit)
      .def_readonly("has_weights", &GivenGraph::has_weights)
      .def("__len__", [](const GivenGraph& given) { return given.graph.edge_count(); })
      .def("__reduce__", recipe_for_copy, visit)
      .def("colors_for", colors_by_weight, visit)
      .def(
          "ends",
          [](const GivenGraph& given) {
            py::list ends;
            for (const Edge& edge : given.graph.edges()) {
              ends.append(py::make_tuple(given.vertices[edge.u], given.vertices[edge.v]));
            }
            return ends;
          },
          visit)
      .def("svg", [](const GivenGraph& given, const Coloring& colors, const std::string& title) {
        return Work().run([&] { return draw_bins(given.graph, colors, {title}); });
      });
  module.def("exact", [](py::handle value) { return weight_from(value).text(); }, visit);
  module.def("role", [](const std::string& name) {
    constexpr std::array roles = {"source", "target", "weight", "amount",
                                  "color",  "label",  "party",  "unknown"};
    return roles.at(static_cast<std::size_t>(detail::role_of(name)));
  });
  module.def("color", color_given)
      .def("pack", pack_given)
      .def("measure", measure_given)
      .def("violations", violations_in)
      .def("claims", judge_given);
  module.def("generate", generate_given)
      .def("read", read_file)
      .def("columns", columns_in)
      .def("overload", overload_in)
      .def("verify", verify_text);
}

}  // namespace wec::python
