#include "fuzz/fuzz.hpp"

#include "support/attack.hpp"
#include "wec/io/write.hpp"

namespace wec::fuzz {
namespace {

constexpr std::size_t most_claims = 64;
constexpr std::int64_t distances = 32;
constexpr std::int64_t m_classes = 8;

/// libFuzzer treats each of these as one more branch to cover, so an input that comes closer to a
/// bound, or as close at a larger m, is kept.
__attribute__((used, section("__libfuzzer_extra_counters")))
std::array<std::uint8_t, most_claims * distances * m_classes>
    closeness;

}  // namespace

std::uint8_t Decoder::byte() {
  if (is_done()) return 0;
  const auto first = static_cast<std::uint8_t>(bytes_.front());
  bytes_.remove_prefix(1);
  return first;
}

std::int64_t Decoder::integer() {
  std::uint64_t bits = 0;
  for (int count = byte() % 9; count > 0; --count) bits = bits << 8U | byte();
  return static_cast<std::int64_t>(bits);
}

Weight Decoder::weight() {
  const int kind = byte();
  if (kind < 168) {
    return testing::near_boundary(kind % 14 + 1, kind / 42 == 3, kind / 14 % 3 - 1, 4);
  }
  if (kind < 229) return {kind - 168, 60};
  if (kind < 243) return testing::near_boundary(kind - 228, false, byte() % 3 - 1, 25);
  const std::int64_t denominator = std::max<std::int64_t>(integer() & INT64_MAX, 1);
  return {(integer() & INT64_MAX) % denominator, denominator};
}

Graph Decoder::graph(GraphClass graph_class, std::size_t most) {
  const Vertex vertices = 2U + byte() % 14U;
  std::vector<testing::Stroke> strokes;
  while (!is_done() && strokes.size() < most) {
    const std::uint8_t ends = byte();
    const int repeats = std::max(byte() - 240, 0);
    strokes.push_back({static_cast<std::uint8_t>(ends / 16), static_cast<std::uint8_t>(ends % 16),
                       weight(), static_cast<std::uint8_t>(repeats)});
  }
  const Graph graph = testing::graph_from(strokes, vertices, graph_class);
  return graph.prefix(std::min(most, graph.edge_count()));
}

std::string Decoder::rest() { return std::string(std::exchange(bytes_, {})); }

void expect(bool condition, std::string_view what, const Graph& graph) {
  if (!condition) {
    throw std::runtime_error("# finding: " + std::string(what) + "\n" + edge_list(graph) +
                             "# end of finding");
  }
}

void with_graph(const Graph& graph, const std::function<void()>& body) {
  try {
    body();
  } catch (const std::logic_error& error) {
    expect(false, error.what(), graph);
  }
}

void attack_claims(const Graph& graph, bool online) {
  Budget budget = Budget::steps(3'000);
  Instance instance(graph, budget);
  std::size_t number = 0;
  for (const Claim& claim : claims()) {
    const std::size_t row = number++ % most_claims;
    if (!claim.applies_to(instance)) continue;
    const std::string_view algorithm = claim.inequalities[0].quantity.algorithm;
    if (online != (!algorithm.empty() && algorithm_named(algorithm).is_online())) continue;
    const Finding finding = judge(claim, instance);
    expect(finding.verdict != Verdict::violated || !test::is_under_attack(claim),
           claim.id + " is violated", graph);
    const Weight distance = std::clamp<Weight>(
        (finding.bound.lower - finding.observed.upper).floor(), 0, distances - 1);
    const std::int64_t column =
        distance.to_integer() * m_classes + std::min(instance.m().lower / 2, m_classes - 1);
    closeness.at(row * distances * m_classes + static_cast<std::size_t>(column)) = 1;
  }
}

const Target& target_named(std::string_view name) {
  for (const std::span<const Target> targets : {structured_targets(), parser_targets()}) {
    if (const auto found = std::ranges::find(targets, name, &Target::name);
        found != targets.end()) {
      return *found;
    }
  }
  throw std::invalid_argument("there is no fuzz target " + std::string(name));
}

}  // namespace wec::fuzz
