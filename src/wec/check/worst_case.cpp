// spec/worst-cases.md proves that what is checked here is enough.
#include "wec/check/worst_case.hpp"

#include <algorithm>
#include <bit>
#include <functional>
#include <map>
#include <numeric>
#include <set>
#include <stdexcept>
#include <string>
#include <unordered_map>

#include <fmt/format.h>

#include "wec/core/detail/text.hpp"

namespace wec {
namespace {

/// No rule is followed beyond this color, since each state lists the loads of all lower ones.
constexpr Color highest_checked_color = 100'000;

using detail::RecordedAnswer;

struct Flaw : std::runtime_error {
  using std::runtime_error::runtime_error;
};
struct CheckRanOut : std::exception {};

std::string text_of(const VertexState& state) {
  const auto number = [](std::int64_t each) { return std::to_string(each); };
  return fmt::format("\"{}; {}\"", detail::join(state.loads, " ", number),
                     detail::join(state.rooms, " ", number));
}

std::int64_t load_in(const Loads& loads, Color color) {
  return color <= loads.size() ? loads[color - 1] : 0;
}

int total_room_of(const VertexState& state) {
  return std::reduce(state.rooms.begin(), state.rooms.end());
}

void add_load(Loads& loads, int weight, Color color) {
  if (loads.size() < color) loads.resize(color);
  loads[color - 1] += weight;
}

/// Puts the weight into the bin with this index. The rooms stay sorted, the largest first.
void take_room(std::vector<int>& rooms, int weight, std::size_t bin) {
  rooms[bin] -= weight;
  for (; bin + 1 < rooms.size() && rooms[bin] < rooms[bin + 1]; ++bin) {
    std::swap(rooms[bin], rooms[bin + 1]);
  }
}

class WorstCaseChecker {
 public:
  WorstCaseChecker(const WorstCaseCertificate& certificate, Budget& budget)
      : given_(certificate), scope_(certificate.scope), budget_(budget) {}

  Interval check() {
    if (!scope_.is_valid()) throw Flaw("m, the grid or the limits on the weights are out of range");
    bare_ = {{}, std::vector(static_cast<std::size_t>(scope_.m), scope_.grid)};
    // The rows are laid out by the closed set, so without one they would answer no known question.
    if (given_.closed_set.empty() && !given_.answers.empty()) {
      throw Flaw("there are answers, but no closed set that says what they were asked");
    }
    Interval shown{0, Interval::unbounded};
    if (!given_.closed_set.empty()) shown.upper = check_closed_set();
    shown.lower = check_recipe();
    if (shown != given_.colors) {
      throw Flaw(fmt::format("the worst case is stated as {}, but the evidence shows {}",
                             given_.colors.text(), shown.text()));
    }
    return shown;
  }

  /// Requires that `check` has passed.
  void for_each_answer(const std::function<void(const RecordedAnswer&)>& visit) const {
    for (const auto& [question, color] : recipe_answers_) {
      visit({std::get<0>(question), std::get<1>(question), std::get<2>(question), color});
    }
    for (const auto& [u, u_place] : answer_places_) {
      for (auto v = answer_places_.lower_bound({u.first, {}});
           v != answer_places_.end() && v->first.first == u.first; ++v) {
        visit({u.first, u.second, v->first.second, given_.answers[u_place.row][v->second.column]});
      }
    }
  }

 private:
  bool has_room(const Loads& loads, Color color, int weight) const {
    return 1 <= color && color <= highest_checked_color &&
           load_in(loads, color) + weight <= scope_.grid;
  }
  void spend(std::int64_t steps) {
    if (!budget_.spend(steps)) throw CheckRanOut();
  }

  // The lower end.

  /// Returns the highest color of any step.
  Color check_recipe() {
    std::vector<const VertexState*> roots{&bare_};
    Color highest = 0;
    for (const RecipeStep& step : given_.recipe) {
      spend(1);
      const auto require = [&](bool is_sound, std::string_view flaw) {
        if (!is_sound) throw Flaw(fmt::format("step {} of the recipe {}", roots.size(), flaw));
      };
      require(step.u < roots.size() && step.v < roots.size(), "uses a tree that is not made yet");
      require(scope_.lightest <= step.weight && step.weight <= scope_.heaviest,
              "has a weight outside the scope");
      const VertexState& u = *roots[step.u];
      const VertexState& v = *roots[step.v];
      require(step.weight <= std::min(u.rooms.front(), v.rooms.front()),
              "needs more than m bins at an end");
      require(
          has_room(u.loads, step.color, step.weight) && has_room(v.loads, step.color, step.weight),
          "overfills its color");
      require(step.color == color_of_rule(step, u.loads, v.loads),
              "has another color than the rule gives");
      require(leads_to(step.root_is_v ? v : u, step), "does not lead to the state that it names");
      roots.push_back(&step.state);
      highest = std::max(highest, step.color);
    }
    return highest;
  }

  static bool leads_to(const VertexState& root, const RecipeStep& step) {
    for (std::size_t bin = 0; bin < root.rooms.size() && root.rooms[bin] >= step.weight; ++bin) {
      VertexState next = root;
      add_load(next.loads, step.weight, step.color);
      take_room(next.rooms, step.weight, bin);
      if (next == step.state) return true;
    }
    return false;
  }

  Color color_of_rule(const RecipeStep& step, const Loads& at_u, const Loads& at_v) {
    if (given_.is_first_fit) {
      Color color = 1;
      while (std::max(load_in(at_u, color), load_in(at_v, color)) + step.weight > scope_.grid) {
        ++color;
      }
      return color;
    }
    // Without a closed set, the recipe is all that is known of the rule. It must only agree with
    // itself.
    if (given_.closed_set.empty()) {
      return recipe_answers_.try_emplace({step.weight, at_u, at_v}, step.color).first->second;
    }
    const auto u = answer_places_.find({step.weight, at_u});
    const auto v = answer_places_.find({step.weight, at_v});
    if (u == answer_places_.end() || v == answer_places_.end()) return no_color;
    return given_.answers[u->second.row][v->second.column];
  }

  // The upper end.

  /// Returns the highest color of any edge between two states of the set.
  Color check_closed_set() {
    for (const VertexState& state : given_.closed_set) {
      spend(1);
      require_well_formed(state);
      listed_[key_of(state.loads, total_room_of(state))].push_back(state.rooms.data());
    }
    if (!is_among(bare_.rooms, rooms_listed_with({}, total_room_of(bare_)))) {
      throw Flaw("the closed set lacks the state of a bare vertex");
    }
    for (int weight = scope_.lightest; weight <= scope_.heaviest; ++weight) {
      if (given_.is_first_fit) {
        follow_first_fit(weight);
      } else {
        follow_answers(weight);
      }
    }
    if (rows_used_ != given_.answers.size()) throw Flaw("there are more answers than questions");
    return highest_;
  }

  void require_well_formed(const VertexState& state) const {
    const auto is_in_range = [&](std::int64_t each) { return 0 <= each && each <= scope_.grid; };
    if (std::ssize(state.rooms) != scope_.m ||
        !std::ranges::is_sorted(state.rooms, std::greater()) ||
        !std::ranges::all_of(state.rooms, is_in_range) ||
        !std::ranges::all_of(state.loads, is_in_range) ||
        (!state.loads.empty() && state.loads.back() == 0)) {
      throw Flaw(text_of(state) + " is not the state of a vertex");
    }
  }

  /// The loads, and then the total room. First-Fit asks only whether a color has room. So a load
  /// that could take all that the vertex can still get is as good as none, and counts as 0.
  const std::u16string& key_of(const Loads& loads, int total_room) {
    key_.clear();
    for (const std::int64_t load : loads) {
      const bool never_refuses = given_.is_first_fit && load + total_room <= scope_.grid;
      key_ += static_cast<char16_t>(never_refuses ? 0 : load);
    }
    while (key_.ends_with(u'\0')) key_.pop_back();
    // The total can be too large for one letter.
    key_ += static_cast<char16_t>(total_room / scope_.grid);
    return key_ += static_cast<char16_t>(total_room % scope_.grid);
  }

  /// The rooms of each listed state that has this key.
  std::span<const int* const> rooms_listed_with(const Loads& loads, int total_room) {
    const auto found = listed_.find(key_of(loads, total_room));
    if (found == listed_.end()) return {};
    return found->second;
  }

  /// A listed state stands for another if it has the same key and can take whatever the other can.
  bool is_among(const std::vector<int>& rooms, std::span<const int* const> listed) {
    const auto is_equal = [&](const int* each) {
      return std::equal(rooms.begin(), rooms.end(), each);
    };
    if (std::ranges::any_of(listed, is_equal)) return true;
    return std::ranges::any_of(listed, [&](const int* each) {
      spare_rooms_.assign(each, each + scope_.m);
      return can_hold(spare_rooms_, rooms);
    });
  }

  /// Whether the pieces, largest first, can be packed into the rooms.
  bool can_hold(std::vector<int>& rooms, std::span<const int> pieces) {
    if (pieces.empty() || pieces.front() == 0) return true;
    spend(1);
    for (int& room : rooms) {
      if (room < pieces.front()) continue;
      room -= pieces.front();
      const bool holds_the_rest = can_hold(rooms, pieces.subspan(1));
      room += pieces.front();
      if (holds_the_rest) return true;
    }
    return false;
  }

  /// Requires that the edge leads into the set, whichever bin takes it.
  void follow(const VertexState& state, int weight, Color color) {
    highest_ = std::max(highest_, color);
    next_.loads = state.loads;
    add_load(next_.loads, weight, color);
    const auto listed = rooms_listed_with(next_.loads, total_room_of(state) - weight);
    for (std::size_t bin = 0; bin < state.rooms.size() && state.rooms[bin] >= weight; ++bin) {
      if (bin > 0 && state.rooms[bin] == state.rooms[bin - 1]) continue;
      spend(1);
      next_.rooms = state.rooms;
      take_room(next_.rooms, weight, bin);
      if (!is_among(next_.rooms, listed)) {
        throw Flaw(fmt::format("the set is not closed: an edge of weight {}/{} can take {} to {}",
                               weight, scope_.grid, text_of(state), text_of(next_)));
      }
    }
  }

  /// The colors without room for the weight, as bits.
  std::uint64_t refusals_of(const VertexState& state, int weight) const {
    if (state.loads.size() > 64) throw Flaw("a closed set for First-Fit may have only 64 colors");
    std::uint64_t refusals = 0;
    for (std::size_t i = 0; i < state.loads.size(); ++i) {
      if (state.loads[i] + weight > scope_.grid) refusals |= std::uint64_t{1} << i;
    }
    return refusals;
  }

  /// First-Fit's color depends only on what each end refuses. So it is enough to pair the different
  /// refusals, of which there are far fewer than states.
  void follow_first_fit(int weight) {
    std::unordered_map<std::uint64_t, std::vector<Color>> colors_by_refusals;
    for (const VertexState& state : given_.closed_set) {
      if (state.rooms.front() >= weight) colors_by_refusals[refusals_of(state, weight)];
    }
    std::vector<std::uint64_t> all;
    all.reserve(colors_by_refusals.size());
    for (const auto& entry : colors_by_refusals) all.push_back(entry.first);
    for (auto& [own, colors] : colors_by_refusals) {
      spend(1 + std::ssize(all) / 1000);
      std::array<bool, 65> can_be_first{};
      for (const std::uint64_t other : all) {
        can_be_first.at(static_cast<std::size_t>(std::countr_one(own | other))) = true;
      }
      for (Color color = 1; color <= can_be_first.size(); ++color) {
        if (can_be_first.at(color - 1)) colors.push_back(color);
      }
    }
    // In the order of the list, states that are alike come together, which halves the time.
    for (const VertexState& state : given_.closed_set) {
      if (state.rooms.front() < weight) continue;
      for (const Color color : colors_by_refusals[refusals_of(state, weight)]) {
        follow(state, weight, color);
      }
    }
  }

  void follow_answers(int weight) {
    std::map<Loads, std::vector<const VertexState*>> with_room;
    for (const VertexState& state : given_.closed_set) {
      if (state.rooms.front() >= weight) with_room[state.loads].push_back(&state);
    }
    std::vector<const Loads*> ends;
    for (const VertexState& state : given_.closed_set) {
      const AnswerPlace place{rows_used_ + ends.size(), ends.size()};
      if (with_room.contains(state.loads) &&
          answer_places_.try_emplace({weight, state.loads}, place).second) {
        ends.push_back(&state.loads);
      }
    }
    std::vector<std::set<Color>> colors(ends.size());
    for (std::size_t u = 0; u < ends.size(); ++u, ++rows_used_) {
      spend(1 + std::ssize(ends) / 50);
      if (rows_used_ >= given_.answers.size() || given_.answers[rows_used_].size() != ends.size()) {
        throw Flaw(fmt::format("row {} of the answers does not have one for each of {} states",
                               rows_used_ + 1, ends.size()));
      }
      for (std::size_t v = 0; v < ends.size(); ++v) {
        const Color color = given_.answers[rows_used_][v];
        if (!has_room(*ends[u], color, weight) || !has_room(*ends[v], color, weight)) {
          throw Flaw(fmt::format("answer {} in row {} overfills its color", v + 1, rows_used_ + 1));
        }
        colors[u].insert(color);
        colors[v].insert(color);
      }
    }
    for (std::size_t end = 0; end < ends.size(); ++end) {
      for (const Color color : colors[end]) {
        for (const VertexState* state : with_room[*ends[end]]) follow(*state, weight, color);
      }
    }
  }

  /// Where the answers are for some loads as u, and where in such a row for them as v.
  struct AnswerPlace {
    std::size_t row = 0;
    std::size_t column = 0;
  };

  const WorstCaseCertificate& given_;
  WorstScope scope_;
  Budget& budget_;
  VertexState bare_;
  // These three are kept between edges only to save allocations.
  VertexState next_;
  std::u16string key_;
  std::vector<int> spare_rooms_;
  Color highest_ = 0;
  std::unordered_map<std::u16string, std::vector<const int*>> listed_;
  std::size_t rows_used_ = 0;
  std::map<std::pair<int, Loads>, AnswerPlace> answer_places_;
  std::map<std::tuple<int, Loads, Loads>, Color> recipe_answers_;
};

}  // namespace

Verification verify(const WorstCaseCertificate& certificate, Budget& budget) {
  return detail::verify_and_visit(certificate, budget, {});
}

Verification detail::verify_and_visit(const WorstCaseCertificate& certificate, Budget& budget,
                                      const std::function<void(const RecordedAnswer&)>& visit) {
  try {
    WorstCaseChecker checker(certificate, budget);
    const Interval shown = checker.check();
    if (visit) checker.for_each_answer(visit);
    return {Verification::Outcome::verified, shown, ""};
  } catch (const Flaw& flaw) {
    return {Verification::Outcome::rejected, {}, flaw.what()};
  } catch (const CheckRanOut&) {
    return {Verification::Outcome::undecided, {}, "the check did not end within the limits"};
  }
}

}  // namespace wec
