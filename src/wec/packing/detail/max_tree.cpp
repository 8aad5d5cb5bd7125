#include "wec/packing/detail/max_tree.hpp"

#include <algorithm>
#include <utility>

#include "wec/core/weight_gmp.hpp"

namespace wec::detail {
namespace {

constexpr std::size_t group_size = 16;

/// The even grades are the multiples of 1/this. Common decimals and fractions are among them.
constexpr std::int64_t grade_steps = 30'000;

}  // namespace

Grade grade_of(const Weight& weight) {
  std::int64_t scaled = 0;
  if (WeightAccess::is_small(weight) &&
      !__builtin_mul_overflow(WeightAccess::numerator(weight), grade_steps, &scaled)) {
    const std::int64_t denominator = WeightAccess::denominator(weight);
    return static_cast<Grade>(2 * (scaled / denominator) + (scaled % denominator == 0 ? 0 : 1));
  }
  const Weight steps = weight * grade_steps;
  return static_cast<Grade>(2 * steps.floor().to_integer() + (steps.is_whole() ? 0 : 1));
}

bool MaxTree::Row::is_top() const { return size <= group_size; }
MaxTree::Row MaxTree::Row::above() const { return {start + size, size / group_size}; }

Weight MaxTree::operator[](std::size_t index) const {
  const Grade grade = grades_[index];
  // An empty bin gets a plain 1, so that sums with it keep their own denominator.
  if (grade == 2 * grade_steps) return 1;
  return grade % 2 == 0 ? Weight(grade / 2, grade_steps) : weights_[index];
}

std::size_t MaxTree::first_at_least(const GradedWeight& wanted, std::size_t first) const {
  return search({0, size_}, first, wanted);
}

/// Looks at the rest of the group that `first` is in. If that fails, the row above names the next
/// group that has such a weight.
std::size_t MaxTree::search(Row row, std::size_t first, const GradedWeight& wanted) const {
  std::size_t index = first;
  if (row.is_top() || first % group_size != 0) {
    const std::size_t end = std::min(row.size, (first / group_size + 1) * group_size);
    while (index < end && !is_at_least(row.start + index, wanted)) ++index;
    if (index < end || end == row.size) return index;
  }
  index = search(row.above(), index / group_size, wanted) * group_size;
  while (index < row.size && !is_at_least(row.start + index, wanted)) ++index;
  return index;
}

void MaxTree::lower(std::size_t index, Weight weight) {
  const Grade before = std::exchange(grades_[index], grade_of(weight));
  if (grades_[index] % 2 != 0) weights_[index] = std::move(weight);
  for (Row row{0, size_}; !row.is_top(); row = row.above()) {
    index /= group_size;
    // If the group had a larger weight than the one that fell, nothing above it changes.
    if (grades_[row.above().start + index] > before) return;
    summarize(row, index);
  }
}

void MaxTree::raise(std::size_t index, Weight weight) {
  grades_[index] = grade_of(weight);
  weights_[index] = std::move(weight);
  for (Row row{0, size_}; !row.is_top(); row = row.above()) summarize(row, index /= group_size);
}

/// Each row gives the entries after its last whole group, and the row above stands for the rest.
Weight MaxTree::largest_before(std::size_t count) const {
  Weight largest;
  for (Row row{0, size_}; count > 0; row = row.above()) {
    const std::size_t whole_groups = row.is_top() ? 0 : count / group_size;
    for (std::size_t index = whole_groups * group_size; index < count; ++index) {
      largest = std::max(largest, (*this)[row.start + index]);
    }
    count = whole_groups;
  }
  return largest;
}

/// Sets the entry above a group of this row to the largest in the group.
void MaxTree::summarize(Row row, std::size_t group) {
  const std::size_t first = row.start + group * group_size;
  Grade most = 0;
  for (std::size_t i = first; i < first + group_size; ++i) most = std::max(most, grades_[i]);
  const std::size_t above = row.above().start + group;
  grades_[above] = most;
  if (most % 2 == 0) return;
  const Weight* largest = nullptr;
  for (std::size_t i = first; i < first + group_size; ++i) {
    if (grades_[i] == most && (largest == nullptr || weights_[i] > *largest)) {
      largest = &weights_[i];
    }
  }
  weights_[above] = *largest;
}

void MaxTree::widen(std::size_t size) {
  Row top{0, size};
  while (!top.is_top()) top = top.above();
  weights_.resize(top.start + top.size);
  // The old summaries are dropped first, since the new entries take their place.
  grades_.resize(size_);
  grades_.resize(top.start + top.size, 2 * grade_steps);
  size_ = size;
  for (Row row{0, size}; !row.is_top(); row = row.above()) {
    for (std::size_t group = 0; group < row.above().size; ++group) summarize(row, group);
  }
}

}  // namespace wec::detail
