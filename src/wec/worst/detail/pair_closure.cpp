// Closes the states of any local rule, by asking it about every pair of loads.
//
// The questions grow with the square of the loads, so the loads are admitted in rounds, those with
// the highest colors first. That gives a good lower bound if time runs out.
#include <algorithm>
#include <cmath>
#include <map>
#include <new>
#include <numeric>
#include <optional>

#include <fmt/format.h>

#include "wec/core/random.hpp"
#include "wec/worst/detail/closure.hpp"

namespace wec::detail {
namespace {

using Ending = DecidedWorstCase::Ending;

/// A question lists the loads of all colors, so a rule is not followed beyond this one.
constexpr Color highest_followed_color = 10'000;
constexpr std::size_t questions_in_a_batch = 2'000;
/// One question in this many is asked again, to catch a rule that is not a function.
constexpr std::size_t questions_a_repeat = 16;

struct PairsStopped {
  Ending ending;
};

class PairClosure {
 public:
  PairClosure(const BatchRule& rule, const WorstScope& scope, Budget& budget,
              const WorstOptions& options)
      : rule_(rule), scope_(scope), budget_(budget), options_(options) {
    for (int weight = scope.lightest; weight <= scope.heaviest; ++weight) {
      tables_.push_back({weight});
    }
    reach({{}, BinRooms(static_cast<std::size_t>(scope.m), scope.grid)}, {});
  }

  Closure run() && {
    try {
      for (bool has_changed = true; has_changed;) {
        has_changed = false;
        for (Table& table : tables_) {
          const bool has_admitted = admit_ends(table);
          has_changed = follow_answers(table) || has_admitted || has_changed;
        }
      }
      // The lists take about as much memory again.
      if (options_.keeps_closed_set ||
          (options_.checks_closed_set && 2 * bytes_ <= options_.most_bytes)) {
        list_states_and_answers();
      }
    } catch (const PairsStopped& stopped) {
      result_.ending = stopped.ending;
    } catch (const std::bad_alloc&) {
      result_ = {Ending::out_of_memory};
      tables_ = {};
    }
    result_.states = states_.size();
    if (worst_.step.color != no_color) result_.worst_tree = write_down(worst_.step);
    return std::move(result_);
  }

 private:
  /// A state with the last step of the smallest tree known to reach it. In that step, u and v are
  /// the numbers of states.
  struct Reached {
    RecipeStep step;
    double edges = 0;
  };
  /// The states that have the same loads, by their rooms. The rule cannot tell them apart.
  using Ends = std::map<Loads, std::map<BinRooms, std::size_t>>;
  using End = const Ends::value_type*;

  /// The answers for one weight.
  struct Table {
    int weight = 0;
    std::vector<End> ends{};
    std::map<End, std::size_t> places{};
    /// The color for u and v is at `place_of(u, v)`.
    std::vector<std::uint16_t> colors{};
  };

  /// The pairs are laid out so that a new end only appends its own.
  static std::size_t place_of(std::size_t u, std::size_t v) {
    return u >= v ? u * u + v : v * v + v + 1 + u;
  }
  static std::pair<std::size_t, std::size_t> pair_at(std::size_t place) {
    auto last = static_cast<std::size_t>(std::sqrt(static_cast<double>(place)));
    while (last * last > place) --last;
    const std::size_t rest = place - last * last;
    return rest <= last ? std::pair(last, rest) : std::pair(rest - last - 1, last);
  }
  static Question question_at(const Table& table, std::size_t place) {
    const auto [u, v] = pair_at(place);
    return {table.weight, &table.ends[u]->first, &table.ends[v]->first};
  }

  /// Returns whether the state is new, or its tree smaller.
  bool reach(VertexState state, Reached how) {
    const auto [place, is_new] = ends_[state.loads].try_emplace(state.rooms, states_.size());
    if (!is_new && states_[place->second].edges <= how.edges) return false;
    if (is_new) {
      bytes_ += 400 + 2 * sizeof(std::int64_t) * (state.loads.size() + state.rooms.size());
    }
    how.step.state = std::move(state);
    (is_new ? states_.emplace_back() : states_[place->second]) = std::move(how);
    return true;
  }

  /// The state with the smallest tree among those of an end that have room, if there is one.
  std::optional<std::size_t> smallest_with_room(End end, int weight) const {
    std::optional<std::size_t> best;
    for (const auto& [rooms, state] : end->second) {
      if (rooms.front() < weight) continue;
      if (!best || states_[state].edges < states_[*best].edges) best = state;
    }
    return best;
  }

  /// Adds some of the ends that have room for the table's weight, and asks about them. Returns
  /// whether there were any.
  bool admit_ends(Table& table) {
    std::vector<End> waiting;
    for (const Ends::value_type& end : ends_) {
      const int most_room = end.second.rbegin()->first.front();
      if (most_room >= table.weight && !table.places.contains(&end)) waiting.push_back(&end);
    }
    spend(std::ssize(ends_) / 8);
    // Half of the places go to the ends with the highest colors, and the rest to the lowest, which
    // the others need as partners.
    std::ranges::stable_sort(waiting, {}, [](End end) { return end->first.size(); });
    const auto half = static_cast<std::ptrdiff_t>(4 + table.ends.size() / 8);
    if (std::ssize(waiting) > 2 * half) waiting.erase(waiting.begin() + half, waiting.end() - half);
    for (const End end : waiting) {
      table.places[end] = table.ends.size();
      table.ends.push_back(end);
    }
    while (table.colors.size() < table.ends.size() * table.ends.size()) ask_more(table);
    return !waiting.empty();
  }

  void ask_more(Table& table) {
    const std::size_t first = table.colors.size();
    const std::size_t end =
        std::min(table.ends.size() * table.ends.size(), first + questions_in_a_batch);
    std::vector<std::size_t> places;
    for (std::size_t place = first; place < end; ++place) places.push_back(place);
    for (std::size_t repeats = 1 + (end - first) / questions_a_repeat; repeats > 0; --repeats) {
      places.push_back(random_.below(end));
    }
    std::vector<Question> questions;
    questions.reserve(places.size());
    for (const std::size_t place : places) questions.push_back(question_at(table, place));

    const Coloring colors = rule_(questions, budget_);
    for (std::size_t i = 0; i < colors.size(); ++i) {
      if (places[i] == table.colors.size()) {
        accept(table, questions[i], colors[i]);
      } else if (colors[i] != table.colors[places[i]]) {
        throw RuleError(
            questions[i].text(scope_.grid),
            fmt::format("the rule answered {} once and {} later, but it may keep no state",
                        table.colors[places[i]], colors[i]));
      }
    }
    bytes_ += 2 * sizeof(std::uint16_t) * colors.size();
    questions_ += colors.size();
    budget_.report(fmt::format("{} colors or more; {} states, {} questions", worst_.step.color,
                               states_.size(), questions_));
    if (colors.size() < questions.size()) throw PairsStopped{Ending::out_of_time};
    spend(0);
  }

  void accept(Table& table, const Question& question, Color color) {
    question.require_proper(scope_.grid, color);
    if (color >= worst_.step.color) {
      const auto [u, v] = pair_at(table.colors.size());
      const std::size_t at_u = smallest_with_room(table.ends[u], table.weight).value_or(0);
      const std::size_t at_v = smallest_with_room(table.ends[v], table.weight).value_or(0);
      note_if_worst(step_between(at_u, at_v, table.weight, color, false));
    }
    if (color > highest_followed_color) throw PairsStopped{Ending::too_many_colors};
    table.colors.push_back(static_cast<std::uint16_t>(color));
  }

  Reached step_between(std::size_t u, std::size_t v, int weight, Color color,
                       bool root_is_v) const {
    return {{u, v, weight, color, root_is_v}, states_[u].edges + states_[v].edges + 1};
  }

  void note_if_worst(Reached next) {
    const RecipeStep& step = next.step;
    // A color too high to follow is a lower bound, but its loads would not fit in a certificate.
    if (step.color > highest_followed_color) return;
    if (std::pair(step.color, -next.edges) <= std::pair(worst_.step.color, -worst_.edges)) return;
    const BinRooms& rooms = states_[step.root_is_v ? step.v : step.u].step.state.rooms;
    next.step.state.rooms = rooms_after(rooms, step.weight).front();
    worst_ = std::move(next);
  }

  /// Takes each edge that the table allows. Returns whether that changed any state.
  bool follow_answers(const Table& table) {
    std::vector<std::size_t> partners;
    partners.reserve(table.ends.size());
    for (const End end : table.ends) {
      partners.push_back(smallest_with_room(end, table.weight).value_or(0));
    }
    std::vector<std::size_t> by_size(partners.size());
    std::iota(by_size.begin(), by_size.end(), 0);
    std::ranges::stable_sort(by_size, {},
                             [&](std::size_t end) { return states_[partners[end]].edges; });

    bool has_changed = false;
    for (std::size_t own = 0; own < table.ends.size(); ++own) {
      spend(1 + std::ssize(table.ends) / 50);
      std::vector<bool> is_taken(worst_.step.color + 1);
      for (const std::size_t other : by_size) {
        for (const bool own_is_v : {false, true}) {
          const Color color = table.colors[own_is_v ? place_of(other, own) : place_of(own, other)];
          if (is_taken[color]) continue;
          is_taken[color] = true;
          const bool changes =
              take_edge(table.ends[own], partners[other], table.weight, color, own_is_v);
          has_changed = has_changed || changes;
        }
      }
    }
    return has_changed;
  }

  bool take_edge(End end, std::size_t partner, int weight, Color color, bool own_is_v) {
    Loads loads = end->first;
    if (loads.size() < color) loads.resize(color);
    loads[color - 1] += weight;
    bool has_changed = false;
    for (const auto& [rooms, own] : end->second) {
      for (BinRooms& after : rooms_after(rooms, weight)) {
        spend(1 + std::ssize(loads) / 50);
        Reached how = own_is_v ? step_between(partner, own, weight, color, true)
                               : step_between(own, partner, weight, color, false);
        note_if_worst(how);
        has_changed = reach({loads, std::move(after)}, std::move(how)) || has_changed;
      }
    }
    return has_changed;
  }

  void spend(std::int64_t steps) {
    if (!budget_.spend(steps)) throw PairsStopped{Ending::out_of_time};
    if (bytes_ > options_.most_bytes) throw PairsStopped{Ending::out_of_memory};
  }

  /// Turns the numbers of states into those of trees. A step's two trees are smaller than its own,
  /// so the recursion ends.
  std::size_t write_down(RecipeStep step) {
    for (std::size_t* state : {&step.u, &step.v}) {
      if (!trees_.contains(*state)) trees_[*state] = write_down(states_[*state].step);
      *state = trees_[*state];
    }
    result_.steps.push_back(std::move(step));
    return result_.steps.size();
  }

  void list_states_and_answers() {
    for (const auto& [loads, by_rooms] : ends_) {
      for (const auto& entry : by_rooms) {
        const auto is_better = [&](const auto& other) {
          return dominates(other.first, entry.first);
        };
        if (std::ranges::none_of(by_rooms, is_better)) {
          result_.closed_set.push_back({loads, entry.first});
        }
      }
    }
    for (const Table& table : tables_) {
      std::vector<std::size_t> in_order;
      for (const Ends::value_type& end : ends_) {
        if (table.places.contains(&end)) in_order.push_back(table.places.at(&end));
      }
      for (const std::size_t u : in_order) {
        Coloring& row = result_.answers.emplace_back();
        for (const std::size_t v : in_order) row.push_back(table.colors[place_of(u, v)]);
      }
    }
  }

  const BatchRule& rule_;
  WorstScope scope_;
  Budget& budget_;
  const WorstOptions& options_;
  Random random_{budget_.seed()};
  /// State 0 is the bare vertex.
  std::vector<Reached> states_;
  Ends ends_;
  std::vector<Table> tables_;
  Reached worst_;
  std::size_t bytes_ = 0;
  std::size_t questions_ = 0;
  std::map<std::size_t, std::size_t> trees_{{0, 0}};
  Closure result_;
};

}  // namespace

Closure close_all_pairs(const BatchRule& rule, const WorstScope& scope, Budget& budget,
                        const WorstOptions& options) {
  return PairClosure(rule, scope, budget, options).run();
}

}  // namespace wec::detail
