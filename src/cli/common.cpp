#include "cli/common.hpp"

#include <fmt/format.h>

#include "cli/terminal.hpp"
#include "wec/commands/check.hpp"
#include "wec/core/detail/text.hpp"
#include "wec/io/output_file.hpp"

namespace wec::cli {
namespace {

ReadOptions with_colors(ReadOptions options, ColorColumn colors) {
  options.colors = colors;
  return options;
}

}  // namespace

OutputFormat chosen_output_format(const Arguments& arguments) {
  return arguments.has("--output-format") ? output_format_named(arguments.text("--output-format"))
                                          : OutputFormat::edges;
}

Source open_input(const Arguments& arguments, std::string_view argument) {
  WEC_REQUIRE(
      argument == "FILE" || arguments.text(argument) != "-" || arguments.text("FILE") != "-",
      "only one of the two files can be standard input");
  return Source::open(arguments.text(argument),
                      argument == "FILE" ? arguments.text("--encoding") : "");
}

void tell_notes(Source& source) {
  for (const std::string& note : source.take_notes()) tell("note: " + note);
}

void tell_if_nothing_is_read(const Arguments& arguments) {
  for (const Option& option : arguments.has("FILE") ? Options() : call_input_options()) {
    if (arguments.has(option.names)) tell("note: " + option.names + " has no effect without FILE");
  }
}

Graphs::Graphs(const Arguments& arguments, ColorColumn colors)
    : Graphs(open_input(arguments), arguments, colors) {}

Graphs::Graphs(Source source, const Arguments& arguments, ColorColumn colors)
    : source_(std::move(source)), file_(source_, with_colors(read_options(arguments), colors)) {
  tell_notes(source_);
  if (!file_.needs_text()) source_.drop_text();
}

const GraphInput& Graphs::only(std::string_view user) {
  WEC_REQUIRE(!is_several(),
              fmt::format("{}: there are {} graphs here, and {} takes one; give one a file", name(),
                          file_.size(), user));
  return file_.at(0);
}

void Graphs::require_class_of(const Algorithm& algorithm) {
  for (std::size_t i = 0; i < file_.size() && algorithm.graph_class != GraphClass::any; ++i) {
    const Graph& graph = file_.at(i).graph;
    try {
      require_class(graph, algorithm.graph_class, algorithm.name);
    } catch (const InputError& error) {
      throw InputError(fmt::format("{}{}: {}; --algorithm best takes any graph", name(),
                                   is_several() ? fmt::format(", graph {}", i + 1) : "",
                                   error.what()));
    }
  }
}

Exit Graphs::for_each(const std::function<Exit(const GraphInput&)>& visit) {
  Exit gravest = Exit::fine;
  for (std::size_t i = 0; i < file_.size(); ++i) {
    const bool is_stopped = i > 0 && Budget::interrupted();
    const Exit exit = is_stopped ? Exit::undecided : visit(file_.at(i));
    // The first graph's notes have been told.
    if (i == 0) source_.take_notes();
    tell_notes(source_);
    if (gravest != Exit::found_wrong && exit != Exit::fine) gravest = exit;
    if (is_stopped) {
      tell(fmt::format("Interrupted after {} of {} graphs.", i, file_.size()));
      was_stopped_ = true;
      break;
    }
  }
  return gravest;
}

Coloring given_colors(const Arguments& arguments, const GraphInput& input) {
  if (!arguments.has("COLORS")) return input.colors;
  Source source = open_input(arguments, "COLORS");
  Coloring colors = read_colors(source);
  tell_notes(source);
  if (colors.size() != input.graph.edge_count()) {
    source.fail(detail::trim(source.text()).size(),
                fmt::format("{} for {}; give one color a line for each edge{}",
                            detail::count_of(colors.size(), "color"),
                            detail::count_of(input.graph.edge_count(), "edge"),
                            input.dropped_loops > 0 ? " that is not a self-loop" : ""));
  }
  return colors;
}

void write_certificate(const Arguments& arguments, const CertificateText& certificate) {
  if (!arguments.has("--certificate")) return;
  write_file(arguments.text("--certificate"), certificate.text);
  if (certificate.by_search) {
    tell("Only a finished search proves the lower bound; the certificate says so.");
  }
}

std::string heading_for(const Algorithm& algorithm) {
  return algorithm.traits().is_exact ? "" : std::string(algorithm.name) + ": ";
}

}  // namespace wec::cli
