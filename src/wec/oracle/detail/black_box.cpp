#include "wec/oracle/detail/black_box.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "wec/check/proper.hpp"

namespace wec::detail {
namespace {

Graph side_by_side(std::span<const Graph> graphs) {
  std::vector<Edge> edges;
  Vertex first = 0;
  for (const Graph& graph : graphs) {
    for (const auto& [u, v, weight] : graph.edges()) {
      edges.push_back({first + u, first + v, weight});
    }
    first += static_cast<Vertex>(graph.vertex_count());
  }
  return Graph::from_edges(edges);
}

}  // namespace

BlackBox::BlackBox(const Attack& target, AttackLimits limits)
    : target_(target), limits_(std::move(limits)), contract_(target.contract) {
  contract_.bound.reset();
  contract_.expect = Expectation::proper;
  contract_.offline = true;
}

Run BlackBox::run(const Graph& graph, Budget& budget) {
  if (budget.is_out_of_time()) return {};
  Run result =
      run_case(contract_, graph, target_.command, {target_.timeout_seconds, budget.seconds_left()});
  pace_.record(graph.edge_count(), result.seconds - seconds_to_start_);
  if (budget.is_out_of_time()) {
    result.failure.reset();
  } else if (!result.failure || result.failure->reason != "timeout") {
    const std::scoped_lock lock(mutex_);
    if (latest_.first == graph.edges() && latest_.second != result.colors) {
      is_deterministic_ = false;
    }
    latest_ = {graph.edges(), result.colors};
  }
  if (contract_.problem == Problem::packing) {
    // What counts is the number of bins, whatever the program calls them.
    std::map<Color, Color> numbers;
    for (Color& bin : result.colors) {
      bin = numbers.try_emplace(bin, numbers.size() + 1).first->second;
    }
  }
  return result;
}

Coloring BlackBox::colors_on(const Graph& graph, Budget& budget) {
  Run result = run(graph, budget);
  const bool is_whole = !result.failure && result.colors.size() == graph.edge_count();
  return is_whole ? std::move(result.colors) : Coloring();
}

std::optional<Coloring> BlackBox::color_in(Session& session, const Graph& graph, double seconds) {
  const double start = session.sent.empty() ? seconds_to_start_ : 0;
  std::vector<std::string> lines;
  for (const auto& [u, v, weight] : graph.edges()) {
    const Edge& sent =
        session.sent.emplace_back(Edge{session.vertices + u, session.vertices + v, weight});
    lines.push_back(contract_.request(std::to_string(sent.u), std::to_string(sent.v), weight));
  }
  session.vertices += static_cast<Vertex>(graph.vertex_count());

  const Stopwatch stopwatch;
  Budget whole_graph = Budget::seconds(seconds);
  Numbers answers = ask_for_numbers(*session.channel, lines, seconds, whole_graph);
  pace_.record(lines.size(), stopwatch.seconds() - start);
  if (!answers.fault.empty() || answers.numbers.size() < lines.size()) return std::nullopt;
  for (Color& color : answers.numbers) color += 1 - contract_.first_color;
  return std::move(answers.numbers);
}

std::optional<Failure> BlackBox::greet(const Weight& weight, Budget& budget) {
  const Graph one_edge{{"0", "1", weight}};
  // A program that is said to be online is held to that here, and then gets whole graphs at once.
  is_online_ = contract_.online || contract_.local;
  contract_.offline = !is_online_;
  const Run first = run(one_edge, budget);
  contract_.offline = true;
  if (first.failure) return first.failure;
  seconds_to_start_ = std::max(first.seconds, 0.002);
  pace_.record(1, 0);
  if (contract_.problem == Problem::packing) return std::nullopt;
  if (!is_online_ && !target_.contract.offline) {
    Session trial{open_channel(contract_, target_.command)};
    const double patience = std::min(3 * seconds_to_start_ + 0.2, budget.seconds_left());
    is_online_ = color_in(trial, one_edge, patience).has_value();
    pace_.record(1, 0);
  }
  // A function of whole graphs would color all of a session's earlier graphs again for each new
  // one.
  answers_at_once_ = is_online_ && limits_.shares_runs && !contract_.function;
  return std::nullopt;
}

Interval BlackBox::highest_color_on(const Graph& graph, Budget& budget) {
  if (!takes(graph)) return {0, Interval::unbounded};
  Run result = run(graph, budget);
  if (!result.failure && result.colors.size() == graph.edge_count()) {
    const std::int64_t highest = highest_color(result.colors);
    return {highest, highest};
  }
  if (!result.failure || result.failure->reason == "timeout") {
    timeouts_ += result.failure ? 1 : 0;
    return {0, Interval::unbounded};
  }
  const std::scoped_lock lock(mutex_);
  if (!failure_ || graph.edge_count() <= failure_->graph.edge_count()) {
    failure_ = std::move(result.failure);
  }
  return {Interval::unbounded, Interval::unbounded};
}

std::size_t BlackBox::batch_edges() const {
  return contract_.problem == Problem::packing || answers_at_once_ || !limits_.shares_runs
             ? 1
             : batch_.load();
}

BatchObservation BlackBox::observe(std::span<const Graph> graphs, Budget& budget) {
  std::vector<Graph> taken;
  std::vector<std::size_t> places;
  for (std::size_t place = 0; place < graphs.size(); ++place) {
    if (!takes(graphs[place]) ||
        !can_color(graphs[place].edge_count(), budget.seconds_left() / 2)) {
      continue;
    }
    taken.push_back(graphs[place]);
    places.push_back(place);
  }
  BatchObservation all{std::vector<Observation>(graphs.size(), {.is_known = false})};
  if (taken.empty()) return all;
  BatchObservation seen = answers_at_once_ && taken.size() == 1
                              ? observe_in_session(taken[0], budget)
                              : observe_batch(taken, budget);
  for (std::size_t i = 0; i < places.size(); ++i) all.each[places[i]] = std::move(seen.each[i]);
  all.failing_union = std::move(seen.failing_union);
  return all;
}

BatchObservation BlackBox::observe_in_session(const Graph& graph, Budget& budget) {
  Session session;
  if (const std::scoped_lock lock(mutex_); !idle_.empty()) {
    session = std::move(idle_.back());
    idle_.pop_back();
  }
  if (!session.channel) session.channel = open_channel(contract_, target_.command);
  std::optional<Coloring> colors =
      color_in(session, graph, std::min(target_.timeout_seconds, budget.seconds_left()));
  if (!colors || !is_proper(graph, *colors)) {
    // Run the graph alone. If the program passes then, the failure depends on the session's earlier
    // graphs, so everything that the session was sent is returned as the failing input.
    const Interval alone = highest_color_on(graph, budget);
    const bool passes_alone = alone.lower != Interval::unbounded && alone.is_exact();
    return {{{.value = alone.lower, .is_known = alone.is_exact()}},
            passes_alone ? Graph::from_edges(session.sent) : Graph()};
  }
  const std::int64_t value = highest_color(*colors);
  // An old session is ended and not reused, since a simple program may slow down as the edges that
  // it has seen pile up.
  if (session.age.seconds() > 20 * seconds_to_start_) {
    check_independence(graph, value, budget);
  } else {
    const std::scoped_lock lock(mutex_);
    idle_.push_back(std::move(session));
  }
  return {{{value, std::move(*colors)}}};
}

BatchObservation BlackBox::observe_batch(std::span<const Graph> graphs, Budget& budget) {
  const Graph all = side_by_side(graphs);
  const Run result = run(all, budget);
  // Batches grow while starting the program takes most of a run's time, and shrink otherwise.
  const bool is_long = result.seconds > 1.5 * seconds_to_start_;
  batch_ =
      std::clamp<std::size_t>(is_long ? batch_ * 3 / 4 : batch_ * 5 / 4 + 1, 1, largest_batch_);

  std::vector<Observation> seen(graphs.size(), {.is_known = false});
  auto first = result.colors.begin();
  std::size_t done = 0;
  for (; done < graphs.size(); ++done) {
    const auto edges = std::ssize(graphs[done].edges());
    if (result.colors.end() - first < edges) break;
    seen[done] = {.colors = Coloring(first, first + edges)};
    seen[done].value = highest_color(seen[done].colors);
    first += edges;
  }
  if (!result.failure) {
    if (done > 1) check_independence(graphs[done - 1], seen[done - 1].value, budget);
  } else if (result.failure->reason == "timeout") {
    batch_ = largest_batch_ = std::max<std::size_t>(all.edge_count() / 2, 1);
    timeouts_ += static_cast<std::int64_t>(graphs.size() - done);
  } else if (const std::size_t culprit = std::min(done, graphs.size() - 1);
             highest_color_on(graphs[culprit], budget).lower == Interval::unbounded) {
    seen[culprit] = {Interval::unbounded, {}};
  } else {
    return {std::move(seen), all};
  }
  return {std::move(seen)};
}

/// Checks now and then that a graph gets the same highest color alone as it got in a run with other
/// graphs, since a program's colors in one component may depend on the others. If it does not,
/// sessions are given up and the batch size is halved, in the end down to one graph a run.
void BlackBox::check_independence(const Graph& graph, std::int64_t in_company, Budget& budget) {
  if (trusted_runs_-- > 0) return;
  const bool agrees = highest_color_on(graph, budget).lower == in_company;
  trusted_runs_ = agrees ? 16 : 0;
  if (agrees) return;
  // A second run alone tells a program that depends on its earlier graphs from one that tosses
  // coins.
  run(graph, budget);
  answers_at_once_ = false;
  batch_ = largest_batch_ = (batch_ + 1) / 2;
}

}  // namespace wec::detail
