// Random changes to the description of a tree.
#pragma once

#include <cstdint>
#include <optional>

#include "wec/search/detail/tree_material.hpp"

namespace wec::detail {

/// A result may exceed the style's limits, so it needs `fit` before it is used.
class TreeEditor {
 public:
  TreeEditor(TreeStyle style, Dice& dice) : style_(style), dice_(dice), random_(style_, dice) {}
  TreeEditor(const TreeEditor&) = delete;
  TreeEditor& operator=(const TreeEditor&) = delete;
  ~TreeEditor() = default;

  const TreeStyle& style() const { return style_; }
  void set_style(TreeStyle style) { style_ = style; }

  /// A tree of one bundle.
  Description fresh();
  /// Requires a tidy description with an edge.
  void change(Description& tree);
  /// Returns `top` with copies of `child` hung on its top vertex, or nothing if there is no room
  /// for one. Either of them may be a bare vertex.
  std::optional<Description> join(const Description& top, const Description& child);
  /// Stretches a tree that was made under other limits. Their t is 0 if t was free.
  void rescale(Description& tree, Size from);

 private:
  using Run = Description::Run;
  using Bundle = Description::Bundle;
  using Link = Description::Link;
  using Node = Description::Node;

  void change_once(Description& tree);
  void change_bundle(Description& tree, Bundle& bundle);
  void change_pattern(const Description& tree, Run& run);
  void change_everywhere(Description& tree, const Link& link);
  void change_shape(Description& tree, std::size_t at, Link& link);
  void split_off_copy(Description& tree, std::size_t at, Link& link);
  void spread_edges(Link& link);
  void put_node_below(Description& tree, std::size_t at, Link& link);
  void deal(Description& tree, Node& node, Link& link);

  TreeStyle style_;
  Dice& dice_;
  TreeMaterial random_;
  QuickPacker packer_;
};

}  // namespace wec::detail
