// Targets that decode their bytes into lists, graphs and numbers.
#include <map>

#include "fuzz/support/fuzz.hpp"
#include "support/naive.hpp"
#include "support/naive_routing.hpp"
#include "support/overflow.hpp"
#include "support/plain.hpp"
#include "wec/check/bin_counts.hpp"
#include "wec/check/proper.hpp"
#include "wec/check/replay.hpp"
#include "wec/check/verify.hpp"
#include "wec/claims/registry.hpp"
#include "wec/coloring/algorithms.hpp"
#include "wec/coloring/online.hpp"
#include "wec/core/detail/text.hpp"
#include "wec/core/weight_gmp.hpp"
#include "wec/io/trace_file.hpp"

namespace wec::fuzz {
namespace {

void transcription(Decoder& in) {
  const std::vector<std::string> names = plain::transcribed();
  const std::string& name = names[in.byte() % names.size()];
  const Algorithm& algorithm = algorithm_named(name);
  check_and_shrink(in.graph(algorithm.graph_class, 120), [&](const Graph& graph) {
    expect(color(graph, name) == plain::color(graph, name), "the transcription disagrees");
    if (!algorithm.is_online() || !algorithm.scheme) return;
    OnlineColorer colorer(*algorithm.scheme);
    for (const Edge& edge : graph.edges()) {
      colorer.color(edge.u, edge.v, edge.weight);
      colorer.audit();
    }
    Budget unused = Budget::unlimited();
    expect(algorithm.pack(graph.weights(), unused).colors ==
               plain::pack_online(graph.weights(), plain::scheme_of(name)),
           "a packer differs from the transcription");
  });
}

void skeleton(Decoder& in) {
  constexpr std::array rows = {GraphClass::bipartite, GraphClass::simple, GraphClass::any};
  const GraphClass row = rows.at(in.byte() % rows.size());
  const std::int64_t n = 1 + in.byte() % 6;
  Random random(static_cast<std::uint64_t>(in.integer()));
  std::vector<Edge> edges = test::overflowing_graph(row, n, random).edges();
  while (!in.is_done()) {
    Edge& edge = edges[in.byte() % edges.size()];
    edge.weight = in.weight();
  }
  check_and_shrink(Graph::from_edges(edges), [](const Graph& graph) {
    Budget budget = Budget::steps(2'000);
    Instance instance(graph, budget);
    const Algorithm& algorithm = algorithm_named("skeleton");
    expect(is_proper(graph, instance.solution(algorithm).colors), "skeleton is improper");
    for (const Guarantee& guarantee : algorithm.guarantees) {
      expect(judge(claim_named(guarantee.id), instance).verdict != Verdict::violated,
             std::string(guarantee.id) + " is violated");
    }
  });
}

void checkers(Decoder& in) {
  const std::string wishes = in.short_string() + '\1';
  check_and_shrink(in.graph(GraphClass::any, 40), [&](const Graph& graph) {
    Coloring colors;
    for (EdgeId id = 0; id < graph.edge_count(); ++id) {
      const auto wish = static_cast<std::uint8_t>(wishes[id % wishes.size()]);
      colors.push_back(wish < 200 ? wish : UINT32_MAX - (255U - wish));
    }
    expect(is_proper(graph, colors) == plain::is_proper(graph, colors),
           "the coloring checker disagrees");
    const std::vector<Weight> sizes = graph.weights();
    expect(is_packing(sizes, colors) == plain::is_proper(naive::bundle(sizes), colors),
           "the packing checker disagrees");

    const Scheme scheme = Scheme::compact();
    const plain::OnlineRun run = plain::color_online(graph, plain::scheme_of("compact"));
    std::size_t id = 0;
    for (const auto& [at_u, at_v] : count_bins(graph, run.colors, scheme.boundaries())) {
      expect(run.open[id] == std::pair<std::size_t, std::size_t>(at_u.open, at_v.open) &&
                 run.closed[id] == std::pair<std::size_t, std::size_t>(at_u.closed, at_v.closed),
             "the recount of open and closed bins disagrees");
      ++id;
    }

    // Values of the fuzzer's choosing must never verify a bound above the optimum.
    if (sizes.size() > 8) return;
    PackingCertificate forged{sizes, {}, {}, {{}, 1 + static_cast<std::uint8_t>(wishes.front())}};
    for (const Color color : colors) {
      forged.bound.values.emplace_back(static_cast<int>(color % 256));
      forged.packing.push_back(static_cast<Color>(forged.packing.size() + 1));
    }
    forged.bins = {forged.bound.bins(), std::ssize(sizes)};
    Budget budget = Budget::unlimited();
    expect(verify(forged, budget).outcome != Verification::Outcome::verified ||
               forged.bins.lower <= plain::fewest_bins(sizes),
           "a forged certificate is verified");
  });
}

void weight(Decoder& in) {
  Weight value = 1;
  mpq_class exact = 1;
  for (int step = 0; step < 24 && !in.is_done(); ++step) {
    const int operation = in.byte() % 5;
    const std::int64_t numerator = in.integer();
    const std::int64_t denominator = std::max<std::int64_t>(in.integer() & INT64_MAX, 1);
    const Weight operand = operation == 4 ? value : Weight(numerator, denominator);
    const mpq_class other = operation == 4 ? exact : mpq_class(numerator) / denominator;
    expect((value < operand) == (exact < other) && (value == operand) == (exact == other),
           "a comparison differs from GMP");
    if (operation == 1) {
      value -= operand;
      exact -= other;
    } else if (operation == 2) {
      value *= operand;
      exact *= other;
    } else if (operation == 3 && other != 0) {
      value /= operand;
      exact /= other;
    } else {
      value += operand;
      exact += other;
    }
    expect(to_gmp(value) == exact, "a result differs from GMP: " + exact.get_str());
    expect(value.floor() <= value && value < value.floor() + 1 && value.ceil() - 1 < value &&
               value <= value.ceil(),
           "floor or ceil is wrong: " + exact.get_str());
    expect(to_gmp(value.denominator()) == exact.get_den(),
           "the denominator is wrong: " + exact.get_str());
    expect(Weight::parse(value.text()) == value, "the text does not read back: " + exact.get_str());
  }
}

/// Each step names an id, which departs if it is live and otherwise arrives.
void departures(Decoder& input) {
  Trace trace;
  std::set<int> live;
  while (!input.is_done() && trace.size() < 200) {
    const int id = input.byte() % 32;
    if (live.erase(id) > 0) {
      trace.push_back(departure(std::to_string(id)));
      continue;
    }
    live.insert(id);
    const int ends = input.byte();
    trace.push_back({true, std::to_string(id), std::to_string(ends % 8),
                     std::to_string((ends + 1 + ends / 8 % 7) % 8), input.weight()});
  }
  for (const Routing routing : {Routing::first_fit, Routing::split_first_fit}) {
    const auto [colors, summary] = route(trace, {.routing = routing, .seconds = 0});
    feed_back({summary.peaks.counted_m, summary.highest_color});
    if (colors == naive::route(trace, routing) && is_proper(trace, colors) &&
        summary.highest_color <= guarantee_of(routing, summary.peaks.counted_m)) {
      continue;
    }
    expect(false,
           std::string(name_of(routing)) + " is wrong on these events, for wec route\n" +
               detail::join(trace, "", [](const Event& event) { return line_of(event) + "\n"; }));
  }
}

const bool has_structured_targets = add_targets({{"transcription", transcription},
                                                 {"skeleton", skeleton},
                                                 {"departures", departures},
                                                 {"checkers", checkers},
                                                 {"weight", weight}});

}  // namespace
}  // namespace wec::fuzz
