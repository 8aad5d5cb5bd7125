#include "wec/io/write.hpp"

#include <array>
#include <charconv>
#include <utility>

#include <fmt/format.h>

#include "wec/core/contract.hpp"
#include "wec/core/detail/text.hpp"
#include "wec/io/table/columns.hpp"
#include "wec/io/table/rows.hpp"

namespace wec {
namespace {

/// In double quotes, with `escape` before each of the `special` characters.
std::string in_quotes(std::string_view text, char escape = '"', std::string_view special = "\"") {
  std::string quoted = "\"";
  for (const char letter : text) {
    if (special.find(letter) != std::string_view::npos) quoted += escape;
    quoted += letter;
  }
  return quoted + '"';
}

/// A name is bare only if no reader could take it for a separator, a comment or another format.
std::string table_name(std::string_view name) {
  const bool is_plain = name.find_first_of(" ,;|\"{}[]()") == std::string_view::npos &&
                        name.find("\xc2\xa0") == std::string_view::npos &&
                        !name.starts_with("\xef\xbb\xbf") && !name.starts_with("BZh") &&
                        name.find_first_of("#%<>*/:&~?") != 0 && !name.ends_with(':') &&
                        !detail::is_arrow(name) && !detail::is_relation(name);
  return is_plain ? std::string(name) : in_quotes(name);
}

/// A spreadsheet would run a cell that starts with = + - or @ as a formula, unless it is a number.
std::string csv_name(std::string_view name) {
  const std::string_view guarded = "=+-@' ";
  const std::size_t first = name.starts_with('\'') ? 1 : 0;
  const bool is_negative_number =
      name.starts_with('-') && Weight::is_number(name) && name.find('/') == std::string_view::npos;
  const bool needs_guard = first < name.size() &&
                           guarded.find(name[first]) != std::string_view::npos &&
                           !is_negative_number;
  return table_name((needs_guard ? "'" : "") + std::string(name));
}

/// In DOT's labels a backslash starts an escape, and & an entity.
std::string dot_name(std::string_view name) {
  std::string text;
  for (const char letter : name) {
    text += letter == '&' ? std::string("&amp;") : std::string(1, letter);
  }
  return in_quotes(text, '\\', "\"\\");
}

/// `has_fractions` adds a column for the exact weights, since other tools take 1/3 for text.
std::string opening(OutputFormat format, const std::vector<std::string>& names, bool has_colors,
                    bool has_fractions) {
  if (format == OutputFormat::csv) {
    return fmt::format("source,target,weight{}{}\n", has_colors ? ",color" : "",
                       has_fractions ? ",exact_weight" : "");
  }
  if (format == OutputFormat::dot) {
    // Graphviz takes a name that starts with % for one of its own, and would not show it.
    std::string text = "graph wec {\n";
    for (const std::string& name : names) {
      text += name.starts_with("\"%") ? fmt::format("  {0} [label={0}];\n", name) : "";
    }
    return text;
  }
  if (format != OutputFormat::graphml) return "";
  std::string text = R"(<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
  <key id="weight" for="edge" attr.name="weight" attr.type="double"/>
  <key id="color" for="edge" attr.name="color" attr.type="long"/>
)";
  if (has_fractions) {
    text +=
        "  <key id=\"exact_weight\" for=\"edge\" attr.name=\"exact_weight\" "
        "attr.type=\"string\"/>\n";
  }
  text += "  <graph edgedefault=\"undirected\">\n";
  for (const std::string& name : names) text += fmt::format("    <node id=\"{}\"/>\n", name);
  return text;
}

void append_edge(std::string& text, OutputFormat format, std::string_view u, std::string_view v,
                 std::string_view weight, Color color, std::string_view exact) {
  std::array<char, 16> digits{};
  const std::string_view number(
      digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), color).ptr);
  if (format == OutputFormat::dot) {
    text += fmt::format("  {} -- {} [exact_weight=\"{}\"", u, v, weight);
    if (color != no_color) {
      text += fmt::format(R"(, label="{}", color="{}")", number, detail::ink_for(color));
    }
    text += "];\n";
  } else if (format == OutputFormat::graphml) {
    text += fmt::format(R"(    <edge source="{}" target="{}"><data key="weight">{}</data>)", u, v,
                        weight);
    if (color != no_color) text += fmt::format("<data key=\"color\">{}</data>", number);
    if (!exact.empty()) text += fmt::format("<data key=\"exact_weight\">{}</data>", exact);
    text += "</edge>\n";
  } else {
    const char separator = format == OutputFormat::csv ? ',' : ' ';
    // The hot path of `wec color`: one resize, in place of seven appends.
    const std::string_view last = color == no_color ? "" : number;
    const std::size_t length =
        u.size() + v.size() + weight.size() + last.size() + (last.empty() ? 3 : 4);
    text.append(length, separator);
    char* out = &text[text.size() - length];
    for (const std::string_view cell : {u, v, weight, last}) {
      for (const char letter : cell) *out++ = letter;
      if (!cell.empty()) ++out;
    }
    if (!exact.empty()) (text += exact) += separator;
    text.back() = '\n';
  }
}

}  // namespace

OutputFormat output_format_named(std::string_view name) {
  constexpr std::array<std::string_view, 4> names = {"edges", "csv", "dot", "graphml"};
  const auto* const found = std::ranges::find(names, name);
  WEC_REQUIRE(found != names.end(),
              detail::quote(name) + " is not an output format; use edges, csv, dot or graphml");
  return static_cast<OutputFormat>(found - names.begin());
}

void write_graph(const Sink& sink, const Graph& graph, std::span<const Color> colors,
                 OutputFormat format, const Weight& capacity) {
  WEC_REQUIRE(colors.empty() || colors.size() == graph.edge_count(), "each edge needs one color");
  constexpr std::array spellings = {table_name, csv_name, dot_name, detail::escape_xml};
  std::vector<std::string> names = detail::display_names(graph);
  for (std::string& name : names) {
    name = spellings.at(static_cast<std::size_t>(format))(name);
    WEC_REQUIRE(name.size() <= detail::RowReader::max_cell_bytes,
                fmt::format("the name {} would take more than the limit of {} bytes, and could not "
                            "be read back; shorten it, or give --json for the colors alone",
                            detail::quote(name), detail::RowReader::max_cell_bytes));
  }

  const auto is_fraction = [&](const Edge& edge) {
    return (edge.weight * capacity).text().find('/') != std::string::npos;
  };
  const bool has_fractions = (format == OutputFormat::csv || format == OutputFormat::graphml) &&
                             std::ranges::any_of(graph.edges(), is_fraction);
  std::string text =
      opening(format, names, !colors.empty() || graph.edge_count() == 0, has_fractions);
  std::string weight;
  std::string exact;
  constexpr std::size_t piece = std::size_t{1} << 16U;
  for (EdgeId id = 0; id < graph.edge_count(); ++id) {
    const Edge& edge = graph.edge(id);
    // At the top of a file, "p edge 1 2" would be taken for DIMACS.
    const bool is_like_dimacs = format == OutputFormat::edges &&
                                std::string_view(names[edge.u]) == "p" && names[edge.v].size() > 1;
    // Traffic repeats its weights.
    if (id == 0 || edge.weight != graph.edge(id - 1).weight) {
      weight = detail::weight_cell(edge.weight * capacity);
      if (has_fractions) {
        exact = std::exchange(weight, fmt::format("{}", (edge.weight * capacity).approximate()));
      }
    }
    append_edge(text, format, is_like_dimacs ? std::string_view("\"p\"") : names[edge.u],
                names[edge.v], weight, colors.empty() ? no_color : colors[id], exact);
    if (text.size() < piece) continue;
    sink(text);
    text.clear();
  }
  if (format == OutputFormat::dot) text += "}\n";
  if (format == OutputFormat::graphml) text += "  </graph>\n</graphml>\n";
  sink(text);
}

std::string edge_list(const Graph& graph, std::span<const Color> colors) {
  std::string text;
  write_graph([&](std::string_view piece) { text += piece; }, graph, colors);
  return text;
}

namespace detail {

std::string weight_cell(const Weight& weight) {
  std::string text = weight.text();
  if (text.size() <= Weight::max_length) return text;
  // A number at the limit may have been read without its leading zero, or as a percentage. One of
  // those spellings then fits again.
  const auto without_zero = [](const std::string& number) {
    return number.substr(number.starts_with("0.") ? 1 : 0);
  };
  for (const std::string& shorter :
       {without_zero(text), without_zero((weight * 100).text()) + "%"}) {
    if (shorter.size() <= Weight::max_length) return shorter;
  }
  return text;
}

std::vector<std::string> display_names(const Graph& graph) {
  std::vector<std::string> names;
  names.reserve(graph.vertex_count());
  for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    names.push_back(graph.name(vertex));
  }
  if (std::ranges::all_of(names, [](const std::string& name) { return printable(name) == name; })) {
    return names;
  }
  for (std::string& name : names) {
    const std::string doubled = in_quotes(name, '\\', "\\");
    name = printable(std::string_view(doubled).substr(1, doubled.size() - 2));
  }
  return names;
}

std::string escape_xml(std::string_view text) {
  constexpr std::string_view special = "&<>\"'";
  constexpr std::array entities = {"&amp;", "&lt;", "&gt;", "&quot;", "&#39;"};
  std::string escaped;
  for (const char letter : printable(text)) {
    if (const std::size_t at = special.find(letter); at != std::string_view::npos) {
      escaped += entities.at(at);
    } else {
      escaped += letter;
    }
  }
  return escaped;
}

std::string_view ink_for(Color color) {
  constexpr std::array inks = {"#0072b2", "#e69f00", "#009e73", "#cc79a7",
                               "#56b4e9", "#d55e00", "#000000"};
  return inks.at((color - 1) % inks.size());
}

}  // namespace detail
std::string detail::name_cell(std::string_view name) { return table_name(name); }
std::string detail::csv_cell(std::string_view name) { return csv_name(name); }

}  // namespace wec
