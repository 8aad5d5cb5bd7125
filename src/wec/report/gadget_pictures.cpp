// Draws each gadget as a vertex with its parts in a row below it. SVG and TikZ share one layout.
#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "wec/io/write.hpp"
#include "wec/report/gadgets.hpp"

namespace wec {
namespace {

// Lengths are in points, from the top left corner.
constexpr double page_width = 880;
constexpr double gadget_padding = 10;
constexpr double letter_width = 6.2;
constexpr double line_height = 13;
constexpr double vertex_radius = 10;
constexpr double drop_to_labels = 46;

struct GadgetDrawing {
  struct Line {
    double x1, y1, x2, y2;
    bool is_bundle;
  };
  struct Label {
    enum class Role : std::uint8_t { top, child, leaf, weights, colors, copies };
    double x, y;
    std::string text;
    Role role;
  };
  std::vector<Line> lines;
  std::vector<Label> labels;
  double width = 0;
  double height = 0;
  /// That of the weights, which the sign ⁺ stands for.
  Weight margin;
};
using Role = GadgetDrawing::Label::Role;

/// The weights of a part, one kind a line, and then its colors.
std::vector<std::string> captions_of(const Gadget::Part& part, const Weight& margin) {
  constexpr std::size_t most_kinds = 14;
  std::vector<std::string> captions;
  captions.reserve(part.edges.size());
  for (const Gadget::Edges& each : part.edges) captions.push_back(detail::edges_text(each, margin));
  if (captions.size() > most_kinds) {
    captions.resize(most_kinds);
    captions.back() = fmt::format("and {} more", part.edges.size() - most_kinds + 1);
  }
  captions.push_back("[" + detail::colors_text(part.colors) + "]");
  return captions;
}

double width_of(const Gadget::Part& part, const Weight& margin) {
  std::size_t letters = 5;
  for (const std::string& caption : captions_of(part, margin)) {
    letters = std::max(letters, detail::columns_of(caption));
  }
  return letter_width * static_cast<double>(letters) + 8;
}

double width_of(const Gadget& gadget, const Weight& margin) {
  double width = 2 * gadget_padding;
  for (const Gadget::Part& part : gadget.parts) width += width_of(part, margin);
  return width;
}

/// Returns the lower end of what it drew.
double draw_gadget(GadgetDrawing& drawing, const Gadget& gadget, std::size_t number, double left,
                   double top) {
  const Weight& margin = drawing.margin;
  const double top_x = left + width_of(gadget, margin) / 2;
  const double top_y = top + gadget_padding + vertex_radius;
  std::size_t most_captions = 0;
  for (const Gadget::Part& part : gadget.parts) {
    most_captions = std::max(most_captions, captions_of(part, margin).size());
  }
  const double captions_y = top_y + drop_to_labels;
  const double child_y =
      captions_y + line_height * static_cast<double>(most_captions) + 2 * vertex_radius;
  left += gadget_padding;
  for (const Gadget::Part& part : gadget.parts) {
    const double x = left + width_of(part, margin) / 2;
    left += width_of(part, margin);
    const bool is_bundle = part.edges.size() > 1 || part.edges.front().count > 1;
    drawing.lines.push_back({top_x, top_y, x, captions_y - 2, is_bundle});
    double y = captions_y;
    for (std::string& caption : captions_of(part, margin)) {
      const Role role = caption.starts_with('[') ? Role::colors : Role::weights;
      drawing.labels.push_back({x, y + line_height / 2, std::move(caption), role});
      y += line_height;
    }
    drawing.lines.push_back({x, y + 1, x, child_y, is_bundle});
    drawing.labels.push_back({x, child_y, part.gadget == 0 ? "" : detail::gadget_name(part.gadget),
                              part.gadget == 0 ? Role::leaf : Role::child});
    if (part.copies > 1) {
      drawing.labels.push_back(
          {x, child_y + vertex_radius + 8, fmt::format("×{}", part.copies), Role::copies});
    }
  }
  drawing.labels.push_back({top_x, top_y, detail::gadget_name(number), Role::top});
  return child_y + vertex_radius + line_height + gadget_padding;
}

GadgetDrawing lay_out(const Gadgets& gadgets) {
  GadgetDrawing drawing;
  const Weight& margin = drawing.margin = detail::common_margin(gadgets);
  double left = 0;
  double top = 0;
  for (std::size_t number = 1; number < gadgets.size(); ++number) {
    if (left > 0 && left + width_of(gadgets[number], margin) > page_width) {
      left = 0;
      top = drawing.height;
    }
    drawing.height =
        std::max(drawing.height, draw_gadget(drawing, gadgets[number], number, left, top));
    left += width_of(gadgets[number], margin);
    drawing.width = std::max(drawing.width, left);
  }
  return drawing;
}

constexpr std::string_view gadget_legend =
    "Each letter is a vertex, joined to copies of earlier ones. A dot is a leaf, and a thick line "
    "a "
    "bundle of weights [and colors].";

std::string in_tex(std::string text) {
  for (const auto& [sign, macro] :
       {std::pair<std::string_view, std::string_view>("×", "$\\times$"), {"⁺", "$^+$"}}) {
    for (std::size_t at = 0; (at = text.find(sign, at)) != std::string::npos;) {
      text.replace(at, sign.size(), macro);
    }
  }
  return text;
}

}  // namespace

std::string gadgets_svg(const Gadgets& gadgets) {
  const GadgetDrawing drawing = lay_out(gadgets);
  std::string svg = fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0:.0f}" height="{1:.0f}" viewBox="0 0 {0:.0f} {1:.0f}" )"
      R"(font-family="sans-serif" font-size="10.5" text-anchor="middle" role="img">)"
      "\n<title>The gadgets of a colored tree</title>\n"
      R"(<rect width="100%" height="100%" fill="white"/>)"
      "\n",
      std::max(drawing.width, 720.0), drawing.height + 3 * line_height);
  for (const auto& [x1, y1, x2, y2, is_bundle] : drawing.lines) {
    svg += fmt::format(
        R"(<line x1="{:.1f}" y1="{:.1f}" x2="{:.1f}" y2="{:.1f}" stroke="#555" stroke-width="{}"/>)"
        "\n",
        x1, y1, x2, y2, is_bundle ? 3 : 1);
  }
  for (const auto& [x, y, text, role] : drawing.labels) {
    if (role == Role::top || role == Role::child || role == Role::leaf) {
      const char* fill = role == Role::child ? "white" : "black";
      svg += fmt::format(R"(<circle cx="{:.1f}" cy="{:.1f}" r="{}" fill="{}" stroke="black"/>)"
                         "\n",
                         x, y, role == Role::leaf ? 3 : vertex_radius, fill);
    }
    const char* ink = role == Role::colors ? "#0060a0" : "black";
    svg += fmt::format(R"(<text x="{:.1f}" y="{:.1f}" fill="{}">{}</text>)"
                       "\n",
                       x, y + 3.7, role == Role::top ? "white" : ink, detail::escape_xml(text));
  }
  double y = drawing.height;
  for (const std::string& line :
       {std::string(gadget_legend), detail::margin_legend(drawing.margin)}) {
    svg += fmt::format(R"(<text x="{}" y="{:.1f}" text-anchor="start">{}</text>)"
                       "\n",
                       gadget_padding, y += line_height, line);
  }
  return svg + "</svg>\n";
}

std::string gadgets_tikz(const Gadgets& gadgets) {
  const GadgetDrawing drawing = lay_out(gadgets);
  // TeX has no length beyond 16,384 points, so a huge drawing is scaled down.
  const double unit = std::min(0.8, 15'000 / std::max({drawing.width, drawing.height, 1.0}));
  std::string tex = fmt::format(
      "% {}\n\\documentclass{{article}}\n"
      "\\usepackage[paperwidth={:.0f}pt, paperheight={:.0f}pt, margin=10pt]{{geometry}}\n"
      "\\usepackage{{tikz}}\n\\pagestyle{{empty}}\n\\begin{{document}}\n\\noindent\n"
      "\\begin{{tikzpicture}}[x={:.4f}pt, y=-{:.4f}pt, font=\\footnotesize, bundle/.style={{line "
      "width=2pt}},\n"
      "  child/.style={{circle, draw, fill=white, inner sep=0pt, minimum size=15pt}},\n"
      "  top/.style={{child, fill=black, text=white}}, leaf/.style={{top, minimum size=4pt}},\n"
      "  weights/.style={{}}, colors/.style={{text=blue!70!black}}, copies/.style={{}}]\n",
      gadget_legend, unit * std::max(drawing.width, 250.0) + 30, unit * drawing.height + 40, unit,
      unit);
  for (const auto& [x1, y1, x2, y2, is_bundle] : drawing.lines) {
    tex += fmt::format("\\draw{} ({:.1f}, {:.1f}) -- ({:.1f}, {:.1f});\n",
                       is_bundle ? "[bundle]" : "", x1, y1, x2, y2);
  }
  constexpr std::array styles = {"top", "child", "leaf", "weights", "colors", "copies"};
  for (const auto& [x, y, text, role] : drawing.labels) {
    tex += fmt::format("\\node[{}] at ({:.1f}, {:.1f}) {{{}}};\n",
                       styles.at(static_cast<std::size_t>(role)), x, y, in_tex(text));
  }
  if (drawing.margin > 0) {
    tex += fmt::format("\\node[anchor=west] at (0, {:.1f}) {{{}}};\n", drawing.height,
                       in_tex(detail::margin_legend(drawing.margin)));
  }
  return tex + "\\end{tikzpicture}\n\\end{document}\n";
}

}  // namespace wec
