#pragma once

#include <cstdint>

#include "wec/search/detail/fit.hpp"

namespace wec::detail {

/// Random changes to descriptions. It knows no algorithm and no bound, but it favors weights just
/// above each 1/k, where an item wastes the most of a bin. A result may need `fit`.
class Editor {
 public:
  struct Style {
    Size budget{1, 1};
    std::int64_t capacity = Description::default_capacity;
    /// Without bundles, a link is one edge.
    bool has_bundles = true;
    /// Only single weights just above 1/k, each once in a bundle.
    bool is_plain = false;
  };

  Editor(Style style, Dice& dice) : style_(style), dice_(dice) {}

  /// One bundle.
  Description fresh();
  /// Requires a tidy description with an edge.
  void change(Description& tree);
  /// `top` with copies of `child` hung on its top vertex, as many as fit or fewer. Either may be
  /// bare. Nothing if there is no room.
  std::optional<Description> join(const Description& top, const Description& child);
  /// Stretches what was made for another budget, whose t is 0 if t was free.
  void rescale(Description& tree, Size from);

 private:
  using Run = Description::Run;
  using Bundle = Description::Bundle;
  using Link = Description::Link;
  using Node = Description::Node;

  std::int64_t random_weight(const Description& tree);
  std::int64_t binful(std::int64_t weight) const;
  const Bundle& some_bundle(const Description& tree);
  std::size_t some_node(const Description& tree);
  Run random_run(const Description& tree);
  Bundle random_bundle(const Description& tree);

  void change_once(Description& tree);
  void change_bundle(Description& tree, Bundle& bundle);
  void change_pattern(const Description& tree, Run& run);
  void change_everywhere(Description& tree, const Link& link);
  void change_shape(Description& tree, std::size_t at, Link& link);
  void put_node_below(Description& tree, std::size_t at, Link& link);
  void deal(Description& tree, Node& node, Link& link);
  void trade(Description& tree);

  Style style_;
  Dice& dice_;
  QuickPacker packer_;
};

}  // namespace wec::detail
