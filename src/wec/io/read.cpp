#include "wec/io/read.hpp"

#include <array>

#include <fmt/core.h>

#include "wec/core/detail/text.hpp"
#include "wec/io/detail/formats.hpp"
#include "wec/io/detail/json.hpp"

namespace wec {
namespace {

using detail::trim;

/// The start of the text in lower case, after blank lines and the comments of DOT and GML.
std::string first_words(std::string_view text) {
  for (text = trim(text); text.starts_with("/*") || text.starts_with("//") ||
                          text.starts_with('#') || text.starts_with('%');) {
    const std::string_view closing = text.starts_with("/*") ? "*/" : "\n";
    const std::size_t end = text.find(closing);
    text = end == std::string_view::npos ? "" : trim(text.substr(end + closing.size()));
  }
  return detail::lower_case(text.substr(0, 400));
}

bool looks_like_json(std::string_view text) {
  if (!text.starts_with('{') && !text.starts_with('[')) return false;
  const std::string_view next = trim(text.substr(1)).substr(0, 1);
  return next.empty() ||
         std::string_view(text.front() == '{' ? "\"}" : "{[]").find(next) != std::string_view::npos;
}

void refuse_known_formats(const Source& source) {
  const std::string start = first_words(source.text());
  const auto refuse = [&](std::string_view name, std::string_view way_out) {
    source.fail(0, fmt::format("this is {}, which wec does not read; {}", name, way_out));
  };
  // The keyword, at most one name, and a bracket.
  const auto opens = [&](std::string_view keyword, char bracket) {
    const std::size_t at = start.find(bracket);
    if (!start.starts_with(keyword) || at == std::string::npos || start.compare(at, 2, "{'") == 0) {
      return false;
    }
    const std::string_view between =
        std::string_view(start).substr(keyword.size(), at - keyword.size());
    const std::string_view name = trim(between);
    return name.empty() ||
           (name.size() < between.size() && name.data() != between.data() &&
            (name.front() == '"' ? name.find('"', 1) == name.size() - 1
                                 : name.find_first_of(" \t\n,;") == std::string_view::npos));
  };
  for (const std::string_view keyword : {"graph", "digraph", "strict graph", "strict digraph"}) {
    if (opens(keyword, '{')) {
      refuse(
          "DOT (Graphviz)",
          R"(convert it to an edge list, as in: gvpr 'E{print(tail.name, " ", head.name)}' FILE)");
    }
  }
  const bool has_gml_preamble = start.starts_with("creator \"") || start.starts_with("version 1\n");
  const std::size_t later = start.find("\ngraph");
  const bool opens_later = later != std::string::npos &&
                           trim(std::string_view(start).substr(later + 6)).starts_with('[');
  if (opens("graph", '[') || (has_gml_preamble && opens_later)) {
    refuse("GML", "export it as GraphML, for example with Gephi or networkx");
  }
  if (start.starts_with("*vertices") || start.starts_with("*network")) {
    refuse("Pajek", "export it as GraphML or CSV");
  }
  const bool is_one_word =
      start.substr(0, start.find('\n')).find_first_of(" \t,") == std::string::npos;
  if (is_one_word && (start.starts_with(':') || start.starts_with('&') ||
                      start.starts_with(">>sparse6") || start.starts_with(">>digraph6"))) {
    refuse("sparse6 or digraph6", "convert it to graph6 with nauty-copyg -g");
  }
}

Format detect_format(const Source& source) {
  const std::string_view text = trim(source.text());
  const std::string start = detail::lower_case(text.substr(0, 20));
  if (start.starts_with("%%matrixmarket") || start.starts_with("%matrixmarket")) {
    return Format::matrix_market;
  }
  for (const std::string_view tag : {"<?xml", "<graphml", "<!--", "<!doctype", "<gexf", "<html"}) {
    if (start.starts_with(tag)) return Format::graphml;
  }
  if (detail::looks_like_graph6(text)) return Format::graph6;
  if (looks_like_json(text) || (text.starts_with('/') && looks_like_json(first_words(text)))) {
    return Format::json;
  }
  if (detail::looks_like_dimacs(text)) return Format::dimacs;
  refuse_known_formats(source);
  return Format::table;
}

}  // namespace

Format format_named(std::string_view name) {
  using enum Format;
  constexpr std::array<std::pair<std::string_view, Format>, 15> names = {
      {{"auto", automatic},
       {"table", table},
       {"edges", table},
       {"edgelist", table},
       {"csv", table},
       {"tsv", table},
       {"dimacs", dimacs},
       {"mtx", matrix_market},
       {"matrix-market", matrix_market},
       {"graphml", graphml},
       {"json", json},
       {"node-link", json},
       {"graph6", graph6},
       {"g6", graph6},
       {"bpplib", bpplib}}};
  for (const auto& [known, format] : names) {
    if (known == name) return format;
  }
  throw InputError(
      detail::quote(name) +
      " is not a format that wec reads; use table, dimacs, mtx, graphml, json, graph6 or bpplib");
}

GraphFile::GraphFile(Source& source, ReadOptions options)
    : source_(source), options_(std::move(options)) {
  switch (options_.format == Format::automatic ? detect_format(source) : options_.format) {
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
      break;
    case Format::bpplib:
      source.fail(0, "BPPLIB holds sizes, not a graph; give it to wec pack");
    default:
      graphs_.push_back(detail::read_table(source, options_));
  }
  // A failed export, or a failed command before a pipe, leaves an empty input.
  if (graphs_.size() == 1 && graphs_.front().graph.edge_count() == 0) {
    source.note(0, "there is no edge here, so this is the empty graph");
  }
}

const GraphInput& GraphFile::at(std::size_t index) {
  if (graph6_.empty()) return graphs_.at(index);
  graphs_.clear();
  return graphs_.emplace_back(detail::decode_graph6(source_, graph6_.at(index), options_));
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
  if (options.format == Format::automatic && detail::looks_like_bpplib(source)) {
    if (!options.capacity && !options.capacity_is_max) {
      source.note(0, "read as BPPLIB: the number of items, the capacity, then the sizes");
      return detail::read_bpplib(source, options);
    }
    source.note(0,
                "read as one size a line, though it looks like BPPLIB; --format bpplib overrules");
  }
  if (options.format == Format::bpplib) return detail::read_bpplib(source, options);
  WEC_REQUIRE(options.format == Format::automatic || options.format == Format::table,
              "sizes are read with --format table or --format bpplib");
  return detail::read_size_table(source, options);
}

Coloring read_colors(Source& source) {
  const std::string_view text = trim(source.text());
  if (!text.starts_with('{') && !text.starts_with('[')) return detail::read_color_table(source, {});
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
