// What the fuzz targets share. A target is a function of bytes that throws on a finding.
#pragma once

#include <cstdint>
#include <functional>
#include <initializer_list>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>

#include "wec/claims/claim.hpp"
#include "wec/testing/sketch.hpp"

namespace wec::fuzz {

/// Turns any bytes into valid objects. Past the end it gives zeros.
class Decoder {
 public:
  explicit Decoder(std::string_view bytes) : bytes_(bytes) {}

  bool is_done() const { return bytes_.empty(); }
  std::uint8_t byte();
  std::int64_t integer();
  Weight weight();
  /// Up to 31 bytes.
  std::string short_string();
  /// At most `most` edges.
  Graph graph(GraphClass graph_class, std::size_t most);
  /// The bytes that are left. `peek` does not use them up.
  std::string_view peek() const { return bytes_; }
  std::string rest();

 private:
  std::string_view bytes_;
};

/// The targets that attack claims also take a graph as a plain edge list, after a line "#listed".
/// That is how the known families get in. Nothing if the input is of another kind, or is not a
/// small graph.
std::optional<Graph> listed_graph(std::string_view input);
std::string as_listed(const Graph& graph);

/// The listed graph if the input is one and is in the class, and otherwise the graph that its bytes
/// decode to. So any input gives a graph of the class.
Graph graph_in(Decoder& in, GraphClass graph_class);

/// The least m at which the claim's bound is not so large that it says nothing.
std::int64_t least_telling_m(const Claim& claim);

/// Throws a finding, with the graph as an edge list that `wec claims` reads.
void expect(bool condition, std::string_view what, const Graph& graph = {});

/// Runs `check` on the graph. If that throws, a failed assertion included, the finding has the
/// smallest graph that shrinking can make fail in the same way, or fail any `expect`.
void check_and_shrink(const Graph& graph, const std::function<void(const Graph&)>& check);

/// The engine keeps an input that is the first to reach these numbers, as if they were a branch.
void feed_back(std::initializer_list<std::int64_t> reached);

struct Target {
  std::string_view name;
  void (*run)(Decoder&);
  /// Makes an input from this one, from another unless that is empty, and from a seed. If it is
  /// null or returns nothing, the engine changes the bytes.
  std::string (*mutate)(std::string_view input, std::string_view other, unsigned seed) = nullptr;
};
/// Each file names its targets by a call of this at namespace scope. It always returns true.
bool add_targets(std::initializer_list<Target> targets);
const Target& target_named(std::string_view name);

/// Each fuzzer's program is for one target. The build writes the function that names it.
const char* target_name();
const Target& this_target();

}  // namespace wec::fuzz
