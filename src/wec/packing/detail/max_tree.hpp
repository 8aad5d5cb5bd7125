#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "wec/core/weight.hpp"

namespace wec::detail {

/// A number in [0, 1], rounded to two bytes in a way that keeps the order. Numbers of different
/// grades therefore compare as their grades do. An even grade stands for just one number, and an
/// odd grade for all that lie between its two neighbors, so only those need an exact comparison.
using Grade = std::uint16_t;
Grade grade_of(const Weight& weight);

/// A weight with its grade, so that several searches round it only once. It refers to the weight.
class GradedWeight {
 public:
  GradedWeight(const Weight& weight) : exact_(&weight), grade_(grade_of(weight)) {}
  const Weight& exact() const { return *exact_; }
  Grade grade() const { return grade_; }

 private:
  const Weight* exact_;
  Grade grade_;
};

/// A row of weights that start at 1 and mostly fall, with a search for the next one that is large
/// enough. Above the row are shorter ones, in which an entry is the largest of 16 in the row below.
///
/// A search on a large graph spends its time waiting for memory. So it reads the grades, which take
/// an eighth of the space of the weights and mostly stay in the processor's cache.
class MaxTree {
 public:
  std::size_t size() const { return size_; }
  Weight operator[](std::size_t index) const;
  bool is_at_least(std::size_t index, const GradedWeight& wanted) const {
    const Grade grade = grades_[index];
    if (grade != wanted.grade()) return grade > wanted.grade();
    return grade % 2 == 0 || weights_[index] >= wanted.exact();
  }
  /// The least such index from `first` on, or else the size. It takes O(log size).
  std::size_t first_at_least(const GradedWeight& wanted, std::size_t first) const;

  /// Requires a weight from 0 up to the one that it replaces.
  void lower(std::size_t index, Weight weight);
  /// Requires a weight from the one that it replaces up to 1.
  void raise(std::size_t index, Weight weight);
  /// The largest of the first `count` weights, or 0. It takes O(log size).
  Weight largest_before(std::size_t count) const;
  /// Appends weights of 1. Requires a power of two.
  void widen(std::size_t size);

 private:
  /// Where one row lies in the two vectors.
  struct Row {
    std::size_t start = 0;
    std::size_t size = 0;
    bool is_top() const;
    Row above() const;
  };
  std::size_t search(Row row, std::size_t first, const GradedWeight& wanted) const;
  void summarize(Row row, std::size_t group);

  std::size_t size_ = 0;
  /// The rows, from the longest to the shortest. A weight is kept up only where its grade is odd.
  std::vector<Weight> weights_;
  std::vector<Grade> grades_;
};

}  // namespace wec::detail
