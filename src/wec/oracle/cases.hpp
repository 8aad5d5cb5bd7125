#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "wec/core/event.hpp"
#include "wec/oracle/protocol.hpp"

namespace wec {

/// A common mistake in an implementation. Test cases refer to it by its flag.
struct Mistake {
  std::string_view flag;
  std::string_view meaning;
};
std::span<const Mistake> mistakes();

struct TestCase {
  /// Users rely on the id, so it never changes and is never reused for another case.
  std::string id;
  /// The mistakes that it is there to catch.
  std::vector<std::string_view> flags;
  Graph graph;
};

struct NamedTrace {
  std::string id;
  Trace trace;
};

/// Every directed case, the small ones first.
std::vector<TestCase> directed_cases();

/// Whether a program under this contract may be given the graph. The graph must be in the
/// contract's class and have weights that it allows. If the algorithm needs an exact solution, the
/// graph must also be small enough for a plain exhaustive search.
bool suits(const Contract& contract, const Graph& graph);

/// The directed cases that suit the contract.
std::vector<TestCase> directed_cases(const Contract& contract);
/// A case that suits the contract, with id "random-SEED-NUMBER". Size grows with the number.
TestCase random_case(const Contract& contract, std::uint64_t seed, std::size_t number);

namespace detail {
/// The most edges for which a program is asked to find an exact optimum.
inline constexpr std::size_t most_edges_to_solve = 10;

/// As `suits`, but of any size.
bool is_within(const Contract& contract, const Graph& graph);
}  // namespace detail
}  // namespace wec
