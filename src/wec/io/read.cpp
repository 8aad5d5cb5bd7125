#include "wec/io/read.hpp"

#include <array>

#include <fmt/format.h>

#include "wec/core/detail/text.hpp"
#include "wec/io/detail/formats.hpp"
#include "wec/io/detail/json.hpp"
#include "wec/io/detail/options.hpp"
#include "wec/io/table/brackets.hpp"
#include "wec/io/table/layout.hpp"

namespace wec {
namespace {

using detail::trim;

bool looks_like_json(std::string_view text) {
  if (!text.starts_with('{') && !text.starts_with('[')) return false;
  const std::string_view next = trim(text.substr(1)).substr(0, 1);
  return next.empty() ||
         std::string_view(text.front() == '{' ? "\"}" : "{[]").find(next) != std::string_view::npos;
}

/// Without a string in double quotes it may be Python's, or a matrix, which a table's reader tells.
bool is_bracket_table(std::string_view text) {
  const bool has_python_first = text.find_first_of("'(") < text.find('"');
  return (has_python_first || text.find_first_of("\"{n") == std::string_view::npos) &&
         detail::start_of_bracket_rows(text);
}

/// Whether one whole object stands on the first line, and another starts the next.
bool is_json_lines(std::string_view text) {
  const std::string_view line = text.substr(0, text.find_first_of("\r\n"));
  return looks_like_json(line) && line.starts_with('{') && trim(line).ends_with('}') &&
         trim(text.substr(line.size())).starts_with('{');
}

}  // namespace

Format detail::marked_format(const Source& source, const ReadOptions& options) {
  if (options.format != Format::automatic) return options.format;
  const std::string_view text = trim(source.text());
  const std::string start = detail::lower_case(text.substr(0, 20));
  if (start.starts_with("%%matrixmarket") || start.starts_with("%matrixmarket")) {
    return Format::matrix_market;
  }
  for (const std::string_view tag : {"<?xml", "<graphml", "<!--", "<!doctype", "<gexf", "<html"}) {
    if (start.starts_with(tag)) return Format::graphml;
  }
  if (text.starts_with('<') &&
      text.substr(0, text.find_first_of(" \t\r\n>")).ends_with(":graphml")) {
    return Format::graphml;
  }
  if (is_json_lines(text)) {
    source.fail(
        0,
        "this is JSON Lines, which wec does not read; convert it to CSV: jq -rs "
        "'(map(keys) | add | unique) as $k | $k, (.[] | [.[$k[]] | scalars // null]) | @csv' FILE");
  }
  if (start.starts_with("?sndlib")) return Format::sndlib;
  if (detail::looks_like_graph6(text)) return Format::graph6;
  if ((looks_like_json(text) && !is_bracket_table(text)) ||
      (text.starts_with('/') && looks_like_json(detail::first_words(text)))) {
    return Format::json;
  }
  return detail::looks_like_dimacs(text) ? Format::dimacs : Format::automatic;
}

namespace {

Format detect_format(const Source& source, const ReadOptions& options) {
  if (const Format marked = detail::marked_format(source, options); marked != Format::automatic) {
    return marked;
  }
  detail::refuse_other_graph_formats(source, options);
  const bool may_be_table =
      detail::describes_a_table(options) || !detail::looks_like_matrix(source, options);
  return options.matrix || !may_be_table ? Format::matrix : Format::table;
}

Format detect_list_format(const Source& source, const ReadOptions& options) {
  WEC_REQUIRE(options.format == Format::automatic || options.format == Format::table ||
                  options.format == Format::bpplib,
              "sizes are read with --format table or --format bpplib");
  if (options.format != Format::automatic) return options.format;
  if (detail::describes_a_table(options) || options.skipped_lines > 0) return Format::table;
  detail::refuse_other_list_formats(source);
  return detail::looks_like_bpplib(source) && detail::is_surely_bpplib(source, options)
             ? Format::bpplib
             : Format::table;
}

std::string try_sizes(Source& source, const ReadOptions& options) {
  const SizesInput input =
      detect_list_format(source, options) == Format::bpplib
          ? detail::read_bpplib(source, options)
          : detail::read_size_table(source, options, detail::find_size_layout(source, options));
  if (input.sizes.empty()) source.fail(0, "no size");
  return fmt::format("{}, the first of size {}", detail::count_of(input.sizes.size(), "item"),
                     (input.sizes[0] * input.capacity).text());
}

/// Reads a table that has one plausible reading, and asks about any other. The less likely readings
/// that work are offered in the note, or in the error if the likely one fails.
template <class Input, class Find>
Input read_or_ask(Source& source, const ReadOptions& options, const Find& find,
                  Input (*read)(Source&, const ReadOptions&, const detail::Layout&),
                  detail::Trial trial) try {
  detail::Layout layout = find(source, options);
  std::vector<std::string> offers;
  if (!options.strict && !layout.reading.rivals.empty()) {
    offers = detail::working_offers(source, options, layout.reading.rivals, trial);
  }
  layout.reading.doubts.insert(layout.reading.doubts.end(), offers.begin(), offers.end());
  try {
    return read(source, options, layout);
  } catch (const FileError& error) {
    throw FileError(error.what() +
                    detail::join(offers, "", [](const auto& offer) { return "\n" + offer; }));
  }
} catch (const detail::Doubt& doubt) {
  detail::ask(source, options, doubt, trial);
}

}  // namespace

std::string detail::try_edges(Source& source, const ReadOptions& options) {
  const Format format = detect_format(source, options);
  require_options_for_graph(source, options, format);
  const GraphInput input = format == Format::matrix
                               ? read_matrix(source, options)
                               : read_table(source, options, find_edge_layout(source, options));
  const Graph& graph = input.graph;
  if (graph.edge_count() == 0) source.fail(0, "no edge");
  std::string result = fmt::format(
      "{} on {} vertices, the first {} to {} of weight {}",
      count_of(graph.edge_count(), input.lifetimes.empty() ? "edge" : "call"), graph.vertex_count(),
      quote(graph.name(0)), quote(graph.name(1)), (graph.edge(0).weight * input.capacity).text());
  if (input.lifetimes.empty()) return result;
  if (input.left_out.size() > graph.edge_count()) source.fail(0, "most rows are left out");
  const Lifetime& first = input.lifetimes[0];
  result +=
      fmt::format(" from {} {}", first.start_text, first.end ? "until " + first.end_text : "on");
  return result +
         (input.left_out.empty() ? "" : ", without " + count_of(input.left_out.size(), "row"));
}

Format format_named(std::string_view name) {
  using enum Format;
  constexpr std::array<std::pair<std::string_view, Format>, 21> names = {
      {{"auto", automatic},  {"table", table},       {"edges", table},
       {"edgelist", table},  {"csv", table},         {"tsv", table},
       {"dimacs", dimacs},   {"mtx", matrix_market}, {"matrix-market", matrix_market},
       {"graphml", graphml}, {"json", json},         {"node-link", json},
       {"graph6", graph6},   {"g6", graph6},         {"sparse6", graph6},
       {"s6", graph6},       {"digraph6", graph6},   {"d6", graph6},
       {"matrix", matrix},   {"sndlib", sndlib},     {"bpplib", bpplib}}};
  for (const auto& [known, format] : names) {
    if (known == name) return format;
  }
  throw InputError(detail::quote(name) +
                   " is not a format that wec reads; use table, matrix, dimacs, mtx, graphml, "
                   "json, graph6, sparse6, sndlib or bpplib");
}

GraphFile::GraphFile(Source& source, ReadOptions options)
    : source_(source), options_(std::move(options)) {
  source.hide_footer(options_.skipped_footer);
  const Format format = detect_format(source, options_);
  detail::require_options_for_graph(source, options_, format);
  if (options_.sides && (format == Format::matrix || format == Format::matrix_market)) {
    options_.matrix = MatrixKind::rows_columns;
  }
  switch (format) {
    case Format::matrix:
      graphs_.push_back(detail::read_matrix(source, options_));
      break;
    case Format::sndlib:
      graphs_.push_back(detail::read_sndlib(source, options_));
      break;
    case Format::dimacs:
      graphs_.push_back(detail::read_dimacs(source, options_));
      break;
    case Format::matrix_market:
      graphs_.push_back(detail::read_matrix_market(source, options_));
      break;
    case Format::graphml:
      graphs_ = detail::read_graphml(source, options_);
      break;
    case Format::json:
      graphs_.push_back(detail::read_node_link(source, options_));
      break;
    case Format::graph6:
      graph6_ = detail::split_graph6(source);
      if (options_.capacity && *options_.capacity < 1) {
        source.fail(0, "graph6 edges weigh 1; give a --capacity of at least 1");
      }
      detail::decode_graph6(source, graph6_.front(), options_, true);
      break;
    case Format::bpplib:
      source.fail(0, "BPPLIB holds sizes, not a graph; give it to wec pack");
    default:
      graphs_.push_back(read_or_ask(source, options_, detail::find_edge_layout, detail::read_table,
                                    detail::try_edges));
      if (source.text().starts_with("% bip ") && !options_.sides) {
        source.note(0,
                    "this line marks a bipartite graph, but equal names are one vertex here; if "
                    "its sides are numbered apart, give --sides");
      }
  }
  // A failed export, or a failed command before a pipe, leaves an empty input.
  if (graphs_.size() == 1 && graphs_.front().graph.edge_count() == 0) {
    source.note(0, "there is no edge here, so this is the empty graph");
  }
  detail::require_no_note_if_strict(source, options_);
}

const GraphInput& GraphFile::at(std::size_t index) {
  if (graph6_.empty()) return graphs_.at(index);
  graphs_.clear();
  return graphs_.emplace_back(detail::decode_graph6(source_, graph6_.at(index), options_, false));
}

GraphInput GraphFile::only() && {
  if (size() > 1) {
    source_.fail(
        0, fmt::format("there are {} graphs here, and one is needed; give one a file", size()));
  }
  at(0);
  return std::move(graphs_.front());
}

Graph read_graph(const std::string& path, const ReadOptions& options) {
  Source source = Source::open(path);
  return GraphFile(source, options).only().graph;
}

Graph parse_graph(std::string text, const ReadOptions& options) {
  Source source("<text>", std::move(text));
  return GraphFile(source, options).only().graph;
}

SizesInput read_sizes(Source& source, const ReadOptions& options) {
  source.hide_footer(options.skipped_footer);
  const Format format = detect_list_format(source, options);
  detail::require_options_for_sizes(source, options, format);
  const auto find_layout = [](const Source& text, const ReadOptions& given) {
    detail::Layout layout = detail::find_size_layout(text, given);
    if (given.format == Format::automatic && detail::looks_like_bpplib(text)) {
      layout.reading.rivals.emplace_back(given).format = Format::bpplib;
    }
    return layout;
  };
  SizesInput input = format == Format::bpplib ? detail::read_bpplib(source, options)
                                              : read_or_ask(source, options, find_layout,
                                                            detail::read_size_table, try_sizes);
  detail::require_no_note_if_strict(source, options);
  return input;
}

Coloring read_colors(Source& source) {
  const std::string_view text = trim(source.text());
  if (!text.starts_with('{') && !text.starts_with('[')) return detail::read_color_table(source);
  const auto document = detail::Json::parse(source);
  const detail::Json* list = text.starts_with('[') ? &document : document.find("colors");
  if (list == nullptr || list->kind() != detail::Json::Kind::array) {
    source.fail(0, R"(this JSON has no "colors" list)");
  }
  Coloring colors;
  for (const detail::Json& color : list->items()) {
    colors.push_back(detail::read_color(source, color.text(), color.offset()));
  }
  return colors;
}

}  // namespace wec
