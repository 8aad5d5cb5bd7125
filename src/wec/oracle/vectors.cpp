#include "wec/oracle/vectors.hpp"

#include "wec/coloring/fewest.hpp"
#include "wec/coloring/measure.hpp"
#include "wec/core/contract.hpp"
#include "wec/io/detail/json.hpp"
#include "wec/oracle/cases.hpp"
#include "wec/oracle/detail/ids.hpp"

namespace wec {
namespace {

using detail::Json;

Json vector_of(const TestCase& test) {
  const Graph& graph = test.graph;
  Budget budget = Budget::unlimited();
  const Interval m = measure_m(graph, budget).m;
  const Interval fewest = color_optimal(graph, budget).count;
  WEC_REQUIRE(m.is_exact() && fewest.is_exact(), "interrupted before every vector was proved");

  Json edges = Json::array();
  for (const Edge& edge : detail::edges_by_id(graph)) {
    edges.push(Json::array({edge.u, edge.v, spell(edge.weight, WeightForm::fraction)}));
  }
  Json colors = Json::object();
  for (const Algorithm& algorithm : algorithms()) {
    if (algorithm.is_determined() && is_in_class(graph, algorithm.graph_class)) {
      colors.set(algorithm.name, Json::numbers(algorithm.color(graph, budget).colors));
    }
  }
  return Json::object({{"id", test.id},
                       {"flags", Json::array_of(test.flags)},
                       {"edges", edges},
                       {"m", m.lower},
                       {"t", measure_t(graph)},
                       {"fewest_colors", fewest.lower},
                       {"colors", colors}});
}

}  // namespace

std::string vectors_json() {
  Json flags = Json::object();
  for (const Mistake& mistake : mistakes()) flags.set(mistake.flag, mistake.meaning);
  Json cases = Json::array();
  for (const TestCase& test : directed_cases()) cases.push(vector_of(test));
  return Json::object({{"format", "wec-vectors"},
                       {"version", 1},
                       {"case_count", cases.items().size()},
                       {"flags", flags},
                       {"cases", cases}})
             .dump(3) +
         "\n";
}

}  // namespace wec
