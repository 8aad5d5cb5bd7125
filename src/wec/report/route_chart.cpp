#include "wec/report/route_chart.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "wec/io/write.hpp"

namespace wec {

void RouteChart::record(const Network& network, double time, const std::string& label) {
  constexpr std::size_t most_points = 600;
  last_ = {time, label, network.colors_in_use(), network.least_m_now()};
  const auto merge = [](Point& into, const Point& later) {
    into.colors = std::max(into.colors, later.colors);
    into.m = std::max(into.m, later.m);
  };
  if (events_++ % events_in_a_point_ != 0) {
    merge(points_.back(), last_);
    return;
  }
  if (points_.size() == most_points) {
    for (std::size_t i = 0; i < most_points / 2; ++i) {
      points_[i] = Point(points_[2 * i]);
      merge(points_[i], points_[2 * i + 1]);
    }
    points_.resize(most_points / 2);
    events_in_a_point_ *= 2;
  }
  points_.push_back(last_);
}

std::string RouteChart::svg(const std::string& title, const std::string& unit_of_time) const {
  constexpr int left = 44;
  constexpr int right = 700;
  constexpr int top = 56;
  constexpr int bottom = 270;
  std::int64_t highest = 1;
  for (const Point& point : points_) highest = std::max({highest, point.colors, point.m});
  const Point& first = points_.empty() ? last_ : points_.front();
  const auto x_of = [&](const Point& point) {
    return left +
           (right - left) * (point.time - first.time) / std::max(last_.time - first.time, 1e-9);
  };
  const auto y_of = [&](std::int64_t value) {
    return bottom - (bottom - top) * static_cast<double>(value) / static_cast<double>(highest);
  };
  const auto text = [](double x, double y, std::string_view anchor, std::string_view words,
                       std::string_view ink = "#222") {
    return fmt::format(R"(<text x="{:.0f}" y="{:.0f}" text-anchor="{}" fill="{}">{}</text>)"
                       "\n",
                       x, y, anchor, ink, detail::escape_xml(words));
  };

  std::string svg = fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" width="720" height="310" viewBox="0 0 720 310" role="img" font-family="sans-serif" font-size="13">)"
      "\n<title>{}</title>\n"
      R"(<rect width="720" height="310" fill="white"/>)"
      "\n",
      detail::escape_xml(title));
  svg += text(left, 20, "start", title);
  for (std::int64_t value = 0; value <= highest; value += (highest + 7) / 8) {
    svg += fmt::format(R"(<path d="M{} {:.1f}H{}" stroke="#ddd"/>)"
                       "\n",
                       left, y_of(value), right);
    svg += text(left - 8, y_of(value) + 4, "end", std::to_string(value));
  }
  const auto draw = [&](std::int64_t Point::* value, std::string_view ink, int width,
                        double legend_at, std::string_view legend) {
    std::string path = fmt::format("M{} {}", left, bottom);
    for (const Point& point : points_) {
      path += fmt::format("H{:.1f}V{:.1f}", x_of(point), y_of(point.*value));
    }
    svg += fmt::format(R"(<path d="{}H{}" fill="none" stroke="{}" stroke-width="{}"/>)"
                       "\n",
                       path, right, ink, width);
    svg += text(legend_at, 42, "start", legend, ink);
  };
  draw(&Point::m, "#D55E00", 4, left + 130, "━ m of the live calls, at least");
  draw(&Point::colors, "#0072B2", 2, left, "━ colors in use");
  svg +=
      text(left, bottom + 20, "start", first.label) + text(right, bottom + 20, "end", last_.label);
  return svg + text((left + right) / 2.0, bottom + 20, "middle", unit_of_time) + "</svg>\n";
}

}  // namespace wec
