// The times and durations of a table, as exact numbers.
#pragma once

#include "wec/io/detail/advice.hpp"
#include "wec/io/table/numbers.hpp"

namespace wec::detail {

/// The given options with each usual --time-format that fits the cell. They are only ever offered.
Readings formats_that_fit(std::string_view cell, const ReadOptions& given);

/// Whether the cell says that the call never departs.
bool is_endless(std::string_view end);

/// Reads the times of one file, which must all be of one kind.
class LifetimeReader {
 public:
  enum class Kind : std::uint8_t { number, clock, date, date_with_zone };

  LifetimeReader(const Source& source, const ReadOptions& options, char separator)
      : source_(source), options_(options), numbers_(source, options), separator_(separator) {}

  /// Under --duration, `end` is the duration.
  Lifetime read(std::string_view start, std::string_view end, std::size_t offset);
  /// Refuses a number that all the times together leave ambiguous.
  void finish() const { numbers_.finish(); }

 private:
  Weight number(std::string_view cell, std::size_t offset);
  /// 2031/03 is no fraction, and seconds cannot be added to 20310301093000.
  bool is_date_in_digits(const std::string& cell) const;
  /// The value, and a text for it that can be read without options.
  std::pair<Weight, std::string> moment(std::string_view cell, std::size_t offset);
  Weight end_after(const Weight& start, std::string_view duration, std::size_t offset);

  const Source& source_;
  const ReadOptions& options_;
  WeightReader numbers_;
  char separator_;
  std::optional<Kind> kind_;
};

}  // namespace wec::detail
