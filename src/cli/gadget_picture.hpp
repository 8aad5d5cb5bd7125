// The option with which several commands draw the gadgets of a tree.
#pragma once

#include "cli/command.hpp"
#include "wec/report/gadgets.hpp"

namespace wec::cli {

std::string gadget_picture(bool is_tikz, const Gadgets& gadgets);
/// In TikZ if the file's name ends in .tex or .tikz, and otherwise in SVG.
void write_picture_if_asked(const Arguments& arguments, const Gadgets& gadgets);

/// Throws InputError unless the graph is a forest with an edge.
Gadgets gadgets_of_forest(const Graph& graph, const Coloring& colors);

}  // namespace wec::cli
