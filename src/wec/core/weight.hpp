#pragma once

#include <compare>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <iosfwd>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace wec {

namespace detail {
struct BigWeight;
struct WeightAccess;
__extension__ using Wide = __int128;
}  // namespace detail

/// An exact rational number of any size: a weight, a load or a bound.
///
/// While numerator and denominator fit 64 bits they are kept inline and not reduced, so that sums
/// over one denominator need no gcd. Anything larger lives in GMP. Callers cannot tell which.
class Weight {
 public:
  /// The most characters in a number that `parse` reads, with its exponent written out.
  static constexpr std::size_t max_length = 10'000;
  /// The largest exponent that `parse` reads, in absolute value.
  static constexpr int max_exponent = 1'000;

  Weight() = default;
  Weight(int whole) : numerator_(whole) {}
  /// Which of these two is std::int64_t differs between Linux and macOS.
  Weight(long whole) : numerator_(whole) {}
  Weight(long long whole) : numerator_(whole) {}
  /// A double is already rounded. Use `parse`, or a numerator and a denominator.
  template <std::floating_point Float>
  Weight(Float) = delete;
  /// Requires a positive denominator.
  Weight(std::int64_t numerator, std::int64_t denominator)
      : numerator_(numerator), denominator_(denominator) {
    if (denominator <= 0) reject_denominator();
  }

  Weight(const Weight& other) : numerator_(other.numerator_), denominator_(other.denominator_) {
    if (is_big()) clone();
  }
  Weight(Weight&& other) noexcept
      : numerator_(std::exchange(other.numerator_, 0)),
        denominator_(std::exchange(other.denominator_, 1)) {}
  Weight& operator=(const Weight& other) {
    if (this != &other) *this = Weight(other);
    return *this;
  }
  Weight& operator=(Weight&& other) noexcept {
    const std::int64_t numerator = std::exchange(other.numerator_, 0);
    const std::int64_t denominator = std::exchange(other.denominator_, 1);
    if (is_big()) release();
    numerator_ = numerator;
    denominator_ = denominator;
    return *this;
  }
  ~Weight() {
    if (is_big()) release();
  }

  /// Reads "0.35", "7/20" or "3.5e-1" exactly. Throws InputError on anything else.
  static Weight parse(std::string_view text);
  /// Whether the text has the form of a number, within the limits or not.
  static bool is_number(std::string_view text);

  /// In lowest terms: "7/20", or "3" for a whole number.
  std::string fraction() const;
  /// "0.35", or nothing if the decimal does not end.
  std::optional<std::string> decimal() const;
  /// The decimal if it ends and is not unwieldy, else the fraction. `parse` reads it back.
  std::string text() const;
  /// For display and for heuristics. Never for a decision about weights.
  double approximate() const;

  Weight floor() const;
  Weight ceil() const;
  /// The denominator in lowest terms.
  Weight denominator() const;
  bool is_whole() const;
  /// Requires a whole number that fits 64 bits.
  std::int64_t to_integer() const;

  Weight& operator+=(const Weight& other) {
    std::int64_t sum = 0;
    if (denominator_ == other.denominator_ && !is_big() &&
        !__builtin_add_overflow(numerator_, other.numerator_, &sum)) {
      numerator_ = sum;
      return *this;
    }
    return add(other, 1);
  }
  Weight& operator-=(const Weight& other) {
    std::int64_t difference = 0;
    if (denominator_ == other.denominator_ && !is_big() &&
        !__builtin_sub_overflow(numerator_, other.numerator_, &difference)) {
      numerator_ = difference;
      return *this;
    }
    return add(other, -1);
  }
  Weight& operator*=(const Weight& other);
  /// Requires a divisor other than 0.
  Weight& operator/=(const Weight& other);

  friend Weight operator+(Weight left, const Weight& right) { return std::move(left += right); }
  friend Weight operator-(Weight left, const Weight& right) { return std::move(left -= right); }
  friend Weight operator*(Weight left, const Weight& right) { return std::move(left *= right); }
  friend Weight operator/(Weight left, const Weight& right) { return std::move(left /= right); }

  // In a whole folder compiled as one file, GCC stops inlining this, which costs a fifth of the
  // speed.
  [[gnu::always_inline]] friend std::strong_ordering operator<=>(const Weight& left,
                                                                 const Weight& right) {
    if (left.is_big() || right.is_big()) return left.compare_big(right) <=> 0;
    return detail::Wide{left.numerator_} * right.denominator_ <=>
           detail::Wide{right.numerator_} * left.denominator_;
  }
  friend bool operator==(const Weight& left, const Weight& right) {
    return std::is_eq(left <=> right);
  }
  friend std::ostream& operator<<(std::ostream& out, const Weight& weight);

 private:
  friend struct detail::WeightAccess;

  bool is_big() const { return denominator_ == 0; }
  [[noreturn]] static void reject_denominator();
  void clone();
  void release() noexcept;
  Weight& add(const Weight& other, int sign);
  int compare_big(const Weight& other) const;

  std::int64_t numerator_ = 0;    // The address of the GMP number while is_big().
  std::int64_t denominator_ = 1;  // Positive, or 0 to mark a GMP number.
};

/// Whether `weight` can join a bin that holds `load`. A load of exactly 1 fits.
inline bool fits(const Weight& load, const Weight& weight) { return load + weight <= 1; }

/// The least multiple of the whole number `scale` that makes `weight` whole.
Weight common_denominator(const Weight& scale, const Weight& weight);

namespace detail {
[[noreturn]] void reject_weight(const Weight& weight);
}  // namespace detail

/// Throws InputError unless the weight lies in [0, 1].
inline void require_unit_interval(const Weight& weight) {
  if (weight < 0 || weight > 1) detail::reject_weight(weight);
}

}  // namespace wec
