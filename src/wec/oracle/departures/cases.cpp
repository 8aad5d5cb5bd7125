#include "wec/oracle/departures/cases.hpp"

#include "wec/dynamic/traces.hpp"

namespace wec::detail {
namespace {

class TraceWriter {
 public:
  /// Returns the call's id.
  std::int64_t add(std::int64_t u, std::int64_t v, const Weight& weight) {
    trace.push_back({true, std::to_string(calls_), std::to_string(u), std::to_string(v), weight});
    return calls_++;
  }
  void end(std::int64_t id) { trace.push_back(departure(std::to_string(id))); }
  /// Shows whether a pair has room for a weight, and changes nothing.
  void probe(std::int64_t u, std::int64_t v, const Weight& weight) { end(add(u, v, weight)); }

  Trace trace;

 private:
  std::int64_t calls_ = 0;
};

/// Calls of one weight fill a few colors. Each leaves in turn, and each end is probed.
Trace twins_leave(const Weight& weight, bool last_first) {
  TraceWriter writer;
  constexpr std::int64_t calls = 6;
  for (std::int64_t i = 0; i < calls; ++i) writer.add(i % 2, 1 - i % 2, weight);
  for (std::int64_t i = 0; i < calls; ++i) {
    writer.end(last_first ? calls - 1 - i : i);
    for (const std::int64_t end : {0, 1}) {
      writer.probe(end, 2, weight);
      writer.probe(2, end, 1);
    }
  }
  return writer.trace;
}

/// Weights come and go beside one that stays. Then the room must be exactly what it was.
Trace room_returns_exactly(const std::vector<Weight>& passing, const Weight& staying,
                           const Weight& hair) {
  TraceWriter writer;
  writer.add(0, 1, staying);
  for (int round = 0; round < 3; ++round) {
    std::vector<std::int64_t> ids;
    ids.reserve(passing.size());
    for (const Weight& weight : passing) ids.push_back(writer.add(0, 1, weight));
    if (round == 1) std::ranges::reverse(ids);
    for (const std::int64_t id : ids) writer.end(id);
    // Each half is light, so that it asks the same list of colors.
    const Weight half = (1 - staying) / 2;
    const std::int64_t first = writer.add(0, 1, half);
    writer.probe(0, 1, half + hair);
    writer.probe(0, 1, half);
    writer.end(first);
  }
  return writer.trace;
}

/// Many colors are full at once, and then low, middle and high ones come free.
Trace many_colors(std::int64_t calls, const Weight& weight, bool is_star) {
  TraceWriter writer;
  for (std::int64_t i = 0; i < calls; ++i) writer.add(0, is_star ? i + 1 : 1, weight);
  for (const std::int64_t id :
       {calls - 2, calls / 2, std::int64_t{0}, std::int64_t{1}, calls - 1}) {
    writer.end(id);
    writer.probe(1, 0, weight);
  }
  for (int i = 0; i < 7; ++i) writer.add(0, 1, weight);
  return writer.trace;
}

/// One call stays while many others pass it, over many vertices.
Trace old_call_leaves_late(std::int64_t passing) {
  TraceWriter writer;
  const std::int64_t old = writer.add(0, 1, {1, 2});
  writer.add(0, 1, {1, 2});
  for (std::int64_t i = 0; i < passing; ++i) writer.probe(i % 2, i + 2, {1 + i % 9, 10});
  writer.end(old);
  for (int i = 0; i < 3; ++i) writer.add(1, 0, {1, 2});
  return writer.trace;
}

/// Many calls share one color, and all of them leave.
Trace crowd_leaves(std::int64_t calls) {
  TraceWriter writer;
  for (std::int64_t i = 0; i <= calls; ++i) writer.add(0, 1 + i % 3, {1, calls});
  for (std::int64_t i = 0; i < calls; ++i) {
    writer.end(i);
    if (i == 0 || i == calls / 2) writer.probe(0, 1, {1, calls});
  }
  for (const Weight& weight : {Weight(1, 2), Weight(1, 2), Weight(1), Weight(0)}) {
    writer.add(0, 1, weight);
  }
  return writer.trace;
}

std::vector<Weight> random_weights(Random& random) {
  const Weight hair =
      random.pick(std::array{Weight(1, 120), Weight(1, 1'000'000'007), Weight::parse("1e-30")});
  const Weight half(1, 2);
  switch (random.below(6)) {
    case 0:
      return {{1, 20}, Weight(1, 4) + hair, Weight(1, 3) + hair, half - hair, half, half + hair, 1};
    case 1:
      return {0, hair, half, 1 - hair, 1};
    case 2:
      return {{1, 9}, {1, 7}, {1, 6}, {1, 3}, {3, 7}, half, {2, 3}};
    default:
      const std::int64_t grid = random.pick(std::array{2, 3, 4, 6, 10, 10, 12, 100});
      std::vector<Weight> weights;
      for (std::int64_t i = random.below(2); i <= grid; ++i) weights.emplace_back(i, grid);
      return weights;
  }
}

}  // namespace

std::vector<NamedTrace> fixed_traces(Routing routing, Scale scale) {
  const Weight tiny = Weight::parse("1e-40");
  std::vector<NamedTrace> traces = {
      {"ones-leave", twins_leave(1, false)},
      {"halves-leave", twins_leave({1, 2}, false)},
      {"thirds-leave-backwards", twins_leave({1, 3}, true)},
      {"heavy-twins-leave-backwards", twins_leave({3, 5}, true)},
      {"zeros-leave", twins_leave(0, false)},
      {"tenths-return",
       room_returns_exactly({{1, 10}, {2, 10}, {4, 10}}, {3, 10}, {1, 1'000'000'000'000})},
      {"primes-return",
       room_returns_exactly({{1, 7}, {1, 1'000'000'007}, {1, 998'244'353}, {1, 2'147'483'647}},
                            {1, 3}, tiny)},
      {"a-speck-stays", room_returns_exactly({{1, 2}, {1, 3}}, tiny, tiny)},
      {"seventy-colors", many_colors(70, 1, false)},
      {"seventy-light-colors", many_colors(140, {1, 2}, true)}};
  Budget steps = Budget::steps(200'000);
  Trace hardest;
  hunt_first_fit_traces(2, 6, steps, [&](const Trace& trace) {
    return highest_color(route(hardest = trace).colors) < 7;
  });
  traces.push_back({"first-fit-takes-seven", hardest});
  if (scale == Scale::small) return traces;

  Random random(1);
  traces.push_back({"three-hundred-colors", many_colors(300, {3, 4}, true)});
  traces.push_back({"a-crowd-leaves", crowd_leaves(1100)});
  traces.push_back({"an-old-call-leaves-late", old_call_leaves_late(4200)});
  traces.push_back(
      {"long-churn",
       random_churn({8, 12, 3000, {{1, 30}, {1, 10}, {3, 10}, {1, 2}, {7, 10}, 1}, routing},
                    random)});
  return traces;
}

Trace random_trace(Routing routing, Random& random) {
  return random_churn({random.between(1, 5), random.between(2, 7),
                       random.pick(std::array{12, 40, 150}), random_weights(random), routing},
                      random);
}

Trace with_awkward_ids(Trace trace, Random& random) {
  // Numbers one apart above 2^53 are one double, and those 2^32 apart are one 32-bit word.
  const auto spread = [&] {
    return random.pick(
        std::array<std::pair<std::uint64_t, std::uint64_t>, 6>{{{0, 1},
                                                                {0, 1},
                                                                {1, 10},
                                                                {7, 1U << 16U},
                                                                {5, std::uint64_t{1} << 32U},
                                                                {std::uint64_t{1} << 61U, 1}}});
  };
  const auto [first_id, id_step] = spread();
  const auto [first_vertex, vertex_step] = spread();
  const bool reuses = !random.one_in(3);
  std::map<std::string, std::uint64_t> live;
  std::vector<std::uint64_t> free;
  std::uint64_t fresh = 0;
  for (Event& event : trace) {
    if (event.is_arrival) {
      if (!reuses || free.empty()) free.push_back(fresh++);
      live[event.id] = free.back();
      free.pop_back();
      for (std::string* end : {&event.u, &event.v}) {
        *end = std::to_string(first_vertex + vertex_step * std::stoull(*end));
      }
    } else {
      free.push_back(live.at(event.id));
    }
    event.id = std::to_string(first_id + id_step * live.at(event.id));
  }
  return trace;
}

Trace fitted_to(const Contract& contract, Trace trace) {
  std::int64_t grid =
      contract.weights == WeightForm::dyadic ? std::int64_t{1} << 40U : 1'000'000'000'000;
  if (contract.weights == WeightForm::unit) grid = 1;
  grid = contract.capacity.value_or(grid);
  for (Event& event : trace) {
    if (!event.is_arrival || contract.allows(event.weight)) continue;
    event.weight = std::max<Weight>((event.weight * grid).floor(), 1) / grid;
    if (!contract.allows(event.weight)) event.weight = 1;
  }
  return trace;
}

}  // namespace wec::detail
