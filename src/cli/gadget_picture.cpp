#include "cli/gadget_picture.hpp"

#include "cli/common.hpp"
#include "wec/core/detail/text.hpp"
#include "wec/io/output_file.hpp"

namespace wec::cli {

std::string gadget_picture(bool is_tikz, const Gadgets& gadgets) {
  return is_tikz ? gadgets_tikz(gadgets) : gadgets_svg(gadgets);
}

void write_picture_if_asked(const Arguments& arguments, const Gadgets& gadgets) {
  if (!arguments.has("--picture")) return;
  const std::string name = detail::lower_case(arguments.text("--picture"));
  write_file(arguments.text("--picture"),
             gadget_picture(name.ends_with(".tex") || name.ends_with(".tikz"), gadgets));
}

Gadgets gadgets_of_forest(const Graph& graph, const Coloring& colors) {
  std::optional<Gadgets> gadgets = gadgets_of(graph, colors);
  WEC_REQUIRE(gadgets.has_value(),
              "only a forest with an edge has gadgets, and this graph is empty or has a cycle");
  return std::move(gadgets).value_or(Gadgets());
}

}  // namespace wec::cli
