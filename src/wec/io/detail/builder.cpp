#include "wec/io/detail/builder.hpp"

#include <map>

#include <fmt/core.h>

#include "wec/core/detail/text.hpp"
#include "wec/io/table/columns.hpp"

namespace wec::detail {

void GraphBuilder::add(std::string_view u, std::string_view v, std::string_view weight,
                       std::size_t offset, std::string_view color) {
  if (u.empty() || v.empty()) {
    source_.fail(offset,
                 "an end of the edge has no name; fill it in, or remove a row of totals or units");
  }
  if (u == v) {
    if (!options_.drop_loops) {
      source_.fail(offset, fmt::format("the edge at {} is a self-loop, which has no meaning here; "
                                       "remove it, or give --drop-loops",
                                       quote(u)));
    }
    if (input_.dropped_loops++ == 0) first_loop_ = offset;
    return;
  }

  input_.graph.append(u, v,
                      weights_.read(weight.empty() ? options_.missing_weight : weight, offset));
  if (weights_.saw_fraction()) {
    const Edge& edge = input_.graph.edges().back();
    denominators_.resize(input_.graph.vertex_count(), 1);
    for (const Vertex end : {edge.u, edge.v}) {
      weights_.widen(denominators_[end], edge.weight, offset);
    }
  }
  const bool is_colored = input_.graph.edge_count() == 1 ? !color.empty() : !input_.colors.empty();
  if (options_.colors == ColorColumn::required ||
      (options_.colors == ColorColumn::if_present && is_colored)) {
    if (color.empty()) {
      source_.fail(offset,
                   "the edge has no color; add a fourth column, or give a second file with one "
                   "color a line");
    }
    input_.colors.push_back(read_color(source_, color, offset));
  }
}

GraphInput GraphBuilder::finish() && {
  input_.capacity = weights_.finish();
  if (options_.capacity_is_max) {
    for (Edge& edge : input_.graph.edges_) edge.weight /= input_.capacity;
  }
  if (input_.dropped_loops > 0) {
    source_.note(first_loop_, "dropped " + count_of(input_.dropped_loops, "self-loop") +
                                  (input_.dropped_loops > 1 ? ", the first here" : ""));
  }
  note_lookalikes(source_, input_.graph);
  return std::move(input_);
}

GraphInput build_from_records(Source& source, const ReadOptions& options,
                              const std::vector<Record>& records) {
  std::vector<Column> columns;
  std::map<std::string_view, std::size_t> places;
  for (const Record& record : records) {
    for (const auto& [name, value] : record.attributes) {
      const auto [place, is_new] = places.try_emplace(name, columns.size());
      if (is_new) columns.push_back({name});
      columns[place->second].observe(value);
    }
  }
  const auto weight = records.empty()
                          ? std::nullopt
                          : choose_weight(source, records.front().offset, columns, options);
  const auto color = find_role(columns, Role::color);

  GraphBuilder builder(source, options);
  for (const Record& record : records) {
    const auto value_of = [&](std::size_t column) {
      std::optional<std::string_view> found;
      for (const auto& [name, value] : record.attributes) {
        if (name != columns[column].name) continue;
        if (found) source.fail(record.offset, "the edge has " + quote(name) + " twice; remove one");
        found = trim(value);
      }
      return found.value_or("");
    };
    builder.add(record.u, record.v, weight ? value_of(*weight) : "1", record.offset,
                color && options.colors != ColorColumn::ignored ? value_of(*color) : "");
  }
  return std::move(builder).finish();
}

}  // namespace wec::detail
