#include "wec/io/detail/call_table.hpp"

#include <algorithm>
#include <numeric>

#include <fmt/format.h>

#include "wec/core/detail/text.hpp"
#include "wec/io/read.hpp"
#include "wec/io/table/layout.hpp"

namespace wec::detail {
namespace {

GraphInput read_calls(Source& source, ReadOptions options) {
  if (options.times.empty()) options.times = named_times(source, options);
  GraphInput calls = GraphFile(source, options).only();
  if (!options.times.empty()) return calls;
  const Table sample(source, options, detect_dialect(source, options));
  if (!sample.rows.empty() && sample.rows.back().cells.size() > 4) {
    source.fail(0,
                "no two columns are named start and end; give --times with their names or "
                "numbers, or use wec color if no call departs");
  }
  source.note(0,
              "there are no start and end times, so no call departs; --times names such columns");
  return calls;
}

}  // namespace

std::string named_times(const Source& source, const ReadOptions& options) {
  Table table(source, options, detect_dialect(source, options));
  const auto find = [](const Row& row, std::string_view words) {
    return std::ranges::find_if(row.cells, [&](std::string_view cell) {
      std::string word = word_of(cell);
      for (const std::string_view ending : {"time", "date", "at", "ts"}) {
        if (word.ends_with(ending) && word.size() > ending.size()) {
          word.resize(word.size() - ending.size());
        }
      }
      return is_among(word, words);
    });
  };
  for (const Row& row : std::span(table.rows).first(std::min<std::size_t>(table.rows.size(), 20))) {
    const auto start = find(row, " start starts started begin arrival arrive arrives ");
    const auto end = find(row, " end ends ended stop finish departure depart departs ");
    if (start == row.cells.end() || end == row.cells.end()) continue;
    // With no two other columns for them, a start and an end are the call's two vertices.
    const auto others = std::ranges::count_if(row.cells, [](std::string_view cell) {
      const Role role = role_of(cell);
      return role != Role::weight && role != Role::amount && role != Role::color &&
             role != Role::label;
    });
    return others < 4 || options.header == false ? "" : fmt::format("{},{}", *start, *end);
  }
  return "";
}

CallTable::CallTable(Source& source, ReadOptions options)
    : calls_(read_calls(source, std::move(options))), arrivals_(calls_.graph.edge_count()) {
  const std::vector<Lifetime>& lifetimes = calls_.lifetimes;
  std::iota(arrivals_.begin(), arrivals_.end(), 0);
  if (lifetimes.empty()) return;
  std::ranges::stable_sort(arrivals_, {},
                           [&](EdgeId id) -> const Weight& { return lifetimes[id].start; });
  std::ranges::copy_if(arrivals_, std::back_inserter(departures_),
                       [&](EdgeId id) { return lifetimes[id].end > lifetimes[id].start; });
  std::ranges::stable_sort(departures_, {},
                           [&](EdgeId id) -> const auto& { return lifetimes[id].end; });
}

const FileEvent* CallTable::next() {
  const std::vector<Lifetime>& lifetimes = calls_.lifetimes;
  Event& event = current_.event;
  if (arrived_ > 0 && event.is_arrival && !lifetimes.empty() &&
      lifetimes[current_.row].end == lifetimes[current_.row].start) {
    event.is_arrival = false;
    return &current_;
  }
  const bool can_arrive = arrived_ < arrivals_.size();
  if (!can_arrive && departed_ == departures_.size()) return nullptr;
  event.is_arrival =
      departed_ == departures_.size() ||
      (can_arrive && lifetimes[arrivals_[arrived_]].start < lifetimes[departures_[departed_]].end);
  const EdgeId id = event.is_arrival ? arrivals_[arrived_++] : departures_[departed_++];
  const Edge& edge = calls_.graph.edge(id);
  event = {event.is_arrival, std::to_string(id + 1), calls_.graph.name(edge.u),
           calls_.graph.name(edge.v), edge.weight};
  current_.row = id;
  current_.color = calls_.colors.empty() ? no_color : calls_.colors[id];
  return &current_;
}

std::string CallTable::moment() const {
  if (calls_.lifetimes.empty()) return fmt::format("edge {}", current_.row + 1);
  return "time " + printable(calls_.lifetimes[current_.row].start_text);
}

}  // namespace wec::detail
