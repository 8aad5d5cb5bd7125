// Algorithm 2, with the work done in doubles. A weight is a multiple of 2^-44 between 0 and 1, so
// the weights and their sums are exact.
#include <algorithm>
#include <array>
#include <cstddef>
#include <iterator>
#include <map>
#include <utility>

#include "subjects.hpp"

namespace own_code {
namespace {

constexpr std::int64_t whole_share = std::int64_t{1} << 44;
constexpr int share_types = 12;

/// The type of a weight, counted from 0 for the heaviest.
std::size_t share_type(double share) {
  if (share == 0) return share_types - 1;
  const int per_color = mistake == 18 ? std::min(static_cast<int>(1 / share), share_types)
                                      : static_cast<int>(std::min<double>(1 / share, share_types));
  return static_cast<std::size_t>(per_color) - 1;
}

/// The colors that are open or closed at one vertex, as runs of consecutive colors.
class ColorRuns {
 public:
  /// The least color from this one on that is in no run.
  int next_empty(int color) const {
    const auto after = runs_.upper_bound(color);
    return after == runs_.begin() ? color : std::max(color, std::prev(after)->second);
  }

  int highest() const { return runs_.empty() ? 0 : runs_.rbegin()->second - 1; }

  /// Adds a color that was empty, and joins it to the runs that it touches.
  void insert(int color) {
    int end = color + 1;
    auto after = runs_.upper_bound(color);
    if (after != runs_.end() && after->first == end) {
      end = after->second;
      after = runs_.erase(after);
    }
    if (after != runs_.begin() && std::prev(after)->second == color) {
      std::prev(after)->second = mistake == 19 ? color + 1 : end;
    } else {
      runs_.emplace_hint(after, color, end);
    }
  }

 private:
  /// Each run is its first color and the color after its last.
  std::map<int, int> runs_;
};

/// The two vertices take turns to skip their runs, until neither has to move.
int least_shared_gap(const ColorRuns& a, const ColorRuns& b, int from) {
  int color = a.next_empty(from);
  while (b.next_empty(color) != color) {
    color = a.next_empty(b.next_empty(color));
    if (mistake == 20) return b.next_empty(color);
  }
  return color;
}

struct OpenShare {
  /// The color is 0 until the first edge of the type arrives.
  int color = 0;
  double load = 0;
};

struct VertexPair {
  std::array<OpenShare, share_types> open{};
  /// No color up to this one is empty at both ends, and none can become so again.
  int last_opened = 0;
};

class OnlineHarmonic {
 public:
  int color(const Edge& edge) {
    const double share = static_cast<double>(edge.weight) / static_cast<double>(whole_share);
    const double limit = mistake == 16 ? 1 + 1e-9 : 1;
    VertexPair& pair = pairs_[std::minmax(edge.u, edge.v)];
    OpenShare& open = pair.open.at(share_type(share));
    if (open.color == 0 || open.load + share > limit) open = {open_color(edge, pair), 0};
    open.load += share;
    if (mistake == 17) open.load = static_cast<float>(open.load);
    return open.color;
  }

 private:
  int open_color(const Edge& edge, VertexPair& pair) {
    ColorRuns& at_u = vertices_[edge.u];
    ColorRuns& at_v = vertices_[edge.v];
    int from = pair.last_opened + 1;
    if (mistake == 21 && pair.last_opened != 0) from = std::min(at_u.highest(), at_v.highest()) + 1;
    pair.last_opened = least_shared_gap(at_u, at_v, from);
    at_u.insert(pair.last_opened);
    at_v.insert(pair.last_opened);
    return pair.last_opened;
  }

  std::map<std::pair<std::uint32_t, std::uint32_t>, VertexPair> pairs_;
  std::map<std::uint32_t, ColorRuns> vertices_;
};

std::vector<int> color_online_harmonic(const std::vector<Edge>& edges) {
  OnlineHarmonic colorer;
  std::vector<int> colors;
  colors.reserve(edges.size());
  for (const Edge& edge : edges) colors.push_back(colorer.color(edge));
  return colors;
}

}  // namespace

extern const Subject online_harmonic{"algorithm-2", "harmonic", whole_share, false,
                                     color_online_harmonic};

}  // namespace own_code
