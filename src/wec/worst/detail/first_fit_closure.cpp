// Closes First-Fit's states without trying all pairs.
//
// Each edge takes room, so the states fall into levels by their total room, and a pass builds the
// levels from the bare vertex down. A state may turn out to be a partner that earlier levels did
// not know of, and then another pass is needed. The first passes try only a few weights, and keep
// only the most promising states of each level. They are quick, find most partners, and give a good
// lower bound if time runs out. The set is closed once a pass leaves nothing out and learns no new
// move.
#include <algorithm>
#include <cmath>
#include <future>
#include <map>
#include <new>
#include <set>
#include <unordered_map>

#include <fmt/format.h>

#include "wec/core/interruption.hpp"
#include "wec/core/random.hpp"
#include "wec/worst/detail/level.hpp"
#include "wec/worst/detail/promising.hpp"

namespace wec::detail {
namespace {

using Ending = DecidedWorstCase::Ending;
using Key = KeyLayout::Key;

/// A level is built in two halves, by the hash of the keys, so that two threads need no lock. The
/// number is fixed, since the order of the states and so the witness depend on it.
constexpr std::size_t halves = 2;
constexpr std::size_t least_work_for_threads = 20'000;
constexpr std::size_t first_width = 64;
constexpr std::size_t widening = 8;
constexpr int most_passes_in_a_row = 8;
/// A pass with this few states is repeated for as long as it finds something.
constexpr std::size_t few_states = 20'000;

/// A pass that leaves states out anyway also leaves out trees that would be too large to list.
constexpr float most_edges_in_a_quick_pass = 1e6F;

struct ClosureStopped {
  Ending ending;
};

/// What can happen to an edge of one weight at an end with given refusals.
struct Moves {
  struct Move {
    std::uint8_t color = 0;
    float partner_edges = 0;
    bool operator==(const Move&) const = default;
  };
  std::vector<Move> each;
  /// The size of the smallest tree with these refusals that has been offered as a partner.
  float offered_edges = HUGE_VALF;
};

struct PartnerOffer {
  int weight = 0;
  std::uint32_t index = 0;
  ColorBits refusals = 0;
};

/// What one thread keeps to itself.
struct Half {
  /// For each weight, and all the refusals that this pass has met.
  std::vector<std::unordered_map<ColorBits, Moves>> moves;
  std::vector<PartnerOffer> offers;
  /// The step to the highest color in this level, with the smallest tree among those.
  LevelEntry highest;
};

bool is_worse(const LevelEntry& left, const LevelEntry& right) {
  return std::pair(left.color, -left.edges) > std::pair(right.color, -right.edges);
}

class FirstFitClosure {
 public:
  FirstFitClosure(const WorstScope& scope, Budget& budget, const WorstOptions& options)
      : scope_(scope),
        budget_(budget),
        options_(options),
        // One color beyond the proved 5m - 4 is followed, so that the result does not rest on that.
        layout_(scope.grid, std::min(static_cast<Color>(5 * scope.m - 3), colors_in_bits)),
        partners_(at(scope.grid) + 1, Partners(layout_.colors())) {
    for (Partners& each : partners_) each.add({});
  }

  Closure run() && {
    try {
      close();
      if (options_.keeps_closed_set || options_.checks_closed_set) list_states();
    } catch (const ClosureStopped& stopped) {
      result_.ending = stopped.ending;
    } catch (const std::bad_alloc&) {
      result_.ending = Ending::out_of_memory;
    }
    if (result_.ending != Ending::closed) result_.closed_set = {};
    return std::move(result_);
  }

 private:
  static std::size_t at(int number) { return static_cast<std::size_t>(number); }
  int top_room() const { return scope_.m * scope_.grid; }
  const std::uint64_t* key_of(const Level& level, std::size_t index) const {
    return &level.keys[index * layout_.words()];
  }

  void close() {
    for (const int coarse_grid : {2, 3, 4, 6, 10, 12, 20, 60}) {
      if (coarse_grid >= scope_.grid) break;
      choose_weights(coarse_grid);
      repeat_passes();
    }
    choose_weights(scope_.grid);
    for (repeat_passes(); was_cut_ || has_new_moves_; repeat_passes()) {
      if (was_cut_) width_ *= widening;
    }
  }

  /// The weights of the scope that lie nearest below the multiples of 1/`grid`.
  void choose_weights(int grid) {
    weights_.clear();
    for (int part = 1; part <= grid; ++part) {
      weights_.insert(std::clamp(part * scope_.grid / grid, scope_.lightest, scope_.heaviest));
    }
  }

  /// Runs one pass, and some more if they are quick and find something.
  void repeat_passes() {
    for (int passes = 0; passes < most_passes_in_a_row; ++passes) {
      run_pass();
      // Once the proved bound is met, only a certificate is worth a long closure.
      if (worst_.color == 5 * scope_.m - 4 && result_.states > few_states &&
          !options_.keeps_closed_set) {
        throw ClosureStopped{Ending::meets_proved_bound};
      }
      if (!has_new_moves_ && !has_smaller_trees_) return;
      if (result_.states > few_states) return;
    }
  }

  void run_pass() {
    has_new_moves_ = has_smaller_trees_ = was_cut_ = false;
    trees_.clear();
    for (Half& half : halves_) half.moves.assign(partners_.size(), {});
    bytes_ = 0;
    pass_seed_ = random_.below(UINT64_MAX);
    result_.states = 1;
    levels_.assign(at(top_room()) + 1, {});
    levels_.back() = {{BinRooms(at(scope_.m), scope_.grid)},
                      {LevelEntry()},
                      std::vector<std::uint64_t>(layout_.words())};
    for (int room = top_room() - scope_.lightest; room >= 0; --room) {
      if (!build_level(room)) continue;
      learn_from_level(room);
      Level& level = levels_[at(room)];
      if (level.entries.size() > width_) {
        was_cut_ = true;
        level =
            most_promising(level, {layout_, scope_.grid, weights_, width_, pass_seed_}, random_);
      }
      bytes_ += level.bytes();
      result_.states += level.entries.size();
      budget_.report(fmt::format("{} colors or more; {} states in this pass, which is {}% done",
                                 worst_.color, result_.states, 100 - 100 * room / top_room()));
    }
  }

  /// For each packing of a level above, the packings of the new level that an edge leads to.
  using NextPackings = std::vector<std::vector<std::uint32_t>>;

  /// Returns false if no edge leads to this level.
  bool build_level(int room) {
    Level& level = levels_[at(room)];
    std::map<int, NextPackings> next;
    std::map<BinRooms, std::uint32_t> numbers;
    std::size_t work = 0;
    for (const int weight : weights_) {
      if (room + weight > top_room()) break;
      const Level& above = levels_[at(room + weight)];
      work += above.entries.size();
      for (const BinRooms& packing : above.packings) {
        std::vector<std::uint32_t>& leads_to = next[weight].emplace_back();
        for (BinRooms& after : rooms_after(packing, weight)) {
          const auto [place, is_new] = numbers.try_emplace(std::move(after), numbers.size());
          if (is_new) level.packings.push_back(place->first);
          leads_to.push_back(place->second);
        }
        if (!budget_.spend(std::ssize(leads_to))) throw ClosureStopped{Ending::out_of_time};
      }
    }

    if (level.packings.empty()) return false;

    const auto build_half = [&](std::size_t half, Budget clock) {
      LevelBuilder builder(layout_.words(), level.packings);
      halves_.at(half).highest = {};
      for (const auto& [weight, packings] : next) {
        add_edges(room, weight, packings, half, builder, clock);
      }
      return builder;
    };
    // If no thread can be started, std::async leaves the work to `get`.
    const std::launch when = work < least_work_for_threads
                                 ? std::launch::deferred
                                 : std::launch::async | std::launch::deferred;
    std::future<LevelBuilder> other =
        std::async(when, Interruption::passed_on(build_half), std::size_t{1}, budget_.apart(1));
    const LevelBuilder first = build_half(0, budget_.apart(1));
    // Only this thread can hear of an interruption, so it keeps asking while it waits.
    while (other.wait_for(std::chrono::milliseconds(20)) == std::future_status::timeout &&
           !Budget::interrupted()) {
    }
    const LevelBuilder second = other.get();
    level.entries.reserve(first.size() + second.size());
    level.keys.reserve((first.size() + second.size()) * layout_.words());
    first.append_to(level);
    second.append_to(level);
    if (!budget_.spend(static_cast<std::int64_t>(work / 3))) {
      throw ClosureStopped{Ending::out_of_time};
    }
    return true;
  }

  /// Adds one half of the states that an edge of this weight leads to from the level above.
  void add_edges(int room, int weight, const NextPackings& next, std::size_t half_number,
                 LevelBuilder& builder, Budget& clock) {
    const Level& above = levels_[at(room + weight)];
    Half& half = halves_.at(half_number);
    // A load of at most this can take all that the vertex can still get, so it counts as 0.
    const int harmless = std::max(scope_.grid - room, 0);
    for (std::uint32_t index = 0; index < above.entries.size(); ++index) {
      if (index % 4096 == 0) check_limits(builder, clock);
      const LevelEntry& from = above.entries[index];
      if (next[from.packing].empty()) continue;
      const std::uint64_t* old_key = key_of(above, index);
      const ColorBits refusals = layout_.loaded_above(old_key, scope_.grid - weight);
      Moves& moves = moves_for(half, weight, refusals);
      if (half_number == 0 && from.edges < moves.offered_edges) {
        moves.offered_edges = from.edges;
        half.offers.push_back({weight, index, refusals});
      }

      Key key;
      layout_.copy_above(old_key, harmless, key);
      for (const auto& [color, partner_edges] : moves.each) {
        if (was_cut_ && from.edges + partner_edges > most_edges_in_a_quick_pass) continue;
        const int kept = layout_.load(key.data(), color);
        const int load = layout_.load(old_key, color) + weight;
        layout_.set_load(key, color, load <= harmless ? 0 : load);
        const std::uint64_t hash = LevelBuilder::hash(key, layout_.words());
        if ((hash >> 32U) % halves == half_number) {
          LevelEntry entry{0, index, from.edges + 1 + partner_edges,
                           static_cast<std::uint16_t>(weight), color};
          for (const std::uint32_t packing : next[from.packing]) {
            entry.packing = packing;
            builder.add(key, hash, entry);
          }
          if (is_worse(entry, half.highest)) half.highest = entry;
        }
        layout_.set_load(key, color, kept);
      }
    }
  }

  void check_limits(const LevelBuilder& builder, Budget& clock) const {
    if (clock.is_out_of_time()) throw ClosureStopped{Ending::out_of_time};
    // A state takes about four times its final size while it is being collected.
    const std::size_t a_state = 4 * (sizeof(LevelEntry) + layout_.words() * sizeof(std::uint64_t));
    const std::size_t a_step = sizeof(RecipeStep) + at(scope_.m) * sizeof(int);
    if (bytes_ + halves * builder.size() * a_state + result_.steps.size() * a_step >
        options_.most_bytes) {
      throw ClosureStopped{Ending::out_of_memory};
    }
  }

  std::vector<Moves::Move> find_moves(int weight, ColorBits refusals) const {
    std::vector<Moves::Move> moves;
    for (Color color = 1; color <= layout_.colors(); ++color) {
      if (const Partners::Partner* partner = partners_[at(weight)].forcing(color, refusals)) {
        moves.push_back({static_cast<std::uint8_t>(color), partner->edges});
      }
    }
    return moves;
  }

  Moves& moves_for(Half& half, int weight, ColorBits refusals) const {
    const auto [place, is_new] = half.moves[at(weight)].try_emplace(refusals);
    if (is_new) place->second.each = find_moves(weight, refusals);
    return place->second;
  }

  /// Brings the moves up to date with new partners. Both halves know the same refusals, since each
  /// looks at every state.
  void renew_moves(int weight) {
    if (was_cut_) {
      // Another pass is needed anyway, so it does not matter which moves are new.
      for (Half& half : halves_) half.moves[at(weight)] = {};
      has_new_moves_ = true;
      return;
    }
    for (auto& [refusals, known] : halves_.front().moves[at(weight)]) {
      if (!budget_.spend()) throw ClosureStopped{Ending::out_of_time};
      std::vector<Moves::Move> moves = find_moves(weight, refusals);
      if (moves == known.each) continue;
      (moves.size() > known.each.size() ? has_new_moves_ : has_smaller_trees_) = true;
      halves_.back().moves[at(weight)][refusals].each = moves;
      known.each = std::move(moves);
    }
  }

  /// Writes down the recipes of a new worst case and of new partners, while their levels exist.
  void learn_from_level(int room) {
    for (const Half& half : halves_) {
      if (!is_worse(half.highest, worst_)) continue;
      result_.worst_tree = add_step(room, half.highest);
      worst_ = half.highest;
    }
    if (worst_.color == layout_.colors()) throw ClosureStopped{Ending::too_many_colors};
    std::set<int> weights_with_news;
    for (const auto& [weight, index, refusals] : std::exchange(halves_.front().offers, {})) {
      if (!budget_.spend()) throw ClosureStopped{Ending::out_of_time};
      const float edges = levels_[at(room + weight)].entries[index].edges;
      if (!partners_[at(weight)].would_keep(refusals, edges)) continue;
      partners_[at(weight)].add({refusals, edges, tree_of(room + weight, index)});
      weights_with_news.insert(weight);
    }
    for (const int weight : weights_with_news) renew_moves(weight);
  }

  std::size_t tree_of(int room, std::uint32_t index) {
    // The chain of parents may be as long as there are levels, which is too deep for recursion.
    std::vector<std::pair<int, std::uint32_t>> missing;
    for (std::pair place(room, index); place.first != top_room() && !trees_.contains(place);) {
      missing.push_back(place);
      const LevelEntry& entry = levels_[at(place.first)].entries[place.second];
      place = {place.first + entry.weight, entry.parent};
    }
    for (; !missing.empty(); missing.pop_back()) {
      const auto [its_room, its_index] = missing.back();
      const std::size_t tree = add_step(its_room, levels_[at(its_room)].entries[its_index]);
      trees_[missing.back()] = tree;
    }
    return room == top_room() ? 0 : trees_.at({room, index});
  }

  /// Returns the number of the tree that the step makes.
  std::size_t add_step(int room, const LevelEntry& entry) {
    const std::size_t parent = tree_of(room + entry.weight, entry.parent);
    const ColorBits refusals = layout_.loaded_above(
        key_of(levels_[at(room + entry.weight)], entry.parent), scope_.grid - entry.weight);
    const std::size_t partner = partners_[entry.weight].forcing(entry.color, refusals)->tree;
    result_.steps.push_back({.u = parent,
                             .v = partner,
                             .weight = entry.weight,
                             .color = entry.color,
                             .state = {{}, levels_[at(room)].packings[entry.packing]}});
    return result_.steps.size();
  }

  void list_states() {
    // The checker's index takes about this much more for each state.
    const std::size_t to_check = options_.checks_closed_set ? 100 : 0;
    const std::size_t a_state = to_check + sizeof(VertexState) + 32 +
                                sizeof(std::int64_t) * (layout_.colors() + at(scope_.m));
    if (bytes_ + result_.states * a_state > options_.most_bytes) return;
    result_.closed_set.reserve(result_.states);
    for (; !levels_.empty(); levels_.pop_back()) {
      const Level& level = levels_.back();
      for (std::size_t index = 0; index < level.entries.size(); ++index) {
        const std::uint64_t* key = key_of(level, index);
        Loads loads(static_cast<std::size_t>(std::bit_width(layout_.loaded_above(key, 0))));
        for (Color color = 1; color <= loads.size(); ++color) {
          loads[color - 1] = layout_.load(key, color);
        }
        result_.closed_set.push_back(
            {std::move(loads), level.packings[level.entries[index].packing]});
      }
    }
  }

  WorstScope scope_;
  Budget& budget_;
  const WorstOptions& options_;
  KeyLayout layout_;
  /// For each weight.
  std::vector<Partners> partners_;
  std::array<Half, halves> halves_;
  /// The weights that a pass tries.
  std::set<int> weights_;
  /// The most states that a level may keep.
  std::size_t width_ = first_width;
  Random random_{budget_.seed()};
  LevelEntry worst_;
  Closure result_;

  // These belong to the pass.
  /// For each total room.
  std::vector<Level> levels_;
  std::size_t bytes_ = 0;
  /// The number in the recipe of each state that has one, by its room and its index.
  std::map<std::pair<int, std::uint32_t>, std::size_t> trees_;
  std::uint64_t pass_seed_ = 0;
  bool has_new_moves_ = false;
  bool has_smaller_trees_ = false;
  bool was_cut_ = false;
};

}  // namespace

Closure close_first_fit(const WorstScope& scope, Budget& budget, const WorstOptions& options) {
  return FirstFitClosure(scope, budget, options).run();
}

}  // namespace wec::detail
