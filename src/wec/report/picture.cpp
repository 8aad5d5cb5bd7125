// Floating point is used here only for positions in the picture. The states of bins differ in shape
// and not only in hue, so that they can be told apart without seeing color.
#include "wec/report/picture.hpp"

#include <map>

#include <fmt/format.h>

#include "wec/claims/registry.hpp"
#include "wec/core/detail/text.hpp"
#include "wec/io/write.hpp"
#include "wec/report/detail/bin_rows.hpp"

namespace wec {
namespace {

using detail::DrawnBin;
using detail::escape_xml;

constexpr std::size_t most_bins = 40;
constexpr double margin = 16;
constexpr double bin_width = 18;
constexpr double bin_height = 72;
constexpr double row_height = 138;
constexpr double most_overflow = 0.15;
constexpr std::string_view alarm = "#b3261e";

std::string shortened(std::string_view name) {
  const std::string quoted = detail::quote(name);
  return quoted.substr(1, quoted.size() - 2);
}

std::string outline(double x, double bottom, double width, double height, DrawnBin::State state) {
  std::string svg =
      fmt::format(R"(<path d="M{:.1f} {:.1f}v{:.1f}h{:.1f}v-{:.1f}" fill="none" stroke="#222"{}/>)",
                  x, bottom - height, height, width, height,
                  state == DrawnBin::State::open ? R"( stroke-dasharray="3 2" class="open")" : "");
  if (state == DrawnBin::State::closed) {
    svg += fmt::format(
        R"(<rect class="closed" x="{:.1f}" y="{:.1f}" width="{:.1f}" height="4" fill="#222"/>)",
        x - 1, bottom - height - 4, width + 2);
  }
  return svg;
}

class Painter {
 public:
  Painter(const Graph& graph, const PictureOptions& options) : graph_(graph), options_(options) {}

  std::string paint(const std::vector<detail::BinRow>& rows, Color highest) && {
    text(margin, 26,
         fmt::format(R"(<tspan font-size="16" font-weight="bold">{}</tspan>)",
                     escape_xml(options_.title)));
    text(margin, 46,
         fmt::format(
             "{}, highest color {}. {} of {} shown. A block is an edge, shaded by its other end.",
             detail::count_of(graph_.edge_count(), "edge"), highest, rows.size(),
             detail::count_of(graph_.vertex_count(), "vertex", "vertices")));
    legend(rows);
    pitch_ = std::max(24.0, 6.5 * static_cast<double>(std::to_string(highest).size()) + 4);
    double top = 84;
    for (const detail::BinRow& row : rows) {
      paint_row(row, top);
      top += row_height;
    }
    return fmt::format(
        R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0:.0f}" height="{1:.0f}" viewBox="0 0 {0:.0f} {1:.0f}" )"
        R"(role="img" font-family="Helvetica, Arial, sans-serif" font-size="13"><title>{2}</title>)"
        "\n"
        R"(<rect width="100%" height="100%" fill="#fff"/>)"
        "\n{3}</svg>\n",
        width_, top, escape_xml(options_.title), body_);
  }

 private:
  void text(double x, double y, std::string_view content, std::string_view attributes = "") {
    body_ +=
        fmt::format("<text x=\"{:.1f}\" y=\"{:.1f}\"{}>{}</text>\n", x, y, attributes, content);
  }
  void mark(double x, double y, std::string_view sign) {
    text(x, y, sign,
         fmt::format(R"( class="violation" text-anchor="middle" font-weight="bold" fill="{}")",
                     alarm));
  }

  void legend(const std::vector<detail::BinRow>& rows) {
    constexpr double y = 70;
    double x = margin;
    const auto entry = [&](const std::string& label) {
      text(x + 18, y, escape_xml(label));
      x += 36 + 7 * static_cast<double>(label.size());
      width_ = std::max(width_, x);
    };
    if (options_.algorithm != nullptr && options_.algorithm->scheme) {
      body_ += outline(x, y + 1, 12, 12, DrawnBin::State::open);
      entry("open");
      body_ += outline(x, y + 1, 12, 10, DrawnBin::State::closed);
      entry("closed");
    }
    if (!rows.empty() && rows.front().overfull_count > 0) {
      mark(x + 6, y, "×");
      entry("load above 1");
    }
    if (options_.palette) {
      mark(x + 6, y, "!");
      entry(fmt::format("outside the palette of {} = {}", options_.palette_name,
                        options_.palette->text()));
    }
  }

  void paint_row(const detail::BinRow& row, double top) {
    text(margin, top + 16,
         fmt::format(
             R"(<tspan font-weight="bold">{}</tspan>: {} in {}{})",
             escape_xml(shortened(graph_.name(row.vertex))),
             detail::count_of(row.edge_count, "edge"), detail::count_of(row.color_count, "color"),
             row.overfull_count > 0 ? fmt::format(", {} overfull", row.overfull_count) : ""));
    const double bottom = top + 42 + bin_height;
    double x = margin + (pitch_ - bin_width) / 2;
    for (const DrawnBin& bin : row.bins) {
      if (bin.gap > 0) {
        const std::string_view small = R"( text-anchor="middle" font-size="11" fill="#555")";
        text(x + 21, bottom - 40, std::to_string(bin.gap), small);
        text(x + 21, bottom - 26, "more", small);
        x += 48;
      }
      paint_bin(row.vertex, bin, x, bottom);
      x += pitch_;
    }
    width_ = std::max(width_, x + margin);
  }

  void paint_bin(Vertex vertex, const DrawnBin& bin, double x, double bottom) {
    body_ += fmt::format("<g><title>color {}: load {} in {}</title>", bin.color, bin.load.text(),
                         detail::count_of(bin.edges.size(), "edge"));
    const bool is_overfull = bin.load > 1;
    const double scale =
        bin_height * std::min(1.0, (1 + most_overflow) / std::max(bin.load.approximate(), 1.0));
    double filled = 0;
    double pending = 0;  // Edges too thin to see join the next block.
    for (const EdgeId id : bin.edges) {
      pending += graph_.edge(id).weight.approximate() * scale;
      if (pending < 3 && id != bin.edges.back()) continue;
      const Color ink =
          inks_.try_emplace(graph_.edge(id).other_end(vertex), inks_.size() % 6 + 1).first->second;
      const double height = std::max(pending, filled == 0 ? 1.5 : 0);
      body_ += fmt::format(
          R"(<rect x="{:.1f}" y="{:.1f}" width="{}" height="{:.1f}" fill="{}" stroke="#fff" stroke-width="0.6"/>)",
          x, bottom - filled - height, bin_width, height, detail::ink_for(ink));
      filled += std::exchange(pending, 0);
    }
    body_ += outline(x, bottom, bin_width, bin_height, bin.state) + "</g>\n";
    const bool is_marked = is_overfull || bin.is_outside_palette;
    if (is_marked) {
      body_ += fmt::format(
          R"(<rect x="{:.1f}" y="{:.1f}" width="{}" height="{}" fill="none" stroke="{}" stroke-width="2"/>)",
          x - 1.5, bottom - bin_height - 1, bin_width + 3, bin_height + 2, alarm);
      mark(x + bin_width / 2, bottom - std::max(filled, bin_height + 4) - 2,
           is_overfull ? "×" : "!");
    }
    text(x + bin_width / 2, bottom + 14, std::to_string(bin.color),
         fmt::format(R"( text-anchor="middle" font-size="11"{})",
                     is_marked ? R"( font-weight="bold")" : ""));
  }

  const Graph& graph_;
  const PictureOptions& options_;
  std::string body_;
  std::map<Vertex, Color> inks_;
  double pitch_ = 0;
  double width_ = 720;
};

}  // namespace

std::string draw_bins(const Graph& graph, std::span<const Color> colors,
                      const PictureOptions& options) {
  return Painter(graph, options)
      .paint(detail::choose_rows(graph, colors, options, most_bins), highest_color(colors));
}

void mark_overrun(Instance& instance, const Algorithm& algorithm, PictureOptions& options) {
  const Algorithm& standard = algorithm_named(algorithm.name);
  if (algorithm.scheme && standard.scheme &&
      algorithm.scheme->type_count() != standard.scheme->type_count()) {
    return;
  }
  for (const Claim& claim : claims()) {
    if (claim.inequalities.empty()) continue;
    const auto& [quantity, bound] = claim.inequalities.front();
    if (quantity.algorithm != algorithm.name ||
        quantity.counts != Quantity::Counts::highest_color) {
      continue;
    }
    if (const Finding finding = judge(claim, instance); finding.verdict == Verdict::violated) {
      options.palette = finding.bound.upper;
      options.palette_name = bound.text();
      return;
    }
  }
}

}  // namespace wec
