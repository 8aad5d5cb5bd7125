// Prints how many steps the search takes to refute a bound, or 0 if it does not. Steps are counted
// and not timed, so the result is the same on every machine.
// Usage: bench-search-steps ALGORITHM CLASS LEAST_M BOUND SEED MOST_STEPS [MOVE_TO_LEAVE_OUT]
#include <iostream>
#include <map>
#include <string>
#include <vector>

#include "wec/claims/registry.hpp"
#include "wec/search/detail/driver.hpp"

int main(int argc, char** argv) {
  using wec::detail::Move;
  const std::map<std::string, Move> moves = {{"wasteful_weights", Move::wasteful_weights},
                                             {"deal", Move::deal},
                                             {"join", Move::join},
                                             {"complements", Move::complements},
                                             {"fill", Move::fill},
                                             {"ballast", Move::ballast},
                                             {"estimate", Move::estimate}};
  const std::vector<std::string> words(argv, argv + argc);
  wec::detail::SearchTarget target{wec::custom_claim(wec::algorithm_named(words.at(1)), words.at(4),
                                                     wec::graph_class_named(words.at(2)))};
  if (words.size() > 7) target.left_out = moves.at(words[7]);
  const std::int64_t most_steps = std::stoll(words.at(6));
  wec::Budget budget = wec::Budget::steps(most_steps, std::stoull(words.at(5)));
  const wec::SearchResult result =
      wec::detail::find_counterexample(target, {.min_m = std::stoll(words.at(3))}, budget);
  const bool is_refuted = result.finding.verdict == wec::Verdict::violated;
  std::cout << (is_refuted ? most_steps - budget.steps_left() : 0) << '\n';
}
