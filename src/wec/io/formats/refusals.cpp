// Formats that wec does not read, and that a table's reader would misread or blame for the wrong
// cause.
#include <algorithm>
#include <set>

#include <fmt/format.h>

#include "wec/core/detail/text.hpp"
#include "wec/io/detail/formats.hpp"
#include "wec/io/detail/options.hpp"
#include "wec/io/table/brackets.hpp"
#include "wec/io/table/header.hpp"

namespace wec::detail {
namespace {

/// As Python prints one: bare, after "name =", or inside a call such as "Counter(".
bool is_dictionary(std::string_view start) {
  constexpr auto npos = std::string_view::npos;
  const std::size_t brace = start.find('{');
  if (brace == npos || find_outside(start.substr(brace + 1), ":") == npos) return false;
  const std::string_view before = trim(start.substr(0, brace));
  const std::size_t after_name = before.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_.");
  if (after_name == 0 || after_name == npos) return before.empty();
  const std::string_view rest = before.substr(after_name);
  return trim(rest) == "=" || (rest.starts_with('(') && rest.find_first_of("()[]", 1) == npos);
}

std::size_t count_in(const Row& row, std::size_t place) {
  return all_digits(row.cell(place)) && row.cell(place).size() < 10
             ? std::stoul(std::string(row.cell(place)))
             : 0;
}

/// "vertices edges [format]", and then each vertex's neighbors on its line, which list it in turn.
bool looks_like_metis(const Source& source, Rows rows) {
  const std::size_t vertices = count_in(rows[0], 0);
  const std::size_t edges = count_in(rows[0], 1);
  const std::size_t format = count_in(rows[0], 2);
  if (vertices == 0 || edges == 0 || rows.size() > vertices + 1 || format > 111 ||
      (rows[0].cells.size() > 2 && !all_digits(rows[0].cell(2)))) {
    return false;
  }
  const std::size_t skipped =
      format / 100 + (format / 10 % 10 == 0 ? 0 : std::max<std::size_t>(count_in(rows[0], 3), 1));
  // The sample may end early, so only the pairs within it are compared.
  std::set<std::pair<std::size_t, std::size_t>> listed;
  std::size_t vertex = 0;
  std::size_t offset = rows[0].offset;
  for (const Row& row : rows.subspan(1)) {
    const std::string_view between = source.text().substr(offset, row.offset - offset);
    offset = row.offset;
    vertex += static_cast<std::size_t>(std::ranges::count(between, '\n') -
                                       std::ranges::count(between, '%'));
    for (std::size_t place = skipped; place < row.cells.size(); place += 1 + format % 10) {
      const std::size_t neighbor = count_in(row, place);
      if (neighbor == 0 || neighbor > vertices || neighbor == vertex) return false;
      listed.emplace(vertex, neighbor);
    }
  }
  const bool is_whole =
      source.text().substr(offset).find('\n') + 3 >= source.text().size() - offset ||
      listed.size() == 2 * edges;
  return (is_whole ? listed.size() == 2 * edges : rows.size() > 20) &&
         std::ranges::all_of(listed,
                             [&](const auto& pair) {
                               return (!is_whole && pair.second > vertex) ||
                                      listed.contains({pair.second, pair.first});
                             }) &&
         std::ranges::any_of(listed, [](const auto& pair) { return pair.second < pair.first; });
}

/// Objects as JSON, JavaScript, YAML and Python's dataclasses write them, in a list.
bool is_list_of_objects(std::string_view start) {
  if (start.starts_with("- ")) {
    return start.substr(0, start.find('\n')).find(": ") != std::string_view::npos;
  }
  const std::size_t bracket = start.find('[');
  const std::string_view before = trim(start.substr(0, bracket));
  if (bracket == std::string_view::npos || (!before.empty() && !before.ends_with('='))) {
    return false;
  }
  const std::string_view item = trim(start.substr(bracket + 1));
  const std::size_t opening = item.find_first_not_of("abcdefghijklmnopqrstuvwxyz_");
  if (opening == std::string_view::npos || item[opening] != (opening == 0 ? '{' : '(')) {
    return false;
  }
  const std::string_view inside = item.substr(opening + 1);
  return inside.find(opening == 0 ? ':' : '=') < inside.find_first_of(")}");
}

/// Each row is another vertex, and then its neighbors. Either the rows differ in length, or each
/// edge is listed at both its ends.
bool looks_like_adjacency_list(Rows rows) {
  std::set<std::string_view> vertices;
  std::set<std::pair<std::string_view, std::string_view>> listed;
  for (const Row& row : rows) {
    if (!vertices.insert(row.cell(0)).second || row.has_dictionary) return false;
    for (const std::string_view neighbor : std::span(row.cells).subspan(1)) {
      const bool is_weight = looks_like_number(neighbor) && !all_digits(neighbor);
      if (is_weight || neighbor == row.cell(0) || !listed.emplace(row.cell(0), neighbor).second) {
        return false;
      }
    }
  }
  if (rows.size() < 3 ||
      std::ranges::none_of(rows, [](const Row& row) { return row.cells.size() > 2; })) {
    return false;
  }
  // The first row alone may differ because it is a title, a header or a line of counts.
  const bool is_first_a_vertex =
      vertices.contains(rows[0].cell(1)) && rows[0].cells.size() > rows[1].cells.size();
  const bool is_uneven = std::ranges::any_of(
      rows.subspan(is_first_a_vertex ? 0 : 1),
      [&](const Row& row) { return row.cells.size() != rows.back().cells.size(); });
  const auto known = std::ranges::count_if(
      listed, [&](const auto& edge) { return vertices.contains(edge.second); });
  return (is_uneven && 2 * known >= std::ssize(listed)) ||
         std::ranges::all_of(
             listed, [&](const auto& edge) { return listed.contains({edge.second, edge.first}); });
}

/// Rows such as "0 [1, 2]", "A -> B, C" or a,"b,c", in which one cell lists the neighbors.
bool lists_neighbors_in_a_cell(std::string_view start) {
  const std::string_view header = start.substr(0, start.find('\n'));
  if (header.ends_with("neighbors") || header.ends_with("neighbours")) return true;
  std::set<std::string_view> vertices;
  std::set<std::string_view> first_neighbors;
  while (!(start = trim(start)).empty()) {
    const std::string_view line = start.substr(0, start.find('\n'));
    start.remove_prefix(line.size());
    const std::string_view vertex = line.substr(0, line.find_first_of(" \t,"));
    const std::string_view rest = line.substr(vertex.size());
    const bool opens_list = rest.starts_with(" [") || rest.starts_with(" -> ") ||
                            (rest.starts_with(",\"") && trim(rest).ends_with('"')) ||
                            (rest.starts_with('\t') && rest.rfind('\t') == 0);
    if (!vertices.insert(vertex).second) return false;
    const std::string_view list =
        rest.substr(std::min(rest.find_first_not_of(" \t,[->\""), rest.size()));
    const std::string_view first = list.substr(0, list.find_first_of(",\""));
    if (opens_list && list.substr(first.size()).starts_with(',')) first_neighbors.insert(first);
  }
  return std::ranges::any_of(first_neighbors,
                             [&](std::string_view name) { return vertices.contains(name); });
}

/// Ways to write an edge in which blanks or brackets part the cells at the wrong places.
void refuse_misleading_rows(const Table& table) {
  const Rows rows = table.rows;
  if (rows.empty()) return;
  const auto has_names_with_blanks = [](const Row& row) {
    const auto word = std::ranges::find_if(
        row.cells, [](std::string_view cell) { return cell == "vs" || cell == "vs."; });
    return word != row.cells.end() && row.cells.size() > 3 && !has_number(row);
  };
  if (table.is_bare() && std::ranges::any_of(rows, has_names_with_blanks)) {
    table.source.fail(
        table.offset,
        "the names beside 'vs' have blanks; put quotes around them, or a comma in place of 'vs'");
  }
  if (table.is_bare() && std::ranges::all_of(rows, [](const Row& row) {
        return is_arrow(row.cell(1)) && row.cell(2).ends_with(':');
      })) {
    table.source.fail(table.offset, "a colon follows the second name; remove it, as in a -> b 5");
  }
  if (table.dialect.separator == '(' && rows.size() == 2 && rows[0].cells.size() > 3 &&
      table.source.text()[rows[0].offset] == '[' &&
      std::ranges::all_of(rows[0].cells, all_digits)) {
    table.source.fail(table.offset,
                      "these two rows may hold one edge in each column, as an edge index does; "
                      "transpose them, or give --format table if each row is an edge");
  }
}

/// Whether the row is like 600x400.
bool has_two_dimensions(const Row& row) {
  const std::string_view cell = row.cell(0);
  const std::size_t times = cell.find_first_of("xX*");
  return row.cells.size() == 1 && times != std::string_view::npos &&
         all_digits(cell.substr(0, times)) && all_digits(cell.substr(times + 1));
}

/// "a pp b c": a vertex, a relation, and its neighbors.
bool looks_like_sif(const Source& source, Rows rows) {
  const auto has_known_relation = [](const Row& row) {
    return row.cells.size() == 1 ||
           (row.cells.size() > 2 && row.cell(2).find_first_of("./") == std::string_view::npos &&
            !row.is_quoted[1] && is_relation(row.cell(1)));
  };
  const auto is_words = [](const Row& row) { return !has_number(row) && row.cells.size() != 2; };
  return std::ranges::any_of(rows, [](const Row& row) { return row.cells.size() > 2; }) &&
         (std::ranges::all_of(rows, has_known_relation) ||
          (source.name().ends_with(".sif") && std::ranges::all_of(rows, is_words)));
}

/// "capacity items best" and then one size a line, perhaps after the number of problems and a name.
bool looks_like_or_library(Rows rows) {
  for (std::size_t start = 0; start < 3 && start + 1 < rows.size(); ++start) {
    const Row& row = rows[start];
    const std::size_t items = std::min(count_in(row, 1), rows.size() - start - 1);
    const auto is_size = [](const Row& each) { return each.cells.size() == 1 && has_number(each); };
    if (row.cells.size() == 3 && looks_like_number(row.cell(0)) && items > 0 &&
        (items == count_in(row, 1) || rows.size() > 100) && count_in(row, 2) <= count_in(row, 1) &&
        std::ranges::all_of(rows.subspan(start + 1, items), is_size)) {
      return true;
    }
    if (row.cells.size() != 1) break;
  }
  return false;
}

/// The dimensions, a capacity for each, the number of lines, and then sizes with their copies.
bool looks_like_vbp(Rows rows) {
  if (rows.size() < 4) return false;
  const std::size_t dimensions = count_in(rows[0], 0);
  return rows[0].cells.size() == 1 && rows[1].cells.size() == dimensions &&
         rows[2].cells.size() == 1 && count_in(rows[2], 0) >= rows.size() - 3 &&
         std::ranges::all_of(rows.subspan(3),
                             [&](const Row& row) { return row.cells.size() == dimensions + 1; });
}

}  // namespace

std::string first_words(std::string_view text) {
  for (text = trim(text); text.starts_with("/*") || text.starts_with("//") ||
                          text.starts_with('#') || text.starts_with('%');) {
    const std::string_view closing = text.starts_with("/*") ? "*/" : "\n";
    const std::size_t end = text.find(closing);
    text = end == std::string_view::npos ? "" : trim(text.substr(end + closing.size()));
  }
  return detail::lower_case(text.substr(0, 400));
}

void refuse_other_graph_formats(const Source& source, const ReadOptions& options) {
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
          R"x(convert it to an edge list: gvpr -q 'E{printf("\"%s\" \"%s\" %s%s\n", tail.name, head.name, )x"
          R"x(aget($, "weight"), aget($, "exact_weight"))}' FILE)x");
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
  RowReader reader(source, ' ');
  const std::vector<Row> rows = reader.sample();
  if (rows.empty() || describes_a_table(options)) return;
  if (rows[0].cell(0) == "+" && rows[0].cells.size() > 4) {
    source.fail(rows[0].offset,
                "these are events, of calls that arrive and depart; give them to wec route");
  }
  if (is_list_of_objects(start)) {
    refuse("a list of objects", "write one edge a line, as u v weight, or as node-link JSON");
  }
  if (is_dictionary(start) || std::ranges::all_of(rows, [](const Row& row) {
        return !row.is_quoted[0] && row.cell(0).find_first_of(":,;|") + 1 == row.cell(0).size() &&
               row.cell(0).ends_with(':');
      })) {
    refuse("a dictionary or a list of neighbors",
           "write each edge once, as u v weight; --format table reads the rows as edges");
  }
  if (looks_like_metis(source, rows)) {
    refuse("METIS", "write each edge once, as u v weight; --format table reads the rows as edges");
  }
  const Table table(source, options, detect_dialect(source, options));
  refuse_misleading_rows(table);
  if (lists_neighbors_in_a_cell(start) ||
      (options.missing_weight.empty() && options.skipped_lines == 0 && !has_line_of_counts(table) &&
       looks_like_adjacency_list(table.rows))) {
    refuse("an adjacency list",
           "write each edge once, as u v weight, as networkx's write_edgelist does. If each row is "
           "one edge, give --format table, with --missing-weight W if some lack a weight");
  }
  if (looks_like_sif(source, rows)) {
    refuse("SIF (Cytoscape)",
           "export it as GraphML or CSV; --format table reads the rows as u v weight");
  }
}

void refuse_other_list_formats(const Source& source) {
  if (is_list_of_objects(first_words(source.text()))) {
    source.fail(0,
                "this is a list of objects, which wec does not read; write a table with the header "
                "size,count");
  }
  if (is_dictionary(first_words(source.text()))) {
    source.fail(0,
                "this is a dictionary, which wec does not read; write one size a line, or each "
                "size and its copies on a line, with --quantity-column 2");
  }
  RowReader reader(source, ' ');
  const std::vector<Row> rows = reader.sample();
  if (std::ranges::any_of(rows, has_two_dimensions)) {
    source.fail(0,
                "a size such as 600x400 has two dimensions, and wec packs in one; if one number "
                "counts copies, put a comma in place of the x, and give --quantity-column");
  }
  if (looks_like_or_library(rows)) {
    source.fail(0,
                "this is OR-Library's format for bin packing, which wec does not read; keep the "
                "sizes of one problem, one a line, and give its capacity as --capacity");
  }
  if (looks_like_vbp(rows)) {
    source.fail(0,
                rows[0].cell(0) == "1"
                    ? "this is a .vbp file, which wec does not read; keep its lines from the "
                      "fourth on, and give --quantity-column 2, with the second line as --capacity"
                    : "this is a .vbp file of vectors, which wec does not read; it packs in one "
                      "dimension only");
  }
}

}  // namespace wec::detail
