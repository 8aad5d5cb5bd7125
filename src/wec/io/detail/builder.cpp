#include "wec/io/detail/builder.hpp"

#include <map>
#include <tuple>

#include <fmt/format.h>

#include "wec/core/detail/text.hpp"
#include "wec/io/table/columns.hpp"

namespace wec::detail {
namespace {

/// Takes a record's copies out of those that the file has left.
std::uint64_t take_copies(const Source& source, std::optional<std::string_view> copies,
                          std::size_t offset, std::uint64_t& left) {
  if (!copies) return 1;
  const std::uint64_t count =
      read_count(source, without_decimal_zero(*copies), offset, "the number of copies", left);
  left -= count;
  return count;
}

void require_short_enough_to_copy(const Source& source, const Weight& weight, std::size_t offset) {
  constexpr std::size_t longest_with_copies = 40;
  if (weight.fraction().size() <= longest_with_copies) return;
  source.fail(offset,
              "a weight with copies, and the capacity, may have at most 18 digits; round them");
}

/// The attribute that holds the weights, or nothing if every edge weighs 1.
Place weight_among(const Source& source, std::size_t offset, const Columns& columns,
                   const ReadOptions& options) {
  if (options.weight_column == "none") return std::nullopt;
  if (!options.weight_column.empty()) {
    return named_column(source, offset, columns, "--weight-column", options.weight_column);
  }
  const Places found = likeliest_weights(columns);
  if (found.size() > 1 || (options.strict && !columns.empty())) {
    source.fail(
        offset,
        fmt::format("the weight could be any of {}; choose with --weight-column, or give it none "
                    "for weight 1",
                    names_of(columns, options.strict ? select(columns, [](auto&) { return true; })
                                                     : found)));
  }
  return found.empty() ? Place() : found[0];
}

}  // namespace

void GraphBuilder::require_readable(std::string_view u, std::string_view v, std::string_view weight,
                                    std::size_t offset) {
  if (u.empty() || v.empty()) {
    source_.fail(offset,
                 "an end of the edge has no name; fill it in, or remove a row of totals or units");
  }
  if (weight == missing_in_python) weight = "";
  if (weight.empty()) weight = options_.missing_weight;
  if ((u != v || options_.sides) && !looks_like_number(weight)) weights_.read(weight, offset);
}

void GraphBuilder::add(std::string_view u, std::string_view v, std::string_view weight,
                       std::size_t offset, std::string_view color,
                       std::optional<std::string_view> copies) {
  if (u.empty() || v.empty()) require_readable(u, v, weight, offset);
  if (weight == missing_in_python) weight = "";
  // The rows and the columns of a matrix have been told apart already.
  const bool needs_sides = options_.sides && !options_.matrix;
  const std::uint64_t count = take_copies(source_, copies, offset, copies_left_);
  for (std::uint64_t copy = 0; copy < count; ++copy) {
    if (needs_sides) {
      add_one("in:" + std::string(u), "out:" + std::string(v), weight, offset, color);
    } else {
      add_one(u, v, weight, offset, color);
    }
    if (copy == 1 && input_.graph.edge_count() > 0) {
      require_short_enough_to_copy(source_, input_.graph.edges().back().weight, offset);
    }
  }
}

void GraphBuilder::add_one(std::string_view u, std::string_view v, std::string_view weight,
                           std::size_t offset, std::string_view color) {
  if (u == v) {
    if (!options_.drop_loops) {
      source_.fail(offset, fmt::format("the edge at {} is a self-loop, which has no meaning here; "
                                       "remove it, or give --drop-loops; if the two ends are on "
                                       "different sides, give --sides",
                                       quote(u)));
    }
    if (input_.dropped_loops++ == 0) first_loop_ = offset;
    input_.left_out.push_back(input_.graph.edge_count());
    return;
  }

  if (input_.graph.edge_count() == 0) first_edge_ = offset;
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
    const bool is_blocked = color == blocked_word && !options_.times.empty();
    input_.colors.push_back(is_blocked ? no_color : read_color(source_, color, offset));
  }
}

void GraphBuilder::require_agreement(std::string_view exact, std::string_view rounded,
                                     std::size_t offset) const {
  const ReadOptions as_written{.capacity_is_max = true, .decimal_mark = options_.decimal_mark};
  WeightReader reader(source_, as_written);
  const Weight value = reader.read(exact, offset);
  const Weight gap = (value - reader.read(rounded, offset)) * 1'000'000;
  if (std::max(gap, 0 - gap) > std::max<Weight>(value, 1)) {
    source_.fail(
        offset,
        fmt::format("the weight {} and the exact_weight {} differ; choose one with --weight-column",
                    quote(rounded), quote(exact)));
  }
}

GraphInput GraphBuilder::finish() && {
  input_.capacity = weights_.finish();
  if (options_.capacity_is_max) {
    for (Edge& edge : input_.graph.edges_) edge.weight /= input_.capacity;
  }
  if (const Graph& graph = input_.graph; graph.edge_count() > 0) {
    reading_.tell(
        source_, options_, first_edge_,
        fmt::format("the first edge is {} to {}, of weight {}", quote(graph.name(0)),
                    quote(graph.name(1)), (graph.edge(0).weight * input_.capacity).text()));
  }
  if (input_.dropped_loops > 0 && !options_.strict) {
    source_.note(first_loop_, "dropped " + count_of(input_.dropped_loops, "self-loop") +
                                  (input_.dropped_loops > 1 ? ", the first here" : ""));
  }
  note_lookalikes(source_, input_.graph);
  return std::move(input_);
}

void SizesBuilder::add(std::string_view size, std::size_t offset,
                       std::optional<std::string_view> copies) {
  const std::uint64_t count = take_copies(source_, copies, offset, copies_left_);
  const Weight weight = weights_.read(size, offset);
  if (count > 1) require_short_enough_to_copy(source_, weight, offset);
  if (sizes_.empty()) std::tie(first_item_, first_copies_) = std::pair(offset, count);
  sizes_.insert(sizes_.end(), count, weight);
  if (!reading_.format.empty() && count > 0) {
    ends_in_sum_ = ++records_ > 2 && (weight == sums_[0] || weight == sums_[1]);
    sums_ = {sums_[0] + weight, sums_[1] + weight * static_cast<std::int64_t>(count)};
  }
  if (weights_.saw_fraction() && count > 0) weights_.widen(denominator_, weight, offset);
}

SizesInput SizesBuilder::finish() && {
  const Weight capacity = weights_.finish();
  if (options_.capacity_is_max) {
    for (Weight& size : sizes_) size /= capacity;
  }
  if (ends_in_sum_) {
    reading_.doubts.emplace_back(
        "The last size is the sum of the others; if it is a total, remove it");
  }
  // A failed export, or a failed command before a pipe, leaves an empty input.
  if (sizes_.empty()) source_.note(0, "there is no size here, so this is the empty list");
  if (!sizes_.empty()) {
    reading_.tell(
        source_, options_, first_item_,
        fmt::format("the first record is {} of size {}, out of {} in all",
                    count_of(first_copies_, "item"), (sizes_[0] * capacity).text(), sizes_.size()));
  }
  return {std::move(sizes_), capacity};
}

GraphInput build_from_records(Source& source, const ReadOptions& options,
                              const std::vector<Record>& records, Reading reading) {
  std::vector<Column> columns;
  std::map<std::string_view, std::size_t> places;
  for (const Record& record : records) {
    for (const auto& [name, value] : record.attributes) {
      const auto [place, is_new] = places.try_emplace(name, columns.size());
      if (is_new) columns.push_back({name});
      columns[place->second].observe(value);
    }
  }
  const Place weight =
      records.empty() ? Place() : weight_among(source, records.front().offset, columns, options);
  const auto color = find_role(columns, Role::color);

  const auto rounded = rounded_beside(columns, weight, options);
  describe_columns(columns,
                   {{"the weight", weight},
                    {"the color", options.colors == ColorColumn::ignored ? std::nullopt : color}},
                   reading);
  GraphBuilder builder(source, options, std::move(reading));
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
    if (weight && rounded) {
      builder.require_agreement(value_of(*weight), value_of(*rounded), record.offset);
    }
  }
  return std::move(builder).finish();
}

}  // namespace wec::detail
