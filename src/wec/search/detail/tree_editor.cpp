#include "wec/search/detail/tree_editor.hpp"

#include <algorithm>
#include <span>
#include <utility>

namespace wec::detail {
namespace {

/// Moves the repeats of each weight into its first run. Tidying then drops the emptied runs.
void gather_equal_runs(Description::Bundle& bundle) {
  for (auto run = bundle.begin(); run != bundle.end(); ++run) {
    const auto same =
        std::ranges::find(bundle.begin(), run, run->pattern, &Description::Run::pattern);
    if (same != run) same->repeats += std::exchange(run->repeats, 0);
  }
}

template <class Visit>
void for_each_link(Description& tree, const Visit& visit) {
  for (Description::Node& node : tree.nodes) {
    for (Description::Link& link : node) visit(link);
  }
}

}  // namespace

Description TreeEditor::fresh() {
  Description tree{.capacity = style_.capacity};
  Bundle bundle = random_.bundle(tree);
  tree.nodes.back().push_back({0, 1, std::move(bundle)});
  return tree;
}

void TreeEditor::change(Description& tree) {
  change_once(tree);
  while (dice_.one_in(tuning::further_change_odds)) {
    tree.tidy();
    if (tree.nodes.back().empty()) return;
    change_once(tree);
  }
  if (style_.is_plain) for_each_link(tree, [](Link& link) { gather_equal_runs(link.bundle); });
}

void TreeEditor::change_once(Description& tree) {
  enum class Change : std::uint8_t { one_bundle, all_bundles, shape, deal };
  const std::size_t at =
      dice_.one_in(tuning::change_at_top_odds) ? tree.nodes.size() - 1 : random_.some_node(tree);
  Link& link = dice_.any_of(tree.nodes[at]);
  const auto chosen = dice_.choose<Change>(style_.has_bundles ? tuning::change_shares
                                                              : tuning::simple_change_shares);
  if (chosen == Change::one_bundle) {
    change_bundle(tree, link.bundle);
  } else if (chosen == Change::all_bundles) {
    change_everywhere(tree, link);
  } else if (chosen == Change::deal && style_.left_out != Move::deal) {
    deal(tree, tree.nodes[at], link);
  } else {
    change_shape(tree, at, link);
  }
}

/// Worst cases repeat a bundle in several places, so now and then all its equals change with it.
void TreeEditor::change_bundle(Description& tree, Bundle& bundle) {
  const Bundle before = dice_.one_in(tuning::equal_bundles_odds) ? bundle : Bundle();
  Run& run = dice_.any_of(bundle);
  // A single edge can only change its weight.
  switch (style_.has_bundles ? dice_.below(8) : 0) {
    case 0: {  // Replace one weight of the run.
      const std::int64_t weight = random_.weight(tree);
      run.pattern.at(dice_.below(run.length)) = weight;
      break;
    }
    case 1:  // Drop the run.
      run.repeats = 0;
      break;
    case 2:  // Lengthen it.
      run.repeats += dice_.one_in(2) ? 1 : dice_.up_to(run.repeats + tuning::repeats_slack);
      break;
    case 3:  // Shorten it.
      run.repeats -= dice_.up_to(run.repeats);
      break;
    case 4:  // Let it arrive in the place of another.
      std::swap(run, dice_.any_of(bundle));
      break;
    case 5:
      change_pattern(tree, run);
      break;
    default:  // Add a run.
      dice_.insert_anywhere(bundle, random_.run(tree));
  }
  if (before.empty()) return;
  for_each_link(tree, [&](Link& each) {
    if (each.bundle == before) each.bundle = bundle;
  });
}

/// Adds a weight to those that the run repeats, or takes one away.
void TreeEditor::change_pattern(const Description& tree, Run& run) {
  if (!style_.is_plain && run.length < run.pattern.size() && (run.length == 1 || dice_.one_in(2))) {
    run.pattern.at(run.length) = random_.weight(tree);
    std::swap(run.pattern.at(run.length), run.pattern.at(dice_.below(run.length + 1)));
    ++run.length;
  } else if (run.length > 1) {
    const std::size_t gone = dice_.below(run.length--);
    run.pattern.at(gone) = run.pattern.at(run.length);
    run.pattern.at(run.length) = 0;
  }
}

/// Replaces one of the link's weights, adds a run or drops one, in every bundle of the tree.
void TreeEditor::change_everywhere(Description& tree, const Link& link) {
  enum class Change : std::uint8_t { replace_weight, add_run, drop_run };
  const Run old = dice_.pick(link.bundle);
  const Run added = random_.run(tree);
  const std::int64_t weight = old.pattern.at(dice_.below(old.length));
  const auto chosen = static_cast<Change>(style_.has_bundles ? dice_.below(3) : 0);
  for_each_link(tree, [&](Link& each) {
    if (chosen == Change::add_run) each.bundle.push_back(added);
    for (Run& run : each.bundle) {
      if (chosen == Change::replace_weight) {
        std::ranges::replace(std::span(run.pattern).first(run.length), weight, added.pattern[0]);
      }
      if (chosen == Change::drop_run && run.pattern == old.pattern) run.repeats = 0;
    }
  });
}

/// Changes which subtrees hang where. The link belongs to the node at `at`.
void TreeEditor::change_shape(Description& tree, std::size_t at, Link& link) {
  Node& node = tree.nodes[at];
  const std::int64_t most = style_.limits.t;
  switch (dice_.below(10)) {
    case 0:  // Hang more copies of the child.
      link.copies += dice_.up_to(most);
      break;
    case 1:  // Hang fewer.
      link.copies -= dice_.up_to(link.copies);
      break;
    case 2:  // Hang another subtree in their place.
      link.child = dice_.below(at);
      break;
    case 3:  // Let them arrive in the place of other children.
      std::swap(link, dice_.any_of(node));
      break;
    case 4:  // Give the node further children.
      dice_.insert_anywhere(
          node, Link{dice_.below(at), dice_.up_to(most - degree_of(node)), random_.bundle(tree)});
      break;
    case 5:
      split_off_copy(tree, at, link);
      break;
    case 6:
      spread_edges(link);
      break;
    case 7:
      put_node_below(tree, at, link);
      break;
    case 8:  // Hang copies of the whole tree under a new top.
      tree.nodes.push_back({{tree.nodes.size() - 1, dice_.up_to(most), random_.bundle(tree)}});
      break;
    default:  // Keep only one of its subtrees.
      tree.nodes.resize(random_.some_node(tree) + 1);
  }
}

/// Gives one of the link's copies a link of its own, with a changed bundle. The last neighbor of a
/// vertex often has to differ from the others to force one more color.
void TreeEditor::split_off_copy(Description& tree, std::size_t at, Link& link) {
  link.copies -= 1;
  Link single{dice_.one_in(2) ? link.child : dice_.below(at), 1, link.bundle};
  change_bundle(tree, single.bundle);
  dice_.insert_anywhere(tree.nodes[at], std::move(single));
}

/// Spreads about the same edges over one more or one fewer copy, which changes t but hardly m.
void TreeEditor::spread_edges(Link& link) {
  const std::int64_t copies = std::max<std::int64_t>(1, link.copies + (dice_.one_in(2) ? 1 : -1));
  const double factor = style_.has_bundles ? ratio(link.copies, copies) : 1;
  for (Run& run : link.bundle) run.repeats = dice_.scale(run.repeats, factor);
  link.copies = copies;
}

/// Replaces the link's child by a new node, or by a changed copy of an old one.
void TreeEditor::put_node_below(Description& tree, std::size_t at, Link& link) {
  Node node = dice_.one_in(2)
                  ? tree.nodes[1 + dice_.below(at)]
                  : Node{{dice_.below(at), dice_.up_to(style_.limits.t), random_.bundle(tree)}};
  Link& changed = dice_.any_of(node);
  if (dice_.one_in(2)) {
    changed.copies -= 1;
  } else {
    change_bundle(tree, changed.bundle);
  }
  // The new node takes the place `at`, so the nodes from there on move up by one.
  for_each_link(tree, [&](Link& each) { each.child += each.child >= at ? 1 : 0; });
  link.child = at;
  tree.nodes.insert(tree.nodes.begin() + static_cast<std::ptrdiff_t>(at), std::move(node));
}

/// Takes a weight out of two bundles that meet, and deals them a bin's worth of it or one more, as
/// cards are dealt. See `Move::deal` for why.
void TreeEditor::deal(Description& tree, Node& node, Link& link) {
  Node& beside = link.child != 0 && !dice_.one_in(tuning::deal_to_sibling_odds)
                     ? tree.nodes[link.child]
                     : node;
  std::array bundles = {&link.bundle, &dice_.any_of(beside).bundle};
  if (dice_.one_in(2)) std::swap(bundles[0], bundles[1]);
  const std::int64_t weight = random_.weight(tree);
  const std::int64_t total = random_.copies_in_a_bin(weight) + dice_.between(0, 1);
  const std::int64_t part = dice_.up_to(total);
  for (Bundle* bundle : bundles) {
    std::erase_if(*bundle,
                  [&](const Run& run) { return run.length == 1 && run.pattern[0] == weight; });
  }
  bundles[0]->push_back({{weight}, 1, part});
  bundles[1]->push_back({{weight}, 1, total - part});
}

std::optional<Description> TreeEditor::join(const Description& top, const Description& child) {
  const std::int64_t room = style_.limits.t - degree_of(top.nodes.back());
  if (room <= 0 || degree_of(child.nodes.back()) >= style_.limits.t) return std::nullopt;
  Link link{child.nodes.size() - 1,
            dice_.one_in(tuning::join_all_that_fit_odds) ? room : dice_.up_to(room),
            random_.bundle(dice_.one_in(2) ? top : child)};
  if (packer_.bins(child.nodes.back(), link.bundle, style_.capacity, style_.limits_load) >
      style_.limits.m) {
    return std::nullopt;
  }
  // The nodes of `top` follow those of `child`, and the two share the bare vertex.
  Description joined = child;
  for (const Node& node : std::span(top.nodes).subspan(1)) {
    for (Link& each : joined.nodes.emplace_back(node)) {
      if (each.child != 0) each.child += child.nodes.size() - 1;
    }
  }
  Node& node = joined.nodes.back();
  std::int64_t& copies = node.emplace_back(std::move(link)).copies;
  // At a large m there are thousands of copies, so the most that fit are found by bisection.
  std::int64_t fitting = 1;
  for (std::int64_t too_many = copies + 1; too_many - fitting > 1;) {
    copies = (fitting + too_many) / 2;
    (packer_.bins(node, {}, style_.capacity, style_.limits_load) > style_.limits.m ? too_many
                                                                                   : fitting) =
        copies;
  }
  copies = fitting;
  return joined;
}

void TreeEditor::rescale(Description& tree, Size from) {
  const double heavier = ratio(style_.limits.m, from.m);
  const double wider = from.t == 0 ? 1 : ratio(style_.limits.t, from.t);
  // Where t is free, more weight goes mostly into longer runs, and now and then into more copies.
  const bool by_copies =
      !style_.has_bundles || (from.t == 0 && dice_.one_in(tuning::stretch_by_copies_odds));
  // A count of 1 may be a special part that a larger tree also needs just once.
  const bool scales_ones = dice_.one_in(2);
  for_each_link(tree, [&](Link& link) {
    const std::int64_t copies = link.copies;
    if (copies > 1 || scales_ones) link.copies = dice_.scale(copies, by_copies ? heavier : wider);
    for (Run& run : link.bundle) {
      if (by_copies || (run.repeats == 1 && !scales_ones)) continue;
      run.repeats = dice_.scale(run.repeats, heavier * ratio(copies, link.copies));
    }
  });
}

}  // namespace wec::detail
