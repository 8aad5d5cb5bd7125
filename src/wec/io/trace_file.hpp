// Reading and writing calls that arrive and depart. docs/route.md describes the two forms.
#pragma once

#include <functional>
#include <memory>

#include "wec/core/event.hpp"
#include "wec/io/input.hpp"
#include "wec/io/source.hpp"
#include "wec/io/write.hpp"

namespace wec {

/// An event as a file has it.
struct FileEvent {
  Event event;
  /// From the file, if colors were asked for. `no_color` is a blocked call.
  Color color = no_color;
  /// Of events: the line, without a color or a comment. It lasts until the next event is read.
  std::string_view text{};
  /// Of a table: the row among those of calls, from 0.
  std::size_t row = 0;
};

/// The events of a file in the order of time. Lines of events are read as they come, so that memory
/// does not grow with them; only a table, gzip, another encoding or a capacity of max need the
/// whole file first. Bad input throws FileError.
class TraceFile {
 public:
  /// `before_waiting` is called before each read that may have to wait for more input.
  TraceFile(const std::string& path, ReadOptions options, const std::string& encoding = "",
            std::function<void()> before_waiting = {});
  TraceFile(Source source, ReadOptions options);
  TraceFile(const TraceFile&) = delete;
  TraceFile& operator=(const TraceFile&) = delete;
  ~TraceFile();

  /// Null after the last. It lasts until the next call.
  const FileEvent* next();
  /// Where the last event stands: "line 7", or for a table "time 9:30".
  std::string moment() const;
  /// Throws FileError, at the last event.
  [[noreturn]] void fail(const std::string& cause) const;

  /// Null unless the file is a table.
  const GraphInput* table() const;
  const Weight& capacity() const;
  /// There may be more after the last event.
  std::vector<std::string> take_notes();

 private:
  class Reader;
  std::unique_ptr<Reader> reader_;
};

/// Runs `step` on the file's last event, and gives any InputError the place of that event.
template <class Step>
auto at_its_line(const TraceFile& file, const Step& step) try {
  return step();
} catch (const InputError& error) {
  file.fail(error.what());
}

/// Whether the text is events, or a table with a start and an end beside its two ends.
bool looks_like_trace(const Source& source, const ReadOptions& options);
/// All the events of a text.
Trace parse_trace(Source source, const ReadOptions& options = {});

/// One color for each call, as `read_colors` reads them, with null or "blocked" for `no_color`.
Coloring read_routed_colors(Source& source);

/// "+ id u v weight" or "- id".
std::string line_of(const Event& event, const Weight& capacity = 1);
/// A table of calls as CSV, with a color for each, and then its other columns.
void write_routed_table(const Sink& sink, const GraphInput& table, std::span<const Color> colors);

}  // namespace wec
