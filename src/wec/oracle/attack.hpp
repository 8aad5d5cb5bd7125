// The search of wec/search/anneal.hpp, against another program.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "wec/oracle/trial.hpp"
#include "wec/search/anneal.hpp"

namespace wec {

struct Attack {
  /// Only how the program speaks is read.
  Contract contract;
  std::vector<std::string> command;
  double timeout_seconds = 5;
  GraphClass graph_class = GraphClass::any;
  /// On its highest color. Without one, the search is for worst cases.
  std::optional<Formula> bound{};
};

struct AttackResult {
  SearchResult search;
  /// Without a bound: as `search_worst_cases` returns them.
  std::vector<WorstCase> worst_cases{};
  /// An improper coloring, a crash or a breach of the protocol. It ends the search.
  std::optional<Failure> failure{};
  /// Graphs that were left unjudged because the program was too slow on them.
  std::int64_t timeouts = 0;
};

/// One run of the program takes many graphs, on fresh vertices. Whatever is returned was confirmed
/// on a run of its own. Throws InputError if the program cannot be started.
AttackResult attack(const Attack& target, SearchOptions options, Budget& budget);

}  // namespace wec
