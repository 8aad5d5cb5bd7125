// Reading and printing a Weight.
#include <algorithm>
#include <array>
#include <ostream>

#include <fmt/format.h>

#include "wec/core/contract.hpp"
#include "wec/core/detail/text.hpp"
#include "wec/core/weight_gmp.hpp"

namespace wec {
namespace {

constexpr std::size_t small_digits = 18;
constexpr auto powers_of_ten = [] {
  std::array<std::int64_t, small_digits + 1> powers{1};
  for (std::size_t i = 1; i < powers.size(); ++i) powers[i] = powers[i - 1] * 10;
  return powers;
}();

/// The parts of a number's text: whole/denominator, or whole.places e exponent.
struct Spelling {
  bool negative = false;
  bool negative_exponent = false;
  std::string_view whole, places, exponent, denominator;
};

bool take(std::string_view& text, char expected) {
  if (text.empty() || text.front() != expected) return false;
  text.remove_prefix(1);
  return true;
}

bool take_minus(std::string_view& text) { return !take(text, '+') && take(text, '-'); }

std::string_view take_digits(std::string_view& text) {
  std::size_t count = 0;
  while (count < text.size() && detail::is_digit(text[count])) ++count;
  const std::string_view digits = text.substr(0, count);
  text.remove_prefix(count);
  return digits;
}

bool spell(std::string_view text, Spelling& parts) {
  parts.negative = take_minus(text);
  parts.whole = take_digits(text);
  if (take(text, '/')) {
    parts.denominator = take_digits(text);
    return !parts.whole.empty() && !parts.denominator.empty() && text.empty();
  }
  if (take(text, '.')) parts.places = take_digits(text);
  if (take(text, 'e') || take(text, 'E')) {
    parts.negative_exponent = take_minus(text);
    parts.exponent = take_digits(text);
    if (parts.exponent.empty()) return false;
  }
  return parts.whole.size() + parts.places.size() > 0 && text.empty();
}

std::int64_t append_digits(std::int64_t number, std::string_view digits) {
  for (const char digit : digits) number = number * 10 + (digit - '0');
  return number;
}

Weight integer(std::string_view high, std::string_view low = {}) {
  if (high.size() + low.size() <= small_digits) return append_digits(append_digits(0, high), low);
  return from_gmp(mpz_class(std::string(high).append(low), 10));
}

Weight power_of_ten(std::size_t exponent) {
  if (exponent <= small_digits) return powers_of_ten[exponent];
  mpz_class power;
  mpz_ui_pow_ui(power.get_mpz_t(), 10, exponent);
  return from_gmp(power);
}

/// digits / 10^places as a decimal, without zeros at its end.
std::string place_point(std::string digits, std::size_t places) {
  if (places == 0) return digits;
  const std::size_t sign = digits.front() == '-' ? 1 : 0;
  if (digits.size() - sign <= places) digits.insert(sign, places + 1 + sign - digits.size(), '0');
  digits.insert(digits.size() - places, 1, '.');
  while (digits.back() == '0') digits.pop_back();
  if (digits.back() == '.') digits.pop_back();
  return digits;
}

}  // namespace

bool Weight::is_number(std::string_view text) {
  Spelling parts;
  return spell(text, parts);
}

Weight Weight::parse(std::string_view text) {
  // Nearly every number is a few digits with at most a point.
  if (std::string_view rest = text; text.size() <= small_digits) {
    const std::string_view whole = take_digits(rest);
    const std::string_view places = take(rest, '.') ? take_digits(rest) : "";
    if (rest.empty() && !whole.empty()) {
      return {append_digits(append_digits(0, whole), places), powers_of_ten[places.size()]};
    }
  }
  Spelling parts;
  WEC_REQUIRE(spell(text, parts),
              detail::quote(text) + " is not a number; write it like 0.35, 7/20 or 3.5e-1");
  std::size_t exponent = 0;
  for (const char digit : parts.exponent) {
    exponent = exponent * 10 + static_cast<std::size_t>(digit - '0');
    WEC_REQUIRE(exponent <= max_exponent,
                fmt::format("the exponent of {} is beyond the limit of {}; round or rescale it",
                            detail::quote(text), max_exponent));
  }
  WEC_REQUIRE(text.size() + exponent <= max_length,
              fmt::format("{} has more digits than the limit of {}; round it", detail::quote(text),
                          max_length));

  Weight number = integer(parts.whole, parts.places);
  if (!parts.denominator.empty()) {
    const Weight denominator = integer(parts.denominator);
    WEC_REQUIRE(denominator != 0, detail::quote(text) + " divides by zero; correct the fraction");
    number /= denominator;
  }
  const std::size_t places = parts.places.size() + (parts.negative_exponent ? exponent : 0);
  if (!parts.negative_exponent && exponent > 0) number *= power_of_ten(exponent);
  if (places > 0) number /= power_of_ten(places);
  if (parts.negative) number *= -1;
  return number;
}

std::string Weight::fraction() const { return to_gmp(*this).get_str(); }

std::optional<std::string> Weight::decimal() const {
  if (!is_big()) {
    if (is_whole()) return std::to_string(numerator_ / denominator_);
    for (std::size_t places = 1; places <= small_digits; ++places) {
      std::int64_t digits = 0;
      if (powers_of_ten[places] >= denominator_ && powers_of_ten[places] % denominator_ == 0 &&
          !__builtin_mul_overflow(numerator_, powers_of_ten[places] / denominator_, &digits)) {
        return place_point(std::to_string(digits), places);
      }
    }
  }
  mpz_class rest = to_gmp(*this).get_den();
  const auto twos = mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), mpz_class(2).get_mpz_t());
  const auto fives = mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), mpz_class(5).get_mpz_t());
  if (rest != 1) return std::nullopt;
  const std::size_t places = std::max(twos, fives);
  return place_point((*this * power_of_ten(places)).fraction(), places);
}

std::string Weight::text() const {
  if (denominator_ == 1) return std::to_string(numerator_);
  constexpr std::size_t always_readable = 24;
  std::optional<std::string> digits = decimal();
  if (digits && digits->size() <= always_readable) return std::move(*digits);
  const std::string ratio = fraction();
  return digits && digits->size() <= ratio.size() ? *digits : ratio;
}

std::ostream& operator<<(std::ostream& out, const Weight& weight) { return out << weight.text(); }

}  // namespace wec
