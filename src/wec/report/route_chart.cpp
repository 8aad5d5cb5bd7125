#include "wec/report/route_chart.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "wec/core/detail/text.hpp"
#include "wec/io/write.hpp"

namespace wec {
namespace {
/// What the two charts of `route` share.
namespace route_frame {

constexpr int left = 44;
constexpr int right = 700;
constexpr int top = 56;
constexpr int bottom = 270;

std::string text(double x, double y, std::string_view anchor, std::string_view words,
                 std::string_view ink = "#222") {
  return fmt::format(R"(<text x="{:.0f}" y="{:.0f}" text-anchor="{}" fill="{}">{}</text>)"
                     "\n",
                     x, y, anchor, ink, detail::escape_xml(words));
}

std::string opening(const std::string& title) {
  return fmt::format(
             R"(<svg xmlns="http://www.w3.org/2000/svg" width="720" height="310" viewBox="0 0 720 310" role="img" font-family="sans-serif" font-size="13">)"
             "\n<title>{}</title>\n"
             R"(<rect width="720" height="310" fill="white"/>)"
             "\n",
             detail::escape_xml(title)) +
         text(left, 20, "start", title);
}

std::string grid_line(double y, std::string_view label) {
  return fmt::format(R"(<path d="M{} {:.1f}H{}" stroke="#ddd"/>)"
                     "\n",
                     left, y, right) +
         text(left - 8, y + 4, "end", label);
}

}  // namespace route_frame
}  // namespace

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
  using namespace route_frame;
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

  std::string svg = opening(title);
  for (std::int64_t value = 0; value <= highest; value += (highest + 7) / 8) {
    svg += grid_line(y_of(value), std::to_string(value));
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

std::string curve_svg(std::span<const CurvePoint> curve, std::int64_t calls,
                      std::string_view algorithm) {
  using namespace route_frame;
  const auto percent = [&](const CurvePoint& point) {
    return 100 * point.fraction_of(calls).approximate();
  };
  // The axis has five steps, of the least round size that reaches the highest point.
  double step = 20;
  const double highest = percent(std::ranges::max(curve, {}, &CurvePoint::blocked));
  for (const double smaller : {10.0, 5.0, 2.0, 1.0, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01}) {
    if (highest <= 5 * smaller) step = smaller;
  }
  const auto y_of = [&](double value) { return bottom - (bottom - top) * value / (5 * step); };

  std::string svg = opening(fmt::format("{}: the percentage of {} that is blocked", algorithm,
                                        detail::count_of(static_cast<std::size_t>(calls), "call")));
  for (int line = 0; line <= 5; ++line) {
    svg += grid_line(y_of(line * step), fmt::format("{:g}", line * step));
  }
  std::string path;
  for (std::size_t i = 0; i < curve.size(); ++i) {
    const double x =
        left + (right - left) * (static_cast<double>(i) + 0.5) / static_cast<double>(curve.size());
    const double y = y_of(percent(curve[i]));
    path += fmt::format("{}{:.1f} {:.1f}", i == 0 ? 'M' : 'L', x, y);
    svg += fmt::format(R"(<circle cx="{:.1f}" cy="{:.1f}" r="3" fill="#0072B2"/>)"
                       "\n",
                       x, y);
    if (i % ((curve.size() + 15) / 16) == 0) {
      svg += text(x, bottom + 18, "middle", std::to_string(curve[i].colors));
    }
  }
  svg += fmt::format(R"(<path d="{}" fill="none" stroke="#0072B2" stroke-width="2"/>)"
                     "\n",
                     path);
  return svg + text((left + right) / 2.0, bottom + 35, "middle", "colors") + "</svg>\n";
}

}  // namespace wec
