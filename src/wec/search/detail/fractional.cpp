#include "wec/search/detail/fractional.hpp"

#include <algorithm>
#include <array>
#include <vector>

namespace wec::detail {
namespace {

constexpr std::size_t most_strands = 24;
constexpr std::int64_t most_in_a_color = 8;
using Vector = std::array<double, most_strands>;

/// The most valuable color: by dynamic programming on a spanning forest, for each way to choose the
/// strands that lie off it.
class Pricer {
 public:
  Pricer(std::span<const Strand> strands, std::int64_t capacity) : strands_(strands) {
    Vertex count = 0;
    for (const Strand& strand : strands) count = std::max({count, strand.u + 1, strand.v + 1});
    rooms_.assign(count, capacity);
    below_.resize(count);
    std::vector<bool> is_reached(count);
    std::vector<bool> is_placed(strands.size());
    for (Vertex root = 0; root < count; ++root) {
      if (is_reached[root]) continue;
      roots_.push_back(root);
      grow(root, is_reached, is_placed);
    }
  }

  bool is_cheap() const {
    std::int64_t ways = 1;
    for (const std::size_t chord : chords_) {
      ways *= fitting(chord) + 1;
      if (ways > 64) return false;
    }
    for (const std::vector<Branch>& branches : below_) {
      if (branches.size() > 5) return false;
    }
    for (std::size_t i = 0; i < strands_.size(); ++i) {
      if (fitting(i) > most_in_a_color) return false;
    }
    return true;
  }

  double best_color(const Vector& values, Vector& column) {
    values_ = values;
    best_ = -1;
    choose_chords(0, 0, column);
    return best_;
  }

  std::int64_t work() const { return work_; }

 private:
  struct Branch {
    std::size_t strand;
    Vertex child;
  };

  void grow(Vertex vertex, std::vector<bool>& is_reached, std::vector<bool>& is_placed) {
    is_reached[vertex] = true;
    for (std::size_t i = 0; i < strands_.size(); ++i) {
      const Strand& strand = strands_[i];
      if (is_placed[i] || (strand.u != vertex && strand.v != vertex)) continue;
      is_placed[i] = true;
      const Vertex other = strand.u + strand.v - vertex;
      if (is_reached[other]) {
        chords_.push_back(i);
        continue;
      }
      below_[vertex].push_back({i, other});
      grow(other, is_reached, is_placed);
      upward_.push_back({i, other});
    }
  }

  /// How many of a strand's edges fit at both of its ends.
  std::int64_t fitting(std::size_t i) const {
    const auto& [u, v, weight, copies] = strands_[i];
    return std::min(copies, std::min(rooms_[u], rooms_[v]) / weight);
  }

  void choose_chords(std::size_t index, double value, Vector& column) {
    if (index == chords_.size()) {
      solve_forest(value, column);
      return;
    }
    const std::size_t chord = chords_[index];
    const Strand& strand = strands_[chord];
    for (std::int64_t count = values_[chord] > 0 ? fitting(chord) : 0; count >= 0; --count) {
      counts_[chord] = static_cast<double>(count);
      for (const Vertex end : {strand.u, strand.v}) rooms_[end] -= count * strand.weight;
      choose_chords(index + 1, value + counts_[chord] * values_[chord], column);
      for (const Vertex end : {strand.u, strand.v}) rooms_[end] += count * strand.weight;
    }
  }

  void solve_forest(double value, Vector& column) {
    for (const auto& [strand, child] : upward_) {
      most_[strand] = values_[strand] > 0 ? fitting(strand) : 0;
      for (std::int64_t count = 0; count <= most_[strand]; ++count) {
        under_[strand][static_cast<std::size_t>(count)] =
            static_cast<double>(count) * values_[strand] +
            best_below(child, 0, rooms_[child] - count * strands_[strand].weight, false);
      }
    }
    for (const Vertex root : roots_) value += best_below(root, 0, rooms_[root], false);
    if (value <= best_) return;
    best_ = value;
    for (const Vertex root : roots_) best_below(root, 0, rooms_[root], true);
    column = counts_;
  }

  /// The most value below a vertex, from one of its branches on, within `room`.
  double best_below(Vertex vertex, std::size_t from, std::int64_t room, bool writes_counts) {
    if (from == below_[vertex].size()) return 0;
    const auto [strand, child] = below_[vertex][from];
    const std::int64_t weight = strands_[strand].weight;
    double best = -1;
    std::int64_t best_count = 0;
    for (std::int64_t count = 0; count <= most_[strand] && count * weight <= room; ++count) {
      ++work_;
      const double value = under_[strand][static_cast<std::size_t>(count)] +
                           best_below(vertex, from + 1, room - count * weight, false);
      if (value <= best) continue;
      best = value;
      best_count = count;
    }
    if (writes_counts) {
      counts_[strand] = static_cast<double>(best_count);
      best_below(child, 0, rooms_[child] - best_count * weight, true);
      best_below(vertex, from + 1, room - best_count * weight, true);
    }
    return best;
  }

  std::span<const Strand> strands_;
  std::vector<std::int64_t> rooms_;
  std::vector<Vertex> roots_;
  std::vector<std::vector<Branch>> below_;
  /// The forest's strands, children first.
  std::vector<Branch> upward_;
  std::vector<std::size_t> chords_;

  Vector values_{};
  Vector counts_{};
  std::array<std::int64_t, most_strands> most_{};
  /// By strand and its edges in the color: their value, with the most that fits under them.
  std::array<std::array<double, most_in_a_color + 1>, most_strands> under_{};
  double best_ = 0;
  std::int64_t work_ = 0;
};

/// The simplex method, with the inverse of the basis kept whole.
class Basis {
 public:
  explicit Basis(std::span<const Strand> strands) : size_(strands.size()) {
    for (std::size_t i = 0; i < size_; ++i) {
      inverse_[i][i] = 1;
      // Unequal nudges keep the method from cycling.
      amounts_[i] = static_cast<double>(strands[i].copies) + 1e-7 / static_cast<double>(i + 3);
    }
  }

  Vector duals() const {
    Vector values{};
    for (std::size_t row = 0; row < size_; ++row) add(values, 1, inverse_[row]);
    return values;
  }

  bool enter(const Vector& column) {
    Vector direction{};
    std::size_t out = size_;
    for (std::size_t row = 0; row < size_; ++row) {
      for (std::size_t i = 0; i < size_; ++i) direction[row] += inverse_[row][i] * column[i];
      if (direction[row] > 1e-9 &&
          (out == size_ || amounts_[row] * direction[out] < amounts_[out] * direction[row])) {
        out = row;
      }
    }
    if (out == size_) return false;
    amounts_[out] /= direction[out];
    for (double& entry : inverse_[out]) entry /= direction[out];
    for (std::size_t row = 0; row < size_; ++row) {
      if (row == out) continue;
      amounts_[row] -= direction[row] * amounts_[out];
      add(inverse_[row], -direction[row], inverse_[out]);
    }
    return true;
  }

 private:
  void add(Vector& to, double factor, const Vector& row) const {
    for (std::size_t i = 0; i < size_; ++i) to[i] += factor * row[i];
  }

  std::size_t size_;
  std::array<Vector, most_strands> inverse_{};
  Vector amounts_{};
};

}  // namespace

std::optional<double> fractional_colors(std::span<const Strand> strands, std::int64_t capacity,
                                        std::int64_t& steps) {
  if (strands.size() > most_strands) return std::nullopt;
  Pricer pricer(strands, capacity);
  if (!pricer.is_cheap()) return std::nullopt;
  Basis basis(strands);
  double shown = 0;
  std::int64_t rounds = 0;
  for (Vector column{}; ++rounds < 200;) {
    const Vector values = basis.duals();
    double total = 0;
    for (std::size_t i = 0; i < strands.size(); ++i) {
      total += std::max(values[i], 0.0) * static_cast<double>(strands[i].copies);
    }
    const double most = pricer.best_color(values, column);
    shown = std::max(shown, total / most);
    if (most < 1 + 1e-9 || !basis.enter(column)) break;
  }
  steps += 2 + (pricer.work() + rounds * std::ssize(strands) * std::ssize(strands) / 2) / 150;
  return shown;
}

}  // namespace wec::detail
