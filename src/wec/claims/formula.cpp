#include "wec/claims/formula.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "wec/core/contract.hpp"
#include "wec/core/detail/text.hpp"
#include "wec/packing/scheme.hpp"

namespace wec {
namespace {

Range product(const Range& left, const Range& right) {
  const auto [low, high] = std::minmax({left.lower * right.lower, left.lower * right.upper,
                                        left.upper * right.lower, left.upper * right.upper});
  return {low, high};
}

Range combine(char symbol, const Range& left, const Range& right) {
  switch (symbol) {
    case '+':
      return {left.lower + right.lower, left.upper + right.upper};
    case '-':
      return {left.lower - right.upper, left.upper - right.lower};
    case '*':
      return product(left, right);
    case '<':
      return {std::min(left.lower, right.lower), std::min(left.upper, right.upper)};
    case '>':
      return {std::max(left.lower, right.lower), std::max(left.upper, right.upper)};
    default:
      WEC_REQUIRE(right.lower > 0 || right.upper < 0,
                  "the bound divides by 0 on some graph; guard the divisor, as in max(1, t - 1)");
      return product(left, {1 / right.upper, 1 / right.lower});
  }
}

}  // namespace

/// Recursive descent. The limit on the length also limits the depth.
class Formula::Parser {
 public:
  explicit Parser(std::string_view text) : text_(text) {}

  std::vector<Step> parse() && {
    sum();
    if (peek() != end) fail("an operator");
    return std::move(steps_);
  }

 private:
  static constexpr char end = '\n';

  char peek() {
    while (at_ < text_.size() && (detail::is_blank(text_[at_]) || text_[at_] == end)) ++at_;
    return at_ < text_.size() ? text_[at_] : end;
  }
  bool take(std::string_view word) {
    peek();
    if (!text_.substr(at_).starts_with(word)) return false;
    at_ += word.size();
    return true;
  }
  void expect(std::string_view word) {
    if (!take(word)) fail(fmt::format("'{}'", word));
  }
  [[noreturn]] void fail(std::string_view expected) const {
    throw InputError(fmt::format("in the bound {}, column {}: expected {}; write it like 2*m+t",
                                 detail::quote(text_), at_ + 1, expected));
  }

  void sum() {
    term();
    for (char sign = peek(); take("+") || take("-"); sign = peek()) {
      term();
      steps_.push_back({sign});
    }
  }

  void term() {
    factor();
    const auto starts_factor = [](char letter) {
      return letter == '(' || ('a' <= letter && letter <= 'z');
    };
    for (char next = peek(); take("*") || take("/") || starts_factor(next); next = peek()) {
      factor();
      steps_.push_back({next == '/' ? '/' : '*'});
    }
  }

  bool call(std::string_view name, char symbol, bool has_two_arguments) {
    if (!take(name)) return false;
    expect("(");
    sum();
    if (has_two_arguments) {
      expect(",");
      sum();
    }
    expect(")");
    steps_.push_back({symbol});
    return true;
  }

  void factor() {
    if (call("floor", 'f', false) || call("ceil", 'c', false) || call("min", '<', true) ||
        call("max", '>', true)) {
      return;
    }
    const char first = peek();
    if (take("(")) {
      sum();
      expect(")");
    } else if (take("-")) {
      steps_.push_back({'#', 0});
      factor();
      steps_.push_back({'-'});
    } else if (take("rho")) {
      steps_.push_back({'#', rho()});
    } else if (take("m") || take("n") || take("t") || take("y") || take("beta")) {
      steps_.push_back({first});
    } else {
      const std::string_view number =
          text_.substr(at_, text_.find_first_not_of("0123456789.", at_) - at_);
      if (!Weight::is_number(number)) {
        fail("a number, m, n, t, y, beta, rho, floor, ceil, min or max");
      }
      steps_.push_back({'#', Weight::parse(number)});
      at_ += number.size();
    }
  }

  std::string_view text_;
  std::size_t at_ = 0;
  std::vector<Step> steps_;
};

Formula::Formula(std::string_view text) : text_(text) {
  WEC_REQUIRE(text.size() <= max_length,
              fmt::format("a bound has at most {} characters", max_length));
  steps_ = Parser(text).parse();
}

bool Formula::uses(char parameter) const {
  return std::ranges::find(steps_, parameter, &Step::symbol) != steps_.end();
}

Range Formula::evaluate(const Parameters& parameters, Interval beta) const {
  std::vector<Range> stack;
  stack.reserve(4);
  for (const auto& [symbol, number] : steps_) {
    switch (symbol) {
      case '#':
        stack.push_back({number, number});
        break;
      case 'm':
        stack.push_back({parameters.m.lower, parameters.m.upper});
        break;
      case 'y':
        stack.push_back({parameters.y.lower, parameters.y.upper});
        break;
      case 'b':
        stack.push_back({beta.lower, beta.upper});
        break;
      case 'n':
        stack.push_back({parameters.n, parameters.n});
        break;
      case 't':
        stack.push_back({parameters.t, parameters.t});
        break;
      case 'f':
        stack.back() = {stack.back().lower.floor(), stack.back().upper.floor()};
        break;
      case 'c':
        stack.back() = {stack.back().lower.ceil(), stack.back().upper.ceil()};
        break;
      default:
        stack[stack.size() - 2] = combine(symbol, stack[stack.size() - 2], stack.back());
        stack.pop_back();
    }
  }
  return stack.back();
}

}  // namespace wec
