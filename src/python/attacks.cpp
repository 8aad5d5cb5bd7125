// conform, search, worst and route, on our algorithms or on a function in Python.
#include <fmt/format.h>
#include <pybind11/stl.h>

#include "python/work.hpp"
#include "wec/commands/conform.hpp"
#include "wec/commands/route.hpp"
#include "wec/commands/search.hpp"
#include "wec/commands/worst.hpp"
#include "wec/core/remedy.hpp"
#include "wec/io/worst_case_file.hpp"

namespace wec::python {
namespace {

using namespace py::literals;

/// Python cannot tell an argument that was left out from one that has its default, so an option
/// with its default counts as not given.
commands::Arguments without_defaults(commands::Arguments arguments) {
  std::erase_if(arguments.given, [&](const auto& option) {
    const std::string& fallback = arguments.fallbacks.at(option.first);
    return !fallback.empty() && option.second == std::vector{fallback};
  });
  return arguments;
}

/// The report as JSON, as text and as JUnit's XML.
std::array<std::string, 3> conform_subject(const py::object& subject, const py::dict& given) {
  Work work;
  const auto arguments = without_defaults(arguments_from(given, commands::conform_options()));
  const commands::Function function = function_of(subject, work);
  return work.run([&] {
    std::vector<std::string> notes;
    const ConformOptions options = conform_request(arguments, function, notes);
    const Conformance result = conform(options);
    return std::array{conformance_json(options, result),
                      in_words_of_arguments(conformance_text(options, result)),
                      conformance_junit(options, result)};
  });
}

/// The JSON, the edges or the events of the case, and its picture.
py::tuple search_subject(const py::object& subject, const py::dict& given) {
  Work work;
  const auto arguments = without_defaults(arguments_from(given, commands::search_job_options()));
  const commands::Function function = function_of(subject, work);
  const auto [outcome, json] = work.run([&] {
    std::vector<std::string> notes;
    const commands::SearchRequest request = search_request(arguments, function, notes);
    Budget budget = arguments.budget();
    commands::SearchOutcome found = run_search(request, budget);
    detail::Json described = json_of(request, found);
    return std::pair(std::move(found), std::move(described));
  });
  return py::make_tuple(
      value_of(json),
      outcome.trace ? events_of(outcome.trace->trace) : edges_of(outcome.found.search.graph),
      outcome.gadgets ? std::optional(gadgets_svg(*outcome.gadgets)) : std::nullopt,
      as_arguments(outcome.notes));
}

/// The JSON, and what the command would write to files.
py::tuple worst_of_rule(const py::object& rule, const py::dict& given) {
  Work work;
  const commands::Arguments arguments = arguments_from(given, commands::worst_options());
  const commands::WorstRequest request = worst_request(arguments, function_of(rule, work));
  const commands::WorstOutcome outcome = work.run([&] {
    try {
      Budget budget = arguments.budget();
      return run_worst(request, budget);
    } catch (const RuleError& error) {
      throw InputError(fmt::format(
          "the rule fails on \"{}\", which is K and w, and then the loads at u and at v: {}",
          error.question(), error.what()));
    }
  });
  std::optional<std::string> certificate;
  if (request.options.keeps_closed_set) {
    write_certificate(outcome.worst.certificate,
                      [&text = certificate.emplace()](std::string_view piece) { text += piece; });
  }
  const Gadgets gadgets = gadgets_of(outcome.worst.certificate);
  return py::make_tuple(value_of(json_of(outcome)),
                        py::dict("recipe"_a = gadgets_text(gadgets), "svg"_a = gadgets_svg(gadgets),
                                 "certificate"_a = certificate));
}

/// The JSON, the colors, the notes of the reader, and the chart.
py::tuple route_calls(const std::string& name, const std::string& bytes, const py::object& router,
                      const py::dict& given, const py::dict& reading) {
  Work work;
  const commands::Arguments how_to_read = reading_from(reading);
  ReadOptions options = read_options(how_to_read);
  commands::RouteRequest request =
      route_request(without_defaults(arguments_from(given, commands::route_options())),
                    function_of(router, work));
  request.draws = true;
  options.keep_columns = request.keeps_columns;
  Coloring colors;
  std::vector<std::string> notes;
  const commands::RouteOutcome outcome = work.run([&] {
    const auto source = [&] { return Source(name, bytes, how_to_read.text("--encoding")); };
    if (request.own && !request.own->contract.online && !request.own->contract.local) {
      request.own->whole_trace = parse_trace(source(), options);
    }
    TraceFile file(source(), options);
    notes = file.take_notes();
    try {
      commands::RouteOutcome routed =
          run_route(request, file, [&](const FileEvent& each, Color color) {
            if (each.event.is_arrival) colors.push_back(color);
          });
      std::ranges::move(file.take_notes(), std::back_inserter(notes));
      return routed;
    } catch (const detail::RouterError& error) {
      throw InputError(fmt::format("the router fails: {}", error.what()));
    }
  });
  return py::make_tuple(value_of(json_of(outcome)),
                        outcome.colors_of_rows.empty() ? colors : outcome.colors_of_rows,
                        as_arguments(notes), outcome.svg);
}

}  // namespace

commands::Function function_of(const py::object& subject, Work& work) {
  if (subject.is_none()) return {};
  return [&](const Contract& in_force) -> detail::Responder {
    const auto start = [&] { return subject.attr("start")(in_force.capacity).cast<std::size_t>(); };
    const std::shared_ptr<const std::size_t> run(
        new std::size_t(work.in_python(start).value_or(0)), [&](const std::size_t* number) {
          work.in_python([&] { return subject.attr("end")(*number).is_none(); });
          delete number;
        });
    return [&, run](std::span<const std::string> lines, bool is_last) {
      const auto answer = [&] {
        const py::tuple reply =
            subject.attr("answer")(*run, std::vector(lines.begin(), lines.end()), is_last);
        return detail::Reply{reply[0].cast<std::vector<std::string>>(), reply[1].cast<bool>()};
      };
      return work.in_python(answer).value_or(detail::Reply());
    };
  };
}

void add_attacks(py::module_& module) {
  module.def("conform", conform_subject)
      .def("search", search_subject)
      .def("worst", worst_of_rule)
      .def("route", route_calls);
}

}  // namespace wec::python
