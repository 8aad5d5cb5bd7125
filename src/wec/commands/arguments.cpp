#include "wec/commands/arguments.hpp"

#include <charconv>

#include <fmt/format.h>

#include "wec/core/contract.hpp"
#include "wec/core/detail/text.hpp"
#include "wec/core/weight.hpp"

namespace wec::detail::commands {
namespace {

template <class Integer>
Integer whole_number(std::string_view name, std::string_view text, Integer least, Integer most) {
  Integer number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  WEC_REQUIRE(
      error == std::errc() && end == text.data() + text.size() && least <= number && number <= most,
      fmt::format("{} takes a whole number from {} to {}, not {}", name, least, most,
                  detail::quote(text)));
  return number;
}

}  // namespace

std::vector<std::string> Arguments::all(std::string_view name) const {
  return has(name) ? given.find(name)->second : std::vector<std::string>();
}

std::string Arguments::text(std::string_view name) const {
  if (has(name)) return all(name).back();
  return fallbacks.contains(name) ? fallbacks.find(name)->second : "";
}

std::int64_t Arguments::number(std::string_view name, std::int64_t least, std::int64_t most) const {
  return whole_number(name, text(name), least, most);
}

std::uint64_t Arguments::seed() const {
  return whole_number<std::uint64_t>("--seed", text("--seed"), 0, UINT64_MAX);
}

double Arguments::seconds(std::string_view name) const {
  const std::string value = text(name);
  WEC_REQUIRE(Weight::is_number(value) && Weight::parse(value) >= 0,
              fmt::format("{} takes a number of seconds, such as 10 or 0.5, not {}", name,
                          detail::quote(value)));
  return std::min<Weight>(Weight::parse(value), 1'000'000'000).approximate();
}

std::optional<std::int64_t> Arguments::number_if_given(std::string_view name, std::int64_t least,
                                                       std::int64_t most) const {
  return has(name) ? std::optional(number(name, least, most)) : std::nullopt;
}

Budget Arguments::budget() const { return Budget::seconds(seconds("--time-limit"), seed()); }

void Arguments::refuse(std::initializer_list<std::string_view> names, std::string_view why) const {
  for (const std::string_view name : names) {
    WEC_REQUIRE(!has(name), fmt::format("{} {}", name, why));
  }
}

}  // namespace wec::detail::commands
