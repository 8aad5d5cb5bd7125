// A colored tree as a few named gadgets, which a person can read where thousands of edges would
// teach nothing.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "wec/worst/unexpanded.hpp"

namespace wec {

/// A gadget is a vertex with copies of earlier gadgets hung on it. The first is a bare vertex, the
/// leaf, and the last is the whole tree.
struct Gadget {
  /// Parallel edges of one weight.
  struct Edges {
    Weight weight;
    std::int64_t count = 1;
    /// The weight comes from a list of edges, and is shown as such a list has it: as a decimal if
    /// that ends. Any other weight lies on a grid, which a fraction shows better.
    bool is_listed = false;

    bool operator==(const Edges& other) const {
      return weight == other.weight && count == other.count;
    }
  };
  /// Copies of one gadget, each joined to the vertex by the same edges.
  struct Part {
    std::size_t gadget = 0;
    std::int64_t copies = 1;
    std::vector<Edges> edges;
    /// The colors of all those edges, in rising order and each once.
    Coloring colors;
    bool operator==(const Part&) const = default;
  };
  /// In the order in which their edges begin to arrive.
  std::vector<Part> parts;

  bool operator==(const Gadget&) const = default;
};
using Gadgets = std::vector<Gadget>;

Gadgets gadgets_of(const Description& tree, const UnexpandedRun& run);
/// The tree of the recipe. Which end of an edge comes first is not shown.
Gadgets gadgets_of(const WorstCaseCertificate& certificate);
/// The tree that has the highest color, seen from an end of the edge that takes it. Vertices are
/// one gadget if they have the same parts. Nothing if the graph is empty or is not a forest.
std::optional<Gadgets> gadgets_of(const Graph& graph, std::span<const Color> colors);

/// A legend, and then a line or a few for each gadget.
std::string gadgets_text(const Gadgets& gadgets);
std::string gadgets_svg(const Gadgets& gadgets);
/// A whole LaTeX document, whose tikzpicture can be copied into a paper.
std::string gadgets_tikz(const Gadgets& gadgets);

namespace detail {
/// "leaf", and then "A" to "Z", "A1" and so on.
std::string gadget_name(std::size_t gadget);
/// Many worst cases have weights that exceed several different 1/k by one tiny margin. Returns that
/// margin, or 0 if there is none.
Weight common_margin(const Gadgets& gadgets);
/// Such as "0.51" or "3×1/6", and "1/6⁺" for a weight that exceeds 1/6 by the margin.
std::string edges_text(const Gadget::Edges& edges, const Weight& margin);
/// A sentence that explains the sign for the margin, or nothing if the margin is 0.
std::string margin_legend(const Weight& margin);
/// How many characters the text has, which is UTF-8.
std::size_t columns_of(std::string_view text);
/// Such as "2" or "1-4,7".
std::string colors_text(std::span<const Color> colors);
}  // namespace detail

}  // namespace wec
