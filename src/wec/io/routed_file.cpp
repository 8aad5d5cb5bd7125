// Writes calls with their colors, and reads those colors back. trace_file.hpp declares it all.
#include <algorithm>

#include <fmt/format.h>

#include "wec/core/detail/text.hpp"
#include "wec/io/detail/json.hpp"
#include "wec/io/read.hpp"
#include "wec/io/table/columns.hpp"
#include "wec/io/table/numbers.hpp"
#include "wec/io/table/rows.hpp"
#include "wec/io/trace_file.hpp"

namespace wec {

Coloring read_routed_colors(Source& source) {
  Coloring colors;
  const auto add = [&](std::string_view text, std::size_t offset) {
    colors.push_back(text == blocked_word ? no_color : detail::read_color(source, text, offset));
  };
  if (detail::trim(source.text()).starts_with('{')) {
    const auto document = detail::Json::parse(source);
    const detail::Json* list = document.find("colors");
    if (list == nullptr) return read_colors(source);
    for (const detail::Json& color : list->items()) {
      add(color.kind() == detail::Json::Kind::null ? blocked_word : color.text(), color.offset());
    }
    return colors;
  }
  if (source.text().find(blocked_word) == std::string_view::npos) return read_colors(source);
  detail::RowReader reader(source, ' ');
  for (detail::Row row; reader.next(row);) add(row.cells.back(), row.offset);
  return colors;
}

std::string line_of(const Event& event, const Weight& capacity) {
  const auto cell = [](const std::string& name) {
    return detail::name_cell(detail::printable_and_distinct(name));
  };
  if (!event.is_arrival) return "- " + cell(event.id);
  return fmt::format("+ {} {} {} {}", cell(event.id), cell(event.u), cell(event.v),
                     detail::weight_cell(event.weight * capacity));
}

void write_routed_table(const Sink& sink, const GraphInput& table, std::span<const Color> colors) {
  std::vector<std::string> names = detail::display_names(table.graph);
  for (std::string& name : names) name = detail::csv_cell(name);
  const auto cell = [](const std::string& text) {
    return "," + detail::csv_cell(detail::printable_and_distinct(text));
  };
  sink("source,target,weight,start,end,color");
  for (const auto& [name, cells] : table.other_columns) {
    // A second column with one of our names would make the file ambiguous.
    const bool is_ours = detail::is_among(detail::lower_case(name),
                                          " source target weight exact_weight start end color ");
    sink(cell(is_ours ? "input_" + name : name));
  }
  sink("\n");
  for (EdgeId id = 0; id < colors.size(); ++id) {
    const Edge& edge = table.graph.edge(id);
    const Lifetime lifetime =
        table.lifetimes.empty() ? Lifetime{0, std::nullopt, "0", ""} : table.lifetimes[id];
    const auto time = [](std::string text) {
      std::ranges::replace(text, ',', '.');
      return text;
    };
    sink(fmt::format(
        "{},{},{},{},{},{}", names[edge.u], names[edge.v],
        detail::weight_cell(edge.weight * table.capacity), time(lifetime.start_text),
        time(lifetime.end_text),
        colors[id] == no_color ? std::string(blocked_word) : std::to_string(colors[id])));
    for (const auto& column : table.other_columns) sink(cell(column.second[id]));
    sink("\n");
  }
}

}  // namespace wec
