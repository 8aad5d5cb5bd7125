#include "wec/report/trace.hpp"

#include <fmt/format.h>

#include "wec/core/detail/text.hpp"
#include "wec/io/detail/json.hpp"

namespace wec {
namespace {

using detail::Json;

std::string outcome_text(const Step& step, const Weight& weight) {
  const Placement& placed = step.placed;
  if (step.takes_a_side_color()) return fmt::format("takes the side color {}", placed.bin);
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

std::string range_text(const Range& range) {
  return range.lower.text() + (range.lower == range.upper ? "" : ".." + range.upper.text());
}

/// While m is only known to lie in an interval, a color may be neither within nor outside.
Verdict verdict_on(Color color, const detail::PaperPalette& palette) {
  const std::int64_t number = color;
  if (number <= palette.colors.lower) return Verdict::holds;
  return number > palette.colors.upper ? Verdict::violated : Verdict::undecided;
}

std::string palette_text(const Step& step, const std::optional<detail::PaperPalette>& palette) {
  if (!palette) return fmt::format("palette {}", step.palette);
  const Color color = step.placed.bin;
  const Verdict verdict = verdict_on(color, *palette);
  if (verdict == Verdict::holds) {
    return "within the palette of " + range_text(palette->colors);
  }
  return fmt::format("{} {} the paper's palette, {}", color,
                     verdict == Verdict::violated ? "is outside" : "may be outside",
                     palette->working);
}

}  // namespace

std::optional<detail::PaperPalette> detail::paper_palette(const Algorithm& algorithm,
                                                          Instance& instance) {
  const auto printed = std::ranges::find(algorithm.guarantees, Origin::paper, &Guarantee::origin);
  if (printed == algorithm.guarantees.end() || algorithm.has_other_types() ||
      instance.graph().edge_count() == 0) {
    return std::nullopt;
  }
  const Formula formula(printed->bound);
  instance.narrow_m();
  const Range colors = bound_on(instance, formula);
  const std::optional<std::int64_t> t = values_on(instance, formula).t;
  return PaperPalette{colors,
                      fmt::format("{} = {} at m = {}{}", formula.text(), range_text(colors),
                                  instance.m().text(), t ? fmt::format(" and t = {}", *t) : "")};
}

std::string step_text(const Graph& graph, EdgeId id, const Step& step) {
  return detail::step_text(graph, id, step, std::nullopt);
}

std::string step_json(const Graph& graph, EdgeId id, const Step& step) {
  return detail::step_json(graph, id, step, std::nullopt);
}

std::string detail::step_text(const Graph& graph, EdgeId id, const Step& step,
                              const std::optional<PaperPalette>& palette) {
  const auto& [u, v, weight] = graph.edge(id);
  return fmt::format("edge {}, {} to {}, weight {}{}: {}; {}\n{}{}", id + 1,
                     detail::quote(graph.name(u)), detail::quote(graph.name(v)), weight.text(),
                     step.takes_a_side_color() ? "" : fmt::format(", type {}", step.placed.type),
                     outcome_text(step, weight), palette_text(step, palette),
                     standing_text(graph.name(u), step.at_u),
                     standing_text(graph.name(v), step.at_v));
}

std::string detail::step_json(const Graph& graph, EdgeId id, const Step& step,
                              const std::optional<PaperPalette>& palette) {
  const Json of_the_paper =
      palette ? Json::object({{"lower", palette->colors.lower},
                              {"upper", palette->colors.upper},
                              {"verdict", name_of(verdict_on(step.placed.bin, *palette))}})
              : Json();
  const auto& [u, v, weight] = graph.edge(id);
  const Placement& placed = step.placed;
  return Json::object(
             {{"version", 1},
              {"edge", id + 1},
              {"u", graph.name(u)},
              {"v", graph.name(v)},
              {"weight", weight},
              {"type", step.takes_a_side_color() ? Json() : Json(placed.type)},
              {"tried", color_json(placed.tried.bin)},
              {"load", placed.tried.bin == no_color ? Json() : Json(placed.tried.load)},
              {"fit", placed.did_fit()},
              {"closed", color_json(placed.closed())},
              {"opened", color_json(step.takes_a_side_color() ? no_color : placed.opened())},
              {"side", step.takes_a_side_color()},
              {"color", placed.bin},
              {"palette", step.palette},
              {"paper_palette", of_the_paper},
              {"at_u", standing_json(step.at_u)},
              {"at_v", standing_json(step.at_v)}})
             .dump() +
         "\n";
}

}  // namespace wec
