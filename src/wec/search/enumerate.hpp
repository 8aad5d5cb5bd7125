#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "wec/claims/claim.hpp"

namespace wec {

/// Every sequence of 1 to `edges` edges on at most `vertices` vertices with these weights, up to
/// renaming the vertices and up to the direction of an edge with an end that has appeared before,
/// which decides no root and which no algorithm reads.
struct Scope {
  Vertex vertices = 3;
  std::size_t edges = 4;
  /// Distinct, and in [0, 1].
  std::vector<Weight> weights{0, {1, 12}, {1, 3}, {1, 2}, {2, 3}, 1};
  /// Of every `shards` consecutive instances, take number `shard`, counted from 1.
  std::int64_t shard = 1;
  std::int64_t shards = 1;
};

/// Calls `visit` on each instance until it returns false. Returns whether all were visited.
bool for_each_instance(const Scope& scope, const std::function<bool(const Graph&)>& visit);

struct Tally {
  const Claim* claim = nullptr;
  std::int64_t holds = 0;
  std::int64_t violated = 0;
  std::int64_t undecided = 0;
  /// The first of the violating instances with the fewest edges.
  Graph counterexample{};
};

struct Enumeration {
  std::int64_t instances = 0;
  bool is_complete = false;
  /// One for each claim about single graphs.
  std::vector<Tally> tallies;
};

Enumeration enumerate(std::span<const Claim> claims, const Scope& scope, Budget& budget);

}  // namespace wec
