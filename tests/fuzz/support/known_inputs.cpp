// Writes the known families as inputs for a fuzzer to start from. Usage: fuzz-known-inputs FOLDER
#include <filesystem>
#include <vector>

#include "fuzz/support/fuzz.hpp"
#include "wec/claims/survey.hpp"
#include "wec/generate/lower_bounds.hpp"
#include "wec/generate/tight.hpp"
#include "wec/io/output_file.hpp"
#include "wec/worst/decide.hpp"

int main(int argc, char** argv) {
  using namespace wec;
  if (argc != 2) return 2;
  std::vector<Graph> graphs;
  for (const BuiltInCase& each : built_in_cases()) graphs.push_back(each.graph);
  for (const Algorithm& algorithm : algorithms()) {
    for (const Graph& graph : tight_cases(algorithm.name)) graphs.push_back(graph);
    for (std::int64_t m = 2; m <= 4 && algorithm.is_online(); ++m) {
      graphs.push_back(sharp_online_adversary(m, algorithm.start()));
    }
  }
  for (const std::int64_t m : {3, 6, 9}) graphs.push_back(four_thirds_tree(m));
  for (const WorstScope& scope : {WorstScope{2, 9}, WorstScope{3, 5}, WorstScope{4, 3}}) {
    Budget budget = Budget::unlimited();
    graphs.push_back(decide_first_fit(scope, budget).witness());
  }

  std::filesystem::create_directories(argv[1]);
  int count = 0;
  for (const Graph& graph : graphs) {
    const std::string input = fuzz::as_listed(graph);
    if (!fuzz::listed_graph(input)) continue;
    write_file(std::string(argv[1]) + "/known-" + std::to_string(++count), input);
  }
}
