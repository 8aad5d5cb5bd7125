#include "wec/search/detail/dense_hunt.hpp"

#include <algorithm>
#include <array>
#include <bitset>
#include <cmath>
#include <numeric>
#include <tuple>
#include <utility>

#include "wec/generate/random_graphs.hpp"

namespace wec::detail {
namespace {

constexpr std::int64_t most_vertices = 60;

std::int64_t edge_count(const std::vector<Strand>& strands) {
  return std::accumulate(strands.begin(), strands.end(), std::int64_t{0},
                         [](std::int64_t sum, const Strand& each) { return sum + each.copies; });
}

bool touches(const Strand& strand, Vertex vertex) {
  return strand.u == vertex || strand.v == vertex;
}

Vertex vertex_count(const std::vector<Strand>& strands) {
  Vertex count = 0;
  for (const Strand& strand : strands) count = std::max({count, strand.u + 1, strand.v + 1});
  return count;
}

}  // namespace

void DenseHunt::choose_style() {
  const SearchOptions& options = scout_.options();
  // The reach grows slowly, and of three draws the m that needs the least ratio is taken.
  const auto reach = static_cast<std::int64_t>(4 + 2 * std::sqrt(static_cast<double>(epochs_++)));
  const auto draw = [&] {
    return std::max<std::int64_t>(options.min_m, 1) + dice_.between(0, std::min(reach, 40L));
  };
  m_ = draw();
  for (int more = dice_.one_in(2) ? 2 : 0; more > 0; --more) {
    const std::int64_t other = draw();
    const auto needed = [&](std::int64_t m) {
      return (std::floor(scout_.bound({m, 2})) + 1) / static_cast<double>(m);
    };
    if (std::pair(needed(other), -other) < std::pair(needed(m_), -m_)) m_ = other;
  }
  if (dice_.one_in(4)) m_ = std::max<std::int64_t>(options.min_m, 1) + dice_.below(3);

  has_cycles_ = !scout_.needs(GraphClass::forest) && !scout_.needs(GraphClass::simple_forest) &&
                !dice_.one_in(3);
  is_classical_ = has_cycles_ && dice_.one_in(3);
  fills_ = scout_.is_about_optimum() || dice_.one_in(2);
  estimates_ = scout_.is_about_optimum() && !dice_.one_in(5);
  has_ballast_ = scout_.is_about_optimum() && has_cycles_ && !is_classical_ &&
                 options.max_vertices == 0 && dice_.one_in(scout_.has_bundles() ? 8 : 2);
  fills_ = fills_ && !has_ballast_;
  // Without ballast, a simple graph needs more vertices to reach the same m.
  std::int64_t vertices = has_cycles_ ? 2 + dice_.up_to(8) : 20;
  if (!scout_.has_bundles() && !has_ballast_) vertices = m_ + dice_.up_to(3 * m_ + 4);
  if (options.max_vertices != 0) vertices = std::min<std::int64_t>(vertices, options.max_vertices);
  vertices_ = static_cast<Vertex>(std::min(vertices, most_vertices));
}

std::int64_t DenseHunt::random_weight(const Strands& strands) {
  const std::int64_t one = scout_.quarry().capacity;
  if (is_classical_) return one;
  const std::int64_t grain = std::max<std::int64_t>(1, one / 240);
  const std::int64_t used = strands.empty() ? one : dice_.pick(strands).weight;
  const std::int64_t nudge = dice_.one_in(2) ? grain * dice_.between(-4, 4) : 0;
  const std::array choices{used + nudge,
                           one - used + nudge,
                           one - used + nudge,
                           one * dice_.between(1, 240) / 240,
                           one / dice_.between(2, 7) + grain * dice_.between(0, 1),
                           one};
  // Light edges hardly raise the optimum, and make its estimate slow.
  const std::int64_t lightest = std::max(estimates_ ? one / 6 : 0, grain);
  return std::clamp(dice_.pick(choices), lightest, one);
}

/// A new leaf or, if cycles are wanted, any pair.
Strand DenseHunt::random_strand(const Strands& strands) {
  const Vertex count = std::max(vertex_count(strands), 1U);
  Strand strand{dice_.below(count), count, random_weight(strands), dice_.between(1, m_)};
  if (has_cycles_ || count >= vertices_) {
    std::tie(strand.u, strand.v) = random_pair(std::min(count + 2, vertices_), dice_);
  } else if (!strands.empty() && dice_.one_in(6)) {
    const Strand& model = dice_.pick(strands);
    std::tie(strand.u, strand.v) = std::pair(model.u, model.v);
  }
  return strand;
}

void DenseHunt::change(Strands& strands) {
  const std::int64_t one = scout_.quarry().capacity;
  const std::size_t at = strands.empty() ? 0 : dice_.below(strands.size());
  switch (strands.empty() ? 0 : dice_.below(9)) {
    case 0:
      dice_.insert_anywhere(strands, random_strand(strands));
      break;
    case 1: {  // A weight and its complement, meeting at a vertex.
      const Strand first = strands.emplace_back(random_strand(strands));
      Strand second = random_strand(strands);
      second = {dice_.one_in(2) ? first.u : first.v, second.v, one - first.weight, first.copies};
      if (second.weight >= one / 6) strands.push_back(second);
      break;
    }
    case 2:
      strands[at].weight = random_weight(strands);
      break;
    case 3:
      strands[at].copies += dice_.up_to(m_);
      break;
    case 4:
      strands[at].copies -= dice_.up_to(m_);
      break;
    case 5: {  // A weight and its complement move together.
      const std::int64_t from = strands[at].weight;
      const std::int64_t to = from + one * dice_.between(-8, 8) / 240;
      if (std::min(to, one - to) < one / 6) break;
      for (Strand& each : strands) {
        if (each.weight == from || each.weight == one - from) {
          each.weight = each.weight == from ? to : one - to;
        }
      }
      break;
    }
    default:
      change_ends(strands, at);
  }
  std::erase_if(strands, [](const Strand& each) {
    return each.u == each.v || each.copies <= 0 || each.weight <= 0;
  });
}

/// Takes a strand out, and then contracts it, moves one end, or lets it arrive at another time.
void DenseHunt::change_ends(Strands& strands, std::size_t at) {
  Strand strand = strands[at];
  const Vertex count = vertex_count(strands);
  strands.erase(strands.begin() + static_cast<std::ptrdiff_t>(at));
  const int move = dice_.below(scout_.is_about_optimum() ? 3 : 5);
  if (move == 0) {
    const auto [kept, gone] = std::minmax({strand.u, strand.v});
    for (Strand& each : strands) {
      for (Vertex* end : {&each.u, &each.v}) {
        *end = *end == gone ? kept : *end - (*end > gone ? 1 : 0);
      }
    }
    return;
  }
  if (move == 1) (dice_.one_in(2) ? strand.u : strand.v) = dice_.below(count);
  if (move != 2) dice_.insert_anywhere(strands, strand);
}

std::int64_t DenseHunt::bins_at(const Strands& strands, Vertex vertex) {
  for (const Strand& each : strands) {
    if (touches(each, vertex)) packer_.add(each.weight, each.copies);
  }
  return packer_.bins(scout_.quarry().capacity);
}

std::int64_t DenseHunt::neighbors_at(const Strands& strands, Vertex vertex) const {
  std::bitset<2 * most_vertices> neighbors;  // Each vertex may have a leaf of ballast.
  std::int64_t edges = 0;
  for (const Strand& each : strands) {
    if (!touches(each, vertex)) continue;
    neighbors.set(each.u + each.v - vertex);
    edges += each.copies;
  }
  return scout_.has_bundles() ? static_cast<std::int64_t>(neighbors.count()) : edges;
}

bool DenseHunt::fits(const Strands& strands, const Strand& strand) {
  return bins_at(strands, strand.u) <= m_ && bins_at(strands, strand.v) <= m_;
}

bool DenseHunt::is_in_class(const Strands& strands) const {
  const std::vector<GraphClass>& classes = scout_.quarry().claim.classes;
  if (std::ranges::count(classes, GraphClass::any) == std::ssize(classes)) return true;
  std::vector<Edge> edges;
  for (const Strand& strand : strands) edges.push_back({strand.u, strand.v, 1});
  const Graph graph = Graph::from_edges(edges);
  return std::ranges::all_of(classes,
                             [&](GraphClass each) { return wec::is_in_class(graph, each); });
}

/// Adds copies wherever they fit; in a simple graph, edges.
void DenseHunt::fill(Strands& strands) {
  if (scout_.has_bundles()) {
    const std::size_t first = dice_.below(strands.size());
    for (std::size_t i = 0; i < strands.size(); ++i) {
      Strand& strand = strands[(first + i) % strands.size()];
      do {
        ++strand.copies;
      } while (strand.copies <= 6 * m_ && fits(strands, strand));
      --strand.copies;
    }
    return;
  }
  for (Vertex attempt = 0; attempt < 2 * vertices_; ++attempt) {
    Strand strand = random_strand(strands);
    strand.copies = 1;
    const auto is_parallel = [&](const Strand& each) {
      return touches(each, strand.u) && touches(each, strand.v);
    };
    if (std::ranges::any_of(strands, is_parallel)) continue;
    scout_.spend(1 + std::ssize(strands) / 16);
    strands.push_back(strand);
    if (!fits(strands, strand) || !is_in_class(strands)) strands.pop_back();
  }
}

/// Gives each bin that a vertex does not need to a new leaf. That never lowers the optimum, and
/// makes a small graph as tight at a large m as at its own.
DenseHunt::Strands DenseHunt::with_ballast(const Strands& strands) {
  Strands whole = strands;
  const Vertex count = vertex_count(strands);
  for (Vertex vertex = 0, leaf = count; vertex < count; ++vertex) {
    const std::int64_t bins = bins_at(strands, vertex);
    if (bins == 0 || bins == m_) continue;
    whole.push_back({vertex, leaf++, scout_.quarry().capacity, m_ - bins});
  }
  return whole;
}

/// Cuts copies at random until every vertex fits, and then fills.
std::optional<DenseHunt::Candidate> DenseHunt::admit(Strands strands) {
  scout_.spend(3 + std::ssize(strands) * (m_ + 8) / 32);
  for (Strand& strand : strands) strand.copies = scout_.has_bundles() ? strand.copies : 1;
  for (Vertex vertex = 0; vertex < vertex_count(strands); ++vertex) {
    for (std::int64_t bins = 0; (bins = bins_at(strands, vertex)) > m_;) {
      Strand* cut = &dice_.any_of(strands);
      while (!touches(*cut, vertex) || cut->copies == 0) cut = &dice_.any_of(strands);
      cut->copies -= std::max<std::int64_t>(1, cut->copies * (bins - m_) / bins / 2);
    }
  }
  std::erase_if(strands, [](const Strand& each) { return each.copies == 0; });
  if (strands.empty() || vertex_count(strands) > vertices_ || !is_in_class(strands)) {
    return std::nullopt;
  }
  if (fills_) fill(strands);
  Strands whole = has_ballast_ ? with_ballast(strands) : strands;
  if (std::cmp_greater(edge_count(whole), scout_.options().max_edges)) return std::nullopt;

  Size used;
  const Vertex count = vertex_count(strands);
  for (Vertex vertex = 0; vertex < count; ++vertex) {
    used = {std::max(used.m, bins_at(whole, vertex)),
            std::max(used.t, neighbors_at(whole, vertex))};
  }
  return Candidate{std::move(strands), std::move(whole), used};
}

/// In a simple graph only ballast has copies, and each gets a leaf of its own.
Graph DenseHunt::graph_of(const Strands& strands) const {
  std::vector<Edge> edges;
  const bool has_bundles = scout_.has_bundles();
  Vertex leaf = vertex_count(strands);
  for (const auto& [u, v, weight, copies] : strands) {
    const Weight exact(weight, scout_.quarry().capacity);
    for (std::int64_t copy = 0; copy < copies; ++copy) {
      edges.push_back({u, has_bundles || copy == 0 ? v : leaf++, exact});
    }
  }
  return Graph::from_edges(edges);
}

void DenseHunt::judge(std::vector<Candidate>& candidates) {
  std::vector<Graph> graphs;
  std::vector<Candidate*> to_observe;
  const auto rate = [&](Candidate& candidate, double bound) {
    const auto edges = static_cast<std::size_t>(edge_count(candidate.whole));
    const std::size_t more_leaves = scout_.has_bundles() ? 0 : edges - candidate.whole.size();
    scout_.count(vertex_count(candidate.whole) + more_leaves, edges, candidate.used);
    candidate.score =
        (candidate.value - bound) / static_cast<double>(m_) -
        (scout_.has_bundles() ? 0.001 : 0) * static_cast<double>(candidate.strands.size());
    progress_ = std::max(progress_, candidate.value / std::max(1.0, std::floor(bound) + 1));
  };
  for (Candidate& candidate : candidates) {
    std::int64_t steps = 0;
    if (estimates_) {
      candidate.value =
          fractional_colors(candidate.whole, scout_.quarry().capacity, steps).value_or(0);
    }
    scout_.spend(steps);
    if (candidate.value == 0) {
      graphs.push_back(graph_of(candidate.whole));
      to_observe.push_back(&candidate);
      continue;
    }
    const auto colors = static_cast<std::int64_t>(std::ceil(candidate.value - 1e-5));
    double bound = scout_.bound({m_, candidate.used.t});
    if (scout_.may_matter(candidate.used, colors)) {
      const Graph graph = graph_of(candidate.whole);
      bound = scout_.bound(graph, {m_, candidate.used.t});
      scout_.note(graph, candidate.used, colors);
    }
    rate(candidate, bound);
  }
  if (graphs.empty()) return;
  const std::vector<Observation> seen = scout_.observe(graphs);
  for (std::size_t i = 0; i < graphs.size(); ++i) {
    Candidate& candidate = *to_observe[i];
    candidate.value = static_cast<double>(seen[i].value);
    scout_.note(graphs[i], candidate.used, seen[i].value);
    rate(candidate, scout_.bound(graphs[i], {m_, candidate.used.t}));
  }
}

void DenseHunt::run_epoch(std::int64_t steps) {
  const std::int64_t last_step = scout_.spent() + steps;
  choose_style();
  const double heat = dice_.log_uniform(0.001, estimates_ ? 0.01 : 0.05);
  Candidate current{.strands = {}, .score = -HUGE_VAL};
  // The best simple graphs are too large to take ballast.
  if (!best_.empty() && dice_.one_in(2) && (!has_ballast_ || scout_.has_bundles())) {
    // The best for another m, mostly one with a high ratio, stretched to this one.
    const auto& [from, start] = *std::ranges::max_element(best_, {}, [&](const auto& entry) {
      const std::uint64_t noise =
          mix(static_cast<std::uint64_t>(entry.first * 1'000'003 + epochs_));
      return entry.second.value / static_cast<double>(entry.first) *
             (1 + static_cast<double>(noise % 100) / 1000);
    });
    current.strands = start.strands;
    for (Strand& each : current.strands) each.copies = dice_.scale(each.copies, ratio(m_, from));
    vertices_ = std::max(vertices_, vertex_count(current.strands));
  }
  const auto goes_on = [&] { return !scout_.is_over() && scout_.spent() < last_step; };
  while (goes_on()) {
    std::vector<Candidate> candidates;
    for (auto edges = static_cast<std::int64_t>(scout_.batch_edges()); edges > 0 && goes_on();) {
      Strands next = current.strands;
      do {
        change(next);
      } while (dice_.one_in(2));
      std::optional<Candidate> candidate = admit(std::move(next));
      if (candidate) edges -= edge_count(candidates.emplace_back(std::move(*candidate)).whole);
    }
    judge(candidates);
    for (Candidate& candidate : candidates) {
      if (candidate.value > best_[m_].value + 1e-6) best_[m_] = candidate;
      if (dice_.accepts(candidate.score - current.score, heat)) current = std::move(candidate);
    }
  }
}

}  // namespace wec::detail
