// Numbers as spreadsheets write them, and the capacity that they are divided by.
#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "wec/io/input.hpp"
#include "wec/io/source.hpp"

namespace wec::detail {

/// What Python prints for an edge that has no weight.
inline constexpr std::string_view missing_in_python = "None";

/// Whether a cell is a whole number and a proper fraction, such as 48 1/2.
bool is_mixed_number(std::string_view cell);
/// Whether a cell is a number in some locale, such as 0,5 or 1,234.5 or 50%.
bool looks_like_number(std::string_view cell);

/// Spreadsheets and data frames turn 3 into 3.0 or 3,00. Any other text stays as it is.
std::string_view without_decimal_zero(std::string_view text);

/// A whole number of at most `most`, or a FileError that calls it `what`.
std::uint64_t read_count(const Source& source, std::string_view text, std::size_t offset,
                         std::string_view what, std::uint64_t most);
Color read_color(const Source& source, std::string_view text, std::size_t offset);

/// Reads the weights of one file.
class WeightReader {
 public:
  /// The most digits in the common denominator of the weights that are added together.
  static constexpr int max_denominator_digits = 20'000;

  WeightReader(const Source& source, const ReadOptions& options);

  /// Makes `finish` refuse a number such as 1.234, unless another number shows that the point is a
  /// decimal mark. In a table separated by semicolons, the point may well group thousands.
  void doubt_points() { doubts_points_ = true; }

  /// Returns the weight divided by the capacity. Under --capacity max the capacity is not known
  /// until the end, so the weight is returned undivided.
  Weight read(std::string_view cell, std::size_t offset);
  /// Any number, as it is written. Throws InputError, without the place.
  Weight parse(std::string_view cell, std::size_t offset);
  /// Returns the capacity, after refusing a number that the whole column leaves ambiguous.
  Weight finish() const;

  /// Whether a weight was written as p/q. Only such weights can make a common denominator grow
  /// without limit, since the denominators of decimals divide a power of ten.
  bool saw_fraction() const { return saw_fraction_; }
  /// Takes a weight into a common denominator, and fails if that passes the limit.
  void widen(Weight& denominator, const Weight& weight, std::size_t offset) const;

 private:
  struct Doubt {
    std::string cell;
    std::size_t offset = 0;
  };

  const Source& source_;
  const ReadOptions& options_;
  Weight largest_;
  bool doubts_points_ = false;
  bool saw_fraction_ = false;
  // For the point and the comma: whether it is surely a decimal mark somewhere in the column, and
  // the first number in which it might also group thousands.
  std::array<bool, 2> is_decimal_mark_{};
  std::array<std::optional<Doubt>, 2> doubts_;
};

}  // namespace wec::detail
