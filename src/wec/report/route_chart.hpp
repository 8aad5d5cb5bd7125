#pragma once

#include <span>
#include <string>
#include <vector>

#include "wec/dynamic/curve.hpp"
#include "wec/dynamic/network.hpp"

namespace wec {

/// The colors in use and m over time. It keeps a few hundred points however long the trace is, each
/// with the highest values of its stretch.
class RouteChart {
 public:
  /// Call it after each event. `time` places the point, and `label` may be printed under it.
  void record(const Network& network, double time, const std::string& label);
  std::string svg(const std::string& title, const std::string& unit_of_time) const;

 private:
  struct Point {
    double time = 0;
    std::string label;
    std::int64_t colors = 0;
    std::int64_t m = 0;
  };

  std::vector<Point> points_;
  Point last_;
  std::int64_t events_ = 0;
  std::int64_t events_in_a_point_ = 1;
};

/// The share of the calls that is blocked, for each number of colors. Requires a point.
std::string curve_svg(std::span<const CurvePoint> curve, std::int64_t calls,
                      std::string_view algorithm);

}  // namespace wec
