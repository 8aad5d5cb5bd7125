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
#include "wec/testing/decoder.hpp"

namespace wec::fuzz {

using testing::as_listed;
using testing::Decoder;
using testing::feed_back;
using testing::graph_in;
using testing::listed_graph;

/// Throws a finding, with the graph as an edge list that `wec claims` reads.
void expect(bool condition, std::string_view what, const Graph& graph = {});

/// Runs `check` on the graph. If that throws, a failed assertion included, the finding has the
/// smallest graph that shrinking can make fail in the same way, or fail any `expect`.
void check_and_shrink(const Graph& graph, const std::function<void(const Graph&)>& check);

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
