#include "fuzz/support/fuzz.hpp"

#include <array>

#include "wec/core/detail/hash_index.hpp"
#include "wec/io/read.hpp"
#include "wec/io/write.hpp"
#include "wec/search/shrink.hpp"

namespace wec::fuzz {
namespace {

constexpr std::string_view heading = "# finding: ";
constexpr std::string_view listed_heading = "#listed\n";

__attribute__((used, section("__libfuzzer_extra_counters"))) std::array<std::uint8_t, 8192> cells;

std::vector<Target>& all_targets() {
  static std::vector<Target> all;
  return all;
}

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

std::string Decoder::short_string() {
  std::string text(byte() % 32U, '\0');
  for (char& letter : text) letter = static_cast<char>(byte());
  return text;
}

std::string Decoder::rest() { return std::string(std::exchange(bytes_, {})); }

std::optional<Graph> listed_graph(std::string_view input) try {
  constexpr std::size_t most_edges = 4'000;
  if (!input.starts_with(listed_heading)) return std::nullopt;
  Graph graph = parse_graph(std::string(input.substr(listed_heading.size())));
  if (graph.edge_count() == 0 || graph.edge_count() > most_edges) return std::nullopt;
  return graph;
} catch (const InputError&) {
  return std::nullopt;
}

std::string as_listed(const Graph& graph) { return std::string(listed_heading) + edge_list(graph); }

Graph graph_in(Decoder& in, GraphClass graph_class) {
  const std::optional<Graph> listed = listed_graph(in.peek());
  return listed && is_in_class(*listed, graph_class) ? *listed : in.graph(graph_class, 120);
}

std::int64_t least_telling_m(const Claim& claim) {
  std::int64_t m = 1;
  while (m < 64 && claim.inequalities[0].bound.evaluate({{m, m}, 1, {}, m}).upper > 100 * m) ++m;
  return m;
}

void expect(bool condition, std::string_view what, const Graph& graph) {
  if (!condition) {
    throw std::runtime_error(std::string(heading) + std::string(what) + "\n" + edge_list(graph) +
                             "# end of finding");
  }
}

void check_and_shrink(const Graph& graph, const std::function<void(const Graph&)>& check) {
  const auto complaint = [&](const Graph& each) -> std::string {
    try {
      check(each);
      return "";
    } catch (const std::exception& error) {
      const std::string_view what = error.what();
      return std::string(what.substr(0, what.find('\n')));
    }
  };
  const std::string first = complaint(graph);
  if (first.empty()) return;
  // The limit counts edges and not seconds, so that a finding shrinks alike on every machine.
  Budget work = Budget::steps(300'000);
  const auto still_fails = [&](const Graph& each) {
    work.spend(std::ssize(each.edges()));
    const std::string now = complaint(each);
    return now == first || now.starts_with(heading);
  };
  const Graph small = shrink(graph, still_fails, work);
  const std::string last = complaint(small);
  expect(false, last.substr(last.starts_with(heading) ? heading.size() : 0), small);
}

void feed_back(std::initializer_list<std::int64_t> reached) {
  std::uint64_t hash = 0;
  for (const std::int64_t number : reached) {
    hash = detail::mix(hash + static_cast<std::uint64_t>(number) + 1);
  }
  cells.at(hash % cells.size()) = 1;
}

bool add_targets(std::initializer_list<Target> targets) {
  all_targets().insert(all_targets().end(), targets);
  return true;
}

const Target& target_named(std::string_view name) {
  const auto found = std::ranges::find(all_targets(), name, &Target::name);
  if (found != all_targets().end()) return *found;
  throw std::invalid_argument("there is no fuzz target " + std::string(name));
}

}  // namespace wec::fuzz
