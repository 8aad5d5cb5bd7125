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
  /// The attack uses the settings of the protocol, such as the problem and the form of the weights.
  /// It does not compare the answers with those of the contract's algorithm.
  Contract contract;
  std::vector<std::string> command;
  double timeout_seconds = 5;
  GraphClass graph_class = GraphClass::any;
  /// The bound on the program's highest color that the search tries to break. Without one, the
  /// search looks for worst cases.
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
  /// The program's colors on a counterexample, if it gave them once more when asked.
  Coloring colors{};
  /// It is false if two runs on one graph gave different colors.
  bool is_deterministic = true;
  /// Whether the program answered each edge at once, so that the adversaries played against it.
  bool is_online = false;
};

/// To save time, one run of the program colors many graphs, each on its own vertices. Every result
/// is confirmed by running the program on that graph alone. Throws InputError if the program
/// cannot be started.
AttackResult attack(const Attack& target, SearchOptions options, Budget& budget);

}  // namespace wec
