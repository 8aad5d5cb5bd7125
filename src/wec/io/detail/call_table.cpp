#include "wec/io/detail/call_table.hpp"

#include <algorithm>
#include <numeric>

#include <fmt/format.h>

#include "wec/core/detail/text.hpp"
#include "wec/io/detail/formats.hpp"
#include "wec/io/read.hpp"
#include "wec/io/table/layout.hpp"

namespace wec::detail {
namespace {

GraphInput read_calls(Source& source, const ReadOptions& given) {
  source.hide_footer(given.skipped_footer);
  const Format format = marked_format(source, given);
  const bool has_columns =
      (format == Format::automatic || format == Format::table) && !given.matrix;
  ReadOptions options = given;
  if (options.times.empty() && options.duration.empty()) {
    options.times = named_times(source, options);
  }
  try {
    if (has_columns && given.times.empty()) question_times(source, options, false);
  } catch (const Doubt& doubt) {
    ask(source, given, doubt, try_edges);
  }
  if (!options.times.empty()) return GraphFile(source, options).only();
  const Table sample(source, options, detect_dialect(source, options));
  const std::size_t width = sample.rows.empty() ? 0 : sample.rows.back().cells.size();
  GraphInput calls;
  try {
    calls = GraphFile(source, options).only();
  } catch (const FileError& error) {
    // Four columns may be two ends and two times, and then no reading without them is offered.
    const std::vector<std::string> offers = working_offers(
        source, given, has_columns && width == 4 ? time_readings(source, given) : Readings(),
        try_edges);
    if (offers.empty()) throw;
    const std::string message = error.what();
    throw FileError(message.substr(0, message.find("\nFor ")) + "\n" +
                    join(offers, "\n", std::identity()));
  }
  if (width > 4) source.fail(0, "this format has no times; use wec color if no call departs");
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

CallTable::CallTable(Source& source, const ReadOptions& options)
    : calls_(read_calls(source, options)), arrivals_(calls_.graph.edge_count()) {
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
  event = {event.is_arrival, std::to_string(number_of(id)), calls_.graph.name(edge.u),
           calls_.graph.name(edge.v), edge.weight};
  current_.row = id;
  current_.color = calls_.colors.empty() ? no_color : calls_.colors[id];
  return &current_;
}

std::size_t CallTable::number_of(std::size_t call) const {
  const auto before = std::ranges::upper_bound(calls_.left_out, call) - calls_.left_out.begin();
  return call + 1 + static_cast<std::size_t>(before);
}

std::string CallTable::moment() const {
  if (calls_.lifetimes.empty()) return fmt::format("edge {}", number_of(current_.row));
  return "time " + printable(calls_.lifetimes[current_.row].start_text);
}

}  // namespace wec::detail
