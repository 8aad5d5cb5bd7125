#include "wec/testing/decoder.hpp"

#include <array>

#include "wec/commands/subject.hpp"
#include "wec/io/write.hpp"

namespace wec::testing {
namespace {

using wec::detail::commands::listed_heading;

// libFuzzer reads the counters in this section after each input, on the systems that use ELF.
#ifdef __ELF__
[[gnu::used, gnu::section("__libfuzzer_extra_counters")]]
#endif
std::array<std::uint8_t, 8192> cells;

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
    return near_boundary(kind % 14 + 1, kind / 42 == 3, kind / 14 % 3 - 1, 4);
  }
  if (kind < 229) return {kind - 168, 60};
  if (kind < 243) return near_boundary(kind - 228, false, byte() % 3 - 1, 25);
  const std::int64_t denominator = std::max<std::int64_t>(integer() & INT64_MAX, 1);
  return {(integer() & INT64_MAX) % denominator, denominator};
}

Graph Decoder::graph(GraphClass graph_class, std::size_t most) {
  const Vertex vertices = 2U + byte() % 14U;
  std::vector<Stroke> strokes;
  while (!is_done() && strokes.size() < most) {
    const std::uint8_t ends = byte();
    const int repeats = std::max(byte() - 240, 0);
    strokes.push_back({static_cast<std::uint8_t>(ends / 16), static_cast<std::uint8_t>(ends % 16),
                       weight(), static_cast<std::uint8_t>(repeats)});
  }
  const Graph graph = graph_from(strokes, vertices, graph_class);
  return graph.prefix(std::min(most, graph.edge_count()));
}

std::string Decoder::short_string() {
  std::string text(byte() % 32U, '\0');
  for (char& letter : text) letter = static_cast<char>(byte());
  return text;
}

std::string Decoder::rest() { return std::string(std::exchange(bytes_, {})); }

std::optional<Graph> listed_graph(std::string_view input, std::size_t most_edges) try {
  if (!input.starts_with(listed_heading)) return std::nullopt;
  // The lines are those of the protocol. To read them as a file of unknown format would take half
  // of a fuzzer's time.
  static const Contract in_fractions;
  Graph graph;
  while (!input.empty()) {
    const std::string_view line = input.substr(0, input.find('\n'));
    wec::detail::add_request(graph, in_fractions, line);
    input.remove_prefix(std::min(line.size() + 1, input.size()));
  }
  if (graph.edge_count() == 0 || graph.edge_count() > most_edges) return std::nullopt;
  return graph;
} catch (const InputError&) {
  return std::nullopt;
}

std::string as_listed(const Graph& graph, const std::string& remark) {
  return std::string(listed_heading) + (remark.empty() ? "\n" : "\n# " + remark + "\n") +
         edge_list(graph);
}

Graph graph_in(Decoder& in, GraphClass graph_class) {
  const std::optional<Graph> listed = listed_graph(in.peek());
  return listed && is_in_class(*listed, graph_class) ? *listed : in.graph(graph_class, 120);
}

void feed_back(std::initializer_list<std::int64_t> reached) {
  std::uint64_t hash = 0;
  for (const std::int64_t number : reached) {
    hash = wec::detail::mix(hash + static_cast<std::uint64_t>(number) + 1);
  }
  cells.at(hash % cells.size()) = 1;
}

}  // namespace wec::testing
