// A table of calls with their starts and ends, as events in the order of time.
#pragma once

#include "wec/io/trace_file.hpp"

namespace wec::detail {

/// What --times would say of a table whose header names a start and an end, or else nothing.
std::string named_times(const Source& source, const ReadOptions& options);

class CallTable {
 public:
  /// Reads the whole table. Bad input throws FileError.
  CallTable(Source& source, const ReadOptions& options);

  const GraphInput& calls() const { return calls_; }
  /// Null after the last. At equal times departures come first. But a call that ends as it starts
  /// must arrive before it can leave, and then leaves at once.
  const FileEvent* next();
  /// When the call of the last event started, such as "time 9:30".
  std::string moment() const;

 private:
  /// The call's row from 1, counting the rows that were left out.
  std::size_t number_of(std::size_t call) const;

  GraphInput calls_;
  FileEvent current_;
  /// The rows in the order of their starts and of their ends, and how many of each have passed.
  std::vector<EdgeId> arrivals_;
  std::vector<EdgeId> departures_;
  std::size_t arrived_ = 0;
  std::size_t departed_ = 0;
};

}  // namespace wec::detail
