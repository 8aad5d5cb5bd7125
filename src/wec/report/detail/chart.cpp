#include "wec/report/detail/chart.hpp"

#include <fmt/format.h>

#include "wec/claims/quantities.hpp"
#include "wec/io/write.hpp"

namespace wec::detail {
namespace {

constexpr double left = 64;
constexpr double right = 780;
constexpr double top = 28;
constexpr double bottom = 290;

struct Line {
  std::string name;
  History values;
  std::string_view ink;
  std::string_view dashes;
};

/// 1, 2 or 5 times a power of ten, such that at most six steps reach `most`.
std::int64_t tick_step(std::int64_t most) {
  for (std::int64_t power = 1;; power *= 10) {
    for (const std::int64_t lead : {1, 2, 5}) {
      if (6 * lead * power >= most) return lead * power;
    }
  }
}

std::vector<Line> lines_of(Instance& instance) {
  constexpr std::array dashes = {"none", "8 3", "3 3", "10 3 2 3"};
  std::vector<Line> lines;
  for (const Algorithm& algorithm : algorithms()) {
    if (!algorithm.is_online()) continue;
    lines.push_back({std::string(algorithm.name),
                     quantity::highest_color_so_far(algorithm.name).history(instance),
                     ink_for(static_cast<Color>(lines.size() + 1)),
                     dashes.at(lines.size() % dashes.size())});
  }
  History least_m(instance.graph().edge_count());
  for (EdgeId id = 0; id < least_m.size(); ++id) least_m[id] = instance.least_m_at(id);
  lines.push_back({"m is at least", std::move(least_m), "#555", "1 3"});
  std::ranges::stable_sort(lines, std::greater(),
                           [](const Line& line) { return line.values.back(); });
  return lines;
}

}  // namespace

std::string draw_arrival_chart(Instance& instance) {
  const std::vector<Line> lines = lines_of(instance);
  const std::int64_t edges = std::ssize(instance.graph().edges());
  const std::int64_t step = tick_step(lines.front().values.back());
  const std::int64_t ceiling = (lines.front().values.back() + step - 1) / step * step;
  const auto x_of = [&](std::int64_t count) {
    return left + (right - left) * static_cast<double>(count) / static_cast<double>(edges);
  };
  const auto y_of = [&](std::int64_t colors) {
    return bottom - (bottom - top) * static_cast<double>(colors) / static_cast<double>(ceiling);
  };

  std::string svg =
      R"(<svg xmlns="http://www.w3.org/2000/svg" width="980" height="360" viewBox="0 0 980 360" role="img" )"
      R"(font-family="Helvetica, Arial, sans-serif" font-size="13"><title>Highest color as the edges arrive</title>)";
  const auto label = [&](double x, double y, std::string_view anchor, const std::string& text) {
    svg += fmt::format("<text x=\"{:.1f}\" y=\"{:.1f}\" text-anchor=\"{}\">{}</text>\n", x, y,
                       anchor, text);
  };
  for (std::int64_t tick = 0; tick <= ceiling; tick += step) {
    svg += fmt::format(R"(<path d="M{} {:.1f}H{}" stroke="#ddd"/>)", left, y_of(tick), right);
    label(left - 8, y_of(tick) + 4, "end", std::to_string(tick));
  }
  for (std::int64_t tick = 0; tick <= edges; tick += tick_step(edges)) {
    label(x_of(tick), bottom + 20, "middle", std::to_string(tick));
  }
  label((left + right) / 2, bottom + 42, "middle", "edges arrived");
  label(4, top - 14, "start", "highest color");

  constexpr std::int64_t most_points = 400;
  const std::int64_t points = std::min(edges, most_points);
  double label_y = 0;
  for (const Line& line : lines) {
    const std::string stroke = fmt::format(
        R"(fill="none" stroke="{}" stroke-width="2" stroke-dasharray="{}")", line.ink, line.dashes);
    svg += fmt::format(R"(<path class="series" {} d="M{} {})", stroke, left, bottom);
    for (std::int64_t point = 1; point <= points; ++point) {
      const std::int64_t count = edges * point / points;
      svg += fmt::format("H{:.1f}V{:.1f}", x_of(count),
                         y_of(line.values[static_cast<std::size_t>(count - 1)]));
    }
    label_y = std::max(y_of(line.values.back()), label_y + 16);
    svg += fmt::format(R"("/><path {} d="M{} {:.1f}h28"/>)", stroke, right + 10, label_y);
    label(right + 44, label_y + 4, "start", fmt::format("{} {}", line.name, line.values.back()));
  }
  return svg + "</svg>\n";
}

}  // namespace wec::detail
