#include "wec/search/detail/tree_hunt.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace wec::detail {
namespace {

using Node = Description::Node;

double real(std::int64_t count) { return static_cast<double>(count); }

/// How long the description is, and the mean load of its inner nodes.
std::pair<double, double> words_and_inner_load(const Description& tree) {
  double words = 0;
  double load = 0;
  for (const Node& node : tree.nodes) {
    if (&node != &tree.nodes.back()) load += load_of(node, tree.capacity);
    for (const Description::Link& link : node) {
      words += 2;
      for (const Description::Run& run : link.bundle) words += static_cast<double>(run.length);
    }
  }
  return {words, load / std::max(1.0, real(std::ssize(tree.nodes) - 2))};
}

}  // namespace

bool TreeHunt::uses_t() const {
  return scout_.aim().bound.uses('t') && !scout_.options().is_packing;
}

Size TreeHunt::limits() const {
  const SearchOptions& options = scout_.options();
  std::int64_t t = budget_.t == 0 ? 4 * budget_.m + 4 : budget_.t;
  if (options.max_vertices != 0) t = std::min<std::int64_t>(t, options.max_vertices - 1);
  return {budget_.m, options.is_packing ? 1 : t};
}

double TreeHunt::progress() const {
  double most = 0;
  for (const auto& [size, record] : records_) {
    most = std::max(most, real(record.value) / record.target);
  }
  return most;
}

void TreeHunt::run_epoch(std::int64_t steps) {
  const bool joins = !scout_.options().is_packing && dice_.unit() < 0.3;
  budget_ = choose_budget(joins);
  const std::int64_t first_step = scout_.spent();
  last_step_ = first_step + steps;
  most_edges_ =
      std::min(std::max(100.0, real(steps) / 50), static_cast<double>(scout_.options().max_edges));
  if (find_) most_edges_ = find_->edges * (dice_.one_in(2) ? 1 : 1.5);
  Editor editor(
      {limits(), scout_.quarry().capacity, scout_.has_bundles(), !joins && dice_.one_in(2)}, dice_);
  if (joins) {
    grow_archive(editor);
  } else {
    anneal(editor);
  }
  ++records_[budget_].visits;
  work_ += scout_.spent() - first_step;
}

/// A quarter of the budgets are random, and reach further as the search goes on. The rest lie near
/// the most promising.
Size TreeHunt::choose_budget(bool is_small) {
  const std::int64_t least = std::max<std::int64_t>(scout_.options().min_m, 1);
  Size size;
  if (is_small) {
    size = {least - 1 + dice_.up_to(6), dice_.between(2, 7)};
  } else if (records_.empty() || dice_.one_in(scout_.keeps_records() ? 2 : 4)) {
    const double reach = 2 + std::cbrt(real(work_)) / 4;
    const auto widest = static_cast<std::int64_t>(2 + std::sqrt(reach));
    size.m = static_cast<std::int64_t>(dice_.log_uniform(real(least), real(least) + reach + 1));
    size.t = dice_.one_in(2) ? dice_.up_to(widest) : dice_.between(1, widest);
  } else {
    size = promising_budget();
    const int move = dice_.below(8);
    if (move < 4) (move < 2 ? size.m : size.t) += move % 2 == 0 ? 1 : -1;
    if (move == 4 || move == 5) {
      size.m = dice_.scale(size.m, dice_.log_uniform(move == 4 ? 1 : 0.5, 2));
    }
    if (move == 5) size.t = dice_.scale(size.t, dice_.log_uniform(0.5, 2));
  }
  if (find_ && size.m > find_->used.m) size.m = dice_.up_to(find_->used.m);
  return {std::clamp(size.m, least, least + 300),
          uses_t() ? std::clamp<std::int64_t>(size.t, 1, 40) : 0};
}

/// By how much of the target is missing, with a handicap for visits.
Size TreeHunt::promising_budget() {
  std::vector<std::pair<double, Size>> ranked;
  const double power = scout_.keeps_records() ? 1 : dice_.unit();
  for (const auto& [size, record] : records_) {
    const double missing = record.target - real(record.value);
    if (record.value == 0 || (find_ && size.m > find_->used.m)) continue;
    ranked.emplace_back(
        std::max(missing, 0.5) / std::pow(record.target, power) * (1 + record.visits * 0.5), size);
  }
  if (ranked.empty()) return {1, 1};
  std::ranges::sort(ranked);
  return ranked[static_cast<std::size_t>(dice_.up_to(std::min(std::ssize(ranked), 8L)) - 1)].second;
}

std::optional<TreeHunt::Candidate> TreeHunt::admit(Description tree, int cuts) {
  scout_.spend(2 + budget_.m / 8);
  const std::optional<Size> used = fit(tree, limits(), cuts, dice_);
  if (!used) return std::nullopt;
  const double edges = tree.edge_count();
  if (edges > most_edges_) return std::nullopt;
  return Candidate{std::move(tree), *used, edges};
}

template <class Propose>
std::vector<TreeHunt::Candidate> TreeHunt::try_some(const Propose& propose) {
  std::vector<Candidate> candidates;
  for (auto edges = static_cast<double>(scout_.batch_edges()); edges > 0 && goes_on();) {
    std::optional<Candidate> candidate = propose();
    if (!candidate) continue;
    edges -= candidate->edges;
    candidates.push_back(std::move(*candidate));
  }
  if (!candidates.empty()) judge(candidates);
  return candidates;
}

void TreeHunt::judge(std::vector<Candidate>& candidates) {
  std::vector<Graph> graphs;
  graphs.reserve(candidates.size());
  for (const Candidate& candidate : candidates) graphs.push_back(candidate.tree.graph());
  const std::vector<Observation> seen = scout_.observe(graphs);

  for (std::size_t i = 0; i < graphs.size(); ++i) {
    const Graph& graph = graphs[i];
    const Coloring& colors = seen[i].colors;
    const Vertex top = graph.edges().back().u;
    std::vector<double> loads(graph.vertex_count());
    Coloring at_top;
    for (EdgeId id = 0; id < graph.edge_count(); ++id) {
      const auto& [u, v, weight] = graph.edge(id);
      const double load = weight.approximate();
      loads[u] += load;
      loads[v] += load;
      if (u == top && !colors.empty()) at_top.push_back(colors[id]);
    }
    std::ranges::sort(at_top);
    at_top.erase(std::ranges::unique(at_top).begin(), at_top.end());

    Offer& offer = candidates[i].offer;
    offer = {at_top.empty() ? seen[i].value : at_top.back(), std::ssize(at_top), 1, loads[top]};
    for (const Color color : at_top) offer.least_absent += color == offer.least_absent ? 1 : 0;
    for (EdgeId id = 0; id < colors.size(); ++id) {
      if (colors[id] != offer.value) continue;
      offer.strain = std::max({offer.strain, loads[graph.edge(id).u], loads[graph.edge(id).v]});
    }

    const Size used = candidates[i].used;
    scout_.count(graph.vertex_count(), graph.edge_count(), used);
    if (scout_.note(graph, used, seen[i].value)) find_ = candidates[i];
    if (scout_.options().max_vertices != 0 &&
        graph.vertex_count() > scout_.options().max_vertices) {
      offer = {};
      continue;
    }
    record(candidates[i], budget_, seen[i].value);
    record(candidates[i], {std::max(used.m, scout_.options().min_m), uses_t() ? used.t : 0},
           seen[i].value);
  }
}

void TreeHunt::record(const Candidate& candidate, Size budget, std::int64_t value) {
  Record& record = records_[budget];
  if (value < record.value || value == Interval::unbounded) return;
  const double cost = candidate.offer.strain + 0.5 * std::log(candidate.edges);
  if (value == record.value && cost >= record.cost) return;
  const double target = std::max(1.0, std::floor(scout_.bound(budget)) + 1);
  record = {candidate.tree, value, target, cost, record.visits};
}

/// Mostly the best of a nearby budget, stretched to this one.
std::optional<TreeHunt::Candidate> TreeHunt::start(Editor& editor) {
  for (int attempt = dice_.one_in(4) ? 9 : 1; attempt <= 8; ++attempt) {
    const std::pair<const Size, Record>* best = nullptr;
    double best_merit = -HUGE_VAL;
    for (const auto& entry : records_) {
      const auto& [size, record] = entry;
      const double distance = std::abs(std::log(ratio(size.m, budget_.m))) +
                              (size.t == 0 ? 0 : std::abs(std::log(ratio(size.t, budget_.t))));
      const double merit =
          real(record.value) / record.target - 0.2 * distance + 0.05 * attempt * dice_.unit();
      if (record.value == 0 || merit <= best_merit) continue;
      best = &entry;
      best_merit = merit;
    }
    if (best == nullptr) break;
    Description tree = best->second.tree;
    editor.rescale(tree, best->first);
    if (auto candidate = admit(std::move(tree), 200)) return candidate;
  }
  return admit(editor.fresh(), 8);
}

/// The score is the value at the top, less a price on the weight and the words that it took.
void TreeHunt::anneal(Editor& editor) {
  const double price = dice_.log_uniform(0.2, 1);
  const double heat = dice_.log_uniform(0.03, 0.2);
  const double brevity = find_ ? 2 : 0.5;
  const auto score = [&](const Candidate& candidate) {
    const auto [words, inner] = words_and_inner_load(candidate.tree);
    const Offer& offer = candidate.offer;
    return real(offer.value) + 0.1 * real(offer.colors) - price * (offer.strain + 0.1 * inner) -
           brevity * std::log(candidate.edges) - 0.02 * words;
  };
  std::optional<Description> current;
  double current_score = -HUGE_VAL;
  const auto propose = [&]() -> std::optional<Candidate> {
    if (!current) return start(editor);
    Description next = *current;
    editor.change(next);
    std::optional<Candidate> candidate = admit(std::move(next), 4);
    if (candidate && candidate->tree == *current) candidate.reset();
    return candidate;
  };
  for (const std::int64_t length = last_step_ - scout_.spent(); goes_on();) {
    const double cooling = 0.2 + 0.8 * ratio(last_step_ - scout_.spent(), length);
    for (Candidate& candidate : try_some(propose)) {
      const double next_score = score(candidate);
      if (!dice_.accepts(next_score - current_score, heat * cooling)) continue;
      current = std::move(candidate.tree);
      current_score = next_score;
    }
  }
}

/// Joins copies of gadgets at their tops, which is how an online algorithm is led astray.
void TreeHunt::grow_archive(Editor& editor) {
  Archive& archive = archives_[budget_];
  const Description bare{.capacity = scout_.quarry().capacity};
  bool has_started = false;
  const auto propose = [&]() -> std::optional<Candidate> {
    if (!std::exchange(has_started, true) || archive.shelves.empty()) return start(editor);
    if (dice_.one_in(4)) {
      Description next = choose_gadget(archive);
      editor.change(next);
      return admit(std::move(next), 0);
    }
    const Description& top = dice_.one_in(4) ? bare : choose_gadget(archive);
    const Description& child = dice_.one_in(4) ? bare : choose_gadget(archive);
    return admit(editor.join(top, child).value_or(bare), 0);
  };
  while (goes_on()) {
    for (Candidate& candidate : try_some(propose)) file(archive, std::move(candidate));
  }
}

void TreeHunt::file(Archive& archive, Candidate candidate) {
  const Node& top = candidate.tree.nodes.back();
  const Size size{packer_.bins(top, {}, candidate.tree.capacity), uses_t() ? degree_of(top) : 0};
  const std::size_t shelf_place =
      archive.places.try_emplace(size, archive.shelves.size()).first->second;
  if (shelf_place == archive.shelves.size()) archive.shelves.emplace_back();
  Shelf& shelf = archive.shelves[shelf_place];

  const Offer& offer = candidate.offer;
  const auto [place, is_new] = shelf.places.try_emplace(
      {offer.colors, offer.least_absent, offer.value}, shelf.gadgets.size());
  const auto bulk = [](const Candidate& each) {
    return std::pair(std::round(64 * load_of(each.tree.nodes.back(), each.tree.capacity)),
                     each.edges);
  };
  if (is_new) {
    shelf.gadgets.push_back(std::move(candidate));
  } else if (bulk(candidate) <= bulk(shelf.gadgets[place->second])) {
    shelf.gadgets[place->second] = std::move(candidate);
  }
}

/// Any shelf, and then a tournament on a random mix of what its gadgets offer.
const Description& TreeHunt::choose_gadget(const Archive& archive) {
  const std::vector<Candidate>& gadgets = dice_.pick(archive.shelves).gadgets;
  const std::array mix{dice_.unit(), dice_.unit(), dice_.unit()};
  const auto merit = [&](const Candidate& gadget) {
    const Offer& offer = gadget.offer;
    return mix[0] * real(offer.colors) + mix[1] * real(offer.least_absent) +
           mix[2] * real(offer.value) - std::log(gadget.edges);
  };
  const Candidate* best = &dice_.pick(gadgets);
  for (std::int64_t rounds = dice_.up_to(32); rounds > 1; --rounds) {
    const Candidate& other = dice_.pick(gadgets);
    if (merit(other) > merit(*best)) best = &other;
  }
  return best->tree;
}

/// Changes the find itself, under ever smaller budgets. The scout keeps whatever is smaller.
void TreeHunt::trim_find() {
  constexpr std::int64_t steps = 10'000;
  for (last_step_ = scout_.spent() + steps; find_ && goes_on();) {
    const Candidate find = *find_;
    const Size from{find.used.m, uses_t() ? find.used.t : 0};
    budget_ = {dice_.one_in(2) ? from.m : dice_.between(1, from.m), from.t};
    most_edges_ = find.edges - 1;
    Editor editor({limits(), find.tree.capacity, scout_.has_bundles(), false}, dice_);
    try_some([&] {
      Description next = find.tree;
      if (budget_.m == from.m) editor.change(next);
      if (budget_.m != from.m && dice_.one_in(2)) editor.rescale(next, from);
      return admit(std::move(next), 50);
    });
  }
}

void TreeHunt::shrink_find() {
  constexpr std::int64_t steps_an_epoch = 12'000;
  constexpr double few_edges = 24;
  while (find_ && find_->edges > few_edges && !scout_.is_over()) {
    trim_find();
    for (int epoch = 0; epoch < 4; ++epoch) run_epoch(steps_an_epoch);
  }
}

}  // namespace wec::detail
