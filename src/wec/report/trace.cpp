#include "wec/report/trace.hpp"

#include <fmt/core.h>

#include "wec/core/detail/text.hpp"
#include "wec/io/detail/json.hpp"

namespace wec {
namespace {

using detail::Json;

std::string outcome_text(const Placement& placed, const Weight& weight) {
  if (placed.tried.bin == no_color) return fmt::format("opens color {}", placed.bin);
  const std::string sum = fmt::format("{} + {}", placed.tried.load.text(), weight.text());
  if (placed.did_fit()) return fmt::format("fits color {} ({} ≤ 1)", placed.bin, sum);
  return fmt::format("closes color {} ({} > 1), opens color {}", placed.closed(), sum, placed.bin);
}

std::string standing_text(const std::string& vertex, const Standing& now) {
  return fmt::format("  at {}: open {} ≤ {}, closed {} ≤ {}, in all {} ≤ {}, with m ≥ {}\n",
                     detail::quote(vertex), now.count.open, now.most_open, now.count.closed,
                     now.most_closed, now.in_all(), now.most_in_all, now.least_m);
}

Json color_json(Color color) { return color == no_color ? Json() : Json(color); }

Json standing_json(const Standing& now) {
  return Json::object({{"open", now.count.open},
                       {"closed", now.count.closed},
                       {"most_open", now.most_open},
                       {"most_closed", now.most_closed},
                       {"most_in_all", now.most_in_all},
                       {"least_m", now.least_m}});
}

}  // namespace

std::string step_text(const Graph& graph, EdgeId id, const Step& step) {
  const auto& [u, v, weight] = graph.edge(id);
  return fmt::format("edge {}, {} to {}, weight {}, type {}: {}; palette {}\n{}{}", id + 1,
                     detail::quote(graph.name(u)), detail::quote(graph.name(v)), weight.text(),
                     step.placed.type, outcome_text(step.placed, weight), step.palette,
                     standing_text(graph.name(u), step.at_u),
                     standing_text(graph.name(v), step.at_v));
}

std::string step_json(const Graph& graph, EdgeId id, const Step& step) {
  const auto& [u, v, weight] = graph.edge(id);
  const Placement& placed = step.placed;
  return Json::object({{"version", 1},
                       {"edge", id + 1},
                       {"u", graph.name(u)},
                       {"v", graph.name(v)},
                       {"weight", weight},
                       {"type", placed.type},
                       {"tried", color_json(placed.tried.bin)},
                       {"load", placed.tried.bin == no_color ? Json() : Json(placed.tried.load)},
                       {"fit", placed.did_fit()},
                       {"closed", color_json(placed.closed())},
                       {"opened", color_json(placed.opened())},
                       {"color", placed.bin},
                       {"palette", step.palette},
                       {"at_u", standing_json(step.at_u)},
                       {"at_v", standing_json(step.at_v)}})
             .dump() +
         "\n";
}

}  // namespace wec
