#include "wec/io/trace_file.hpp"

#include <algorithm>
#include <map>
#include <set>

#include <fmt/format.h>

#include "wec/core/detail/text.hpp"
#include "wec/io/detail/call_table.hpp"
#include "wec/io/detail/line_stream.hpp"
#include "wec/io/detail/options.hpp"
#include "wec/io/table/numbers.hpp"
#include "wec/io/table/rows.hpp"

namespace wec {
namespace {

using detail::Row;

/// Whether the first line that is no comment is an event; nothing if there is no such line yet.
std::optional<bool> starts_with_event(std::string_view text) {
  while (!(text = detail::trim(text)).empty()) {
    if (text[0] != '#' && text[0] != '%') {
      return (text[0] == '+' || text[0] == '-') && (text.size() == 1 || detail::is_blank(text[1]));
    }
    text.remove_prefix(std::min(text.find_first_of("\r\n"), text.size()));
  }
  return std::nullopt;
}

}  // namespace

class TraceFile::Reader {
 public:
  Reader(const std::string& path, ReadOptions options, const std::string& encoding,
         std::function<void()> before_waiting)
      : options_(std::move(options)), stream_(std::in_place, path, std::move(before_waiting)) {
    std::string text;
    while (!starts_with_event(text) && stream_->read_lines(text)) {
    }
    const bool streams = starts_with_event(text) == true && encoding.empty() &&
                         !options_.capacity_is_max && text.find('\0') == std::string::npos;
    while (!streams && stream_->read_lines(text)) {
    }
    source_ = std::make_unique<Source>(stream_->name(), std::move(text), encoding);
    start();
  }
  Reader(Source source, ReadOptions options)
      : options_(std::move(options)), source_(std::make_unique<Source>(std::move(source))) {
    start();
  }

  const FileEvent* next() {
    if (table) return table->next();
    for (;;) {
      while (!rows_->next(row_)) {
        if (read_more()) continue;
        note_loops();
        return nullptr;
      }
      if (take_row()) return &current_;
    }
  }

  std::string moment() const {
    return table ? table->moment() : fmt::format("line {}", source_->line_at(row_.offset));
  }
  [[noreturn]] void fail(const std::string& cause) const { source_->fail(row_.offset, cause); }
  std::vector<std::string> take_notes() { return source_->take_notes(); }

  std::unique_ptr<detail::CallTable> table;
  Weight capacity = 1;

 private:
  void start() {
    if (starts_with_event(source_->text()).value_or(true)) {
      start_events();
    } else {
      table = std::make_unique<detail::CallTable>(*source_, options_);
      capacity = table->calls().capacity;
    }
  }

  void start_events() {
    detail::require_options_for_events(*source_, options_);
    // A comma can be settled only by the whole column, and a stream cannot wait for that.
    options_.decimal_mark = options_.decimal_mark.value_or('.');
    open_rows();
    if (options_.capacity_is_max) {
      while (rows_->next(row_)) take_row();
      options_.capacity = weights_->finish();
      options_.capacity_is_max = false;
      dropped_.clear();
      loops_ = 0;
      fractions_.clear();
      loads_.clear();
      open_rows();
    }
    capacity = options_.capacity.value_or(1);
    if (!starts_with_event(source_->text())) source_->note(0, "there is no event here");
    detail::require_no_note_if_strict(*source_, options_);
  }

  void open_rows() {
    rows_ = std::make_unique<detail::RowReader>(*source_, ' ');
    weights_ = std::make_unique<detail::WeightReader>(*source_, options_);
  }

  bool read_more() {
    std::string text;
    if (!stream_ || !stream_->read_lines(text)) return false;
    const std::size_t line = source_->line_at(source_->text().size());
    source_ = std::make_unique<Source>(stream_->name(), std::move(text), "", line);
    open_rows();
    return true;
  }

  /// False if the event is left out, with a self-loop.
  bool take_row() {
    const std::vector<std::string_view>& cells = row_.cells;
    Event& event = current_.event;
    event.is_arrival = cells[0] == "+";
    const bool has_weight = cells.size() > 4 || options_.missing_weight.empty();
    const std::size_t width = event.is_arrival ? 4U + (has_weight ? 1U : 0U) : 2U;
    const bool has_color = event.is_arrival && cells.size() == 6;
    if ((!event.is_arrival && cells[0] != "-") || (cells.size() != width && !has_color) ||
        std::ranges::count(cells, "") > 0) {
      fail(std::string(cells.size() < width ? "this line is cut short; " : "") +
           "expected + id u v weight for an arrival, or - id for a departure");
    }
    event.id = cells[1];
    current_.text = text_through(cells[width - 1]);
    if (!event.is_arrival) {
      if (const auto call = fractions_.extract(event.id)) {
        add_to_loads(call.mapped(), 0 - call.mapped().weight);
      }
      return dropped_.erase(event.id) == 0;
    }
    (event.u = options_.sides ? "in:" : "") += cells[2];
    (event.v = options_.sides ? "out:" : "") += cells[3];
    if (event.u == event.v) {
      if (!options_.drop_loops) {
        fail("the call at " + detail::quote(event.u) +
             " is a self-loop; give --sides if its ends are an input and an output, or "
             "--drop-loops");
      }
      dropped_.insert(event.id);
      if (loops_++ == 0) first_loop_ = source_->line_at(row_.offset);
      return false;
    }
    const std::string_view weight = has_weight ? cells[4] : options_.missing_weight;
    event.weight = weights_->read(weight, row_.offset);
    // All denominators below 1000 together have a common one of only 433 digits.
    if (weight.size() - std::min(weight.find('/'), weight.size()) > 4) {
      add_to_loads(fractions_[event.id] = event, event.weight);
    }
    if (!has_weight) {
      current_.text = completed_ = fmt::format("{} {}", current_.text, options_.missing_weight);
    }
    if (options_.colors != ColorColumn::required) return true;
    if (!has_color) {
      fail(
          "the call has no color; add it after the weight, or give a second file with one color a "
          "line");
    }
    current_.color =
        cells[5] == blocked_word ? no_color : detail::read_color(*source_, cells[5], row_.offset);
    return true;
  }

  /// Holds the sum of the live fractions at each end to the limit on denominators.
  void add_to_loads(const Event& call, const Weight& weight) {
    for (const std::string& end : {call.u, call.v}) {
      Weight denominator = 1;
      weights_->widen(denominator, loads_[end] += weight, row_.offset);
      if (loads_[end] == 0) loads_.erase(end);
    }
  }

  void note_loops() {
    if (loops_ == 0 || options_.strict) return;
    source_->note(row_.offset, fmt::format("dropped {}, the first on line {}",
                                           detail::count_of(loops_, "self-loop"), first_loop_));
    loops_ = 0;
  }

  /// The row's line, up to the end of this cell.
  std::string_view text_through(std::string_view cell) const {
    const std::string_view rest = source_->text().substr(row_.offset);
    const std::string_view line = rest.substr(0, rest.find('\n'));
    // A cell that had to be unescaped is not in the text.
    if (std::less()(cell.data(), line.data()) ||
        std::greater()(cell.data(), line.data() + line.size())) {
      return detail::trim(line);
    }
    const auto size = static_cast<std::size_t>(cell.data() - line.data()) + cell.size();
    return detail::trim(line.substr(0, size + (line.substr(size).starts_with('"') ? 1 : 0)));
  }

  ReadOptions options_;
  std::optional<detail::LineStream> stream_;
  /// Of a stream, the lines that came last.
  std::unique_ptr<Source> source_;
  std::unique_ptr<detail::RowReader> rows_;
  std::unique_ptr<detail::WeightReader> weights_;
  Row row_;
  FileEvent current_;
  std::string completed_;
  /// The live self-loops.
  std::set<std::string> dropped_;
  std::size_t loops_ = 0;
  std::size_t first_loop_ = 0;
  /// The live calls whose weights have long denominators, and their sum at each vertex.
  std::map<std::string, Event> fractions_;
  std::map<std::string, Weight> loads_;
};

TraceFile::TraceFile(const std::string& path, ReadOptions options, const std::string& encoding,
                     std::function<void()> before_waiting)
    : reader_(std::make_unique<Reader>(path, std::move(options), encoding,
                                       std::move(before_waiting))) {}
TraceFile::TraceFile(Source source, ReadOptions options)
    : reader_(std::make_unique<Reader>(std::move(source), std::move(options))) {}
TraceFile::~TraceFile() = default;

const FileEvent* TraceFile::next() { return reader_->next(); }
std::string TraceFile::moment() const { return reader_->moment(); }
void TraceFile::fail(const std::string& cause) const { reader_->fail(cause); }
const GraphInput* TraceFile::table() const {
  return reader_->table ? &reader_->table->calls() : nullptr;
}
const Weight& TraceFile::capacity() const { return reader_->capacity; }
std::vector<std::string> TraceFile::take_notes() { return reader_->take_notes(); }

bool looks_like_trace(const Source& source, const ReadOptions& options) {
  if (detail::asks_for_times(options)) return true;
  const std::vector<Row> rows = detail::RowReader(source, ' ').sample();
  // A vertex may be named +, but an edge with its color has only four cells.
  if (starts_with_event(source.text()) == true) return !rows.empty() && rows[0].cells.size() > 4;
  return options.format == Format::automatic && !detail::named_times(source, options).empty();
}

Trace parse_trace(Source source, const ReadOptions& options) {
  TraceFile file(std::move(source), options);
  Trace trace;
  while (const FileEvent* each = file.next()) {
    trace.push_back(each->event.is_arrival ? each->event : departure(each->event.id));
  }
  return trace;
}

}  // namespace wec
