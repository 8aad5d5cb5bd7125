#include "wec/coloring/detail/color_set.hpp"

#include <bit>

namespace wec::detail {
namespace {

constexpr std::uint32_t word_bits = 64;
constexpr std::uint64_t full = UINT64_MAX;

std::uint32_t word_of(Color color) { return (color - 1) / word_bits; }
std::uint64_t bit_of(Color color) { return std::uint64_t{1} << ((color - 1) % word_bits); }

}  // namespace

ColorSet::Runs::const_iterator ColorSet::run_from(std::uint32_t word) const {
  if (runs_.empty() || runs_.back().end <= word) return runs_.end();
  // A run has at least one word, and mostly just one, so counting back from the last finds it.
  const auto first =
      runs_.end() - std::min<std::ptrdiff_t>(runs_.back().end - word, std::ssize(runs_));
  if (first->end > word) return first;
  return std::partition_point(first, runs_.end(), [&](const Run& run) { return run.end <= word; });
}

ColorSet::Run ColorSet::run_at(std::uint32_t word) const {
  const auto run = run_from(word);
  return run != runs_.end() && run->begin <= word ? *run : Run{word, word + 1, 0};
}

bool ColorSet::contains(Color color) const {
  return (run_at(word_of(color)).bits & bit_of(color)) != 0;
}

bool ColorSet::insert(Color color) {
  const std::uint32_t word = word_of(color);
  auto run = runs_.begin() + (run_from(word) - runs_.begin());
  if (run == runs_.end() || run->begin > word) run = runs_.insert(run, {word, word + 1, 0});
  if ((run->bits & bit_of(color)) != 0) return false;
  run->bits |= bit_of(color);
  ++size_;

  const auto absorb_next = [&](Runs::iterator first) {
    const auto next = first + 1;
    if (next != runs_.end() && first->end == next->begin && (first->bits & next->bits) == full) {
      first->end = next->end;
      runs_.erase(next);
    }
  };
  if (run->bits == full) {
    absorb_next(run);
    if (run != runs_.begin()) absorb_next(run - 1);
  }
  return true;
}

Color least_in_neither(const ColorSet& left, const ColorSet& right, Color first) {
  std::uint32_t word = word_of(first);
  auto left_run = left.run_from(word);
  auto right_run = right.run_from(word);
  for (std::uint64_t taken = bit_of(first) - 1;; taken = 0) {
    std::uint32_t next_word = word + 1;
    const auto add_word = [&](auto& run, const ColorSet& set) {
      while (run != set.runs_.end() && run->end <= word) ++run;
      if (run == set.runs_.end() || run->begin > word) return;
      taken |= run->bits;
      next_word = std::max(next_word, run->end);
    };
    add_word(left_run, left);
    add_word(right_run, right);
    if (taken != full) return word * word_bits + static_cast<Color>(std::countr_one(taken)) + 1;
    word = next_word;
  }
}

bool covers(const ColorSet& left, const ColorSet& right, Color first, Color end) {
  // From the top down, and apart from `least_in_neither`, whose answers it checks.
  while (first < end) {
    const std::uint32_t word = word_of(end - 1);
    const ColorSet::Run of_left = left.run_at(word);
    const ColorSet::Run of_right = right.run_at(word);
    std::uint64_t wanted = bit_of(end - 1) | (bit_of(end - 1) - 1);
    if (word == word_of(first)) wanted &= ~(bit_of(first) - 1);
    if (((of_left.bits | of_right.bits) & wanted) != wanted) return false;
    end = std::min(of_left.begin, of_right.begin) * word_bits + 1;
  }
  return true;
}

Color ColorSet::least_absent(Color first) const { return least_in_neither(*this, *this, first); }

}  // namespace wec::detail
