#include "wec/search/detail/editor.hpp"

#include <algorithm>
#include <span>
#include <utility>

namespace wec::detail {
namespace {

/// One run for each weight, in order of first appearance.
void gather(Description::Bundle& bundle) {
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

std::size_t Editor::some_node(const Description& tree) {
  return 1 + dice_.below(tree.nodes.size() - 1);
}

const Editor::Bundle& Editor::some_bundle(const Description& tree) {
  const Node& node = tree.nodes[some_node(tree)];
  return dice_.pick(node.empty() ? tree.nodes.back() : node).bundle;
}

std::int64_t Editor::random_weight(const Description& tree) {
  const std::int64_t one = style_.capacity;
  const std::int64_t tiny = std::max<std::int64_t>(1, one / 120'000);
  const auto within = [&](std::int64_t weight) { return std::clamp(weight, tiny, one); };
  const int kind = dice_.below(16);
  if (kind < 5 && !tree.nodes.back().empty()) {
    const Run& run = dice_.pick(some_bundle(tree));
    const std::int64_t used = run.pattern.at(dice_.below(run.length));
    return kind < 4 || style_.is_plain ? used : within(one - used + (dice_.one_in(4) ? tiny : 0));
  }
  const std::int64_t largest_k = !style_.is_plain && dice_.one_in(4) ? 50 : 8;
  const std::int64_t k =
      dice_.one_in(2) ? dice_.between(2, 16) : std::max<std::int64_t>(2, dice_.up_to(largest_k));
  if (style_.is_plain) return dice_.one_in(12) ? tiny : within(one / k + tiny);
  if (kind < 9) return kind < 7 ? tiny : one;
  if (kind < 15) return within(one / k + (kind < 14 ? tiny : 0));
  return within(one * dice_.between(1, 59) / 60);
}

/// How many fit one bin, up to 16.
std::int64_t Editor::binful(std::int64_t weight) const {
  return weight * 16 <= style_.capacity ? 16 : style_.capacity / weight;
}

Editor::Run Editor::random_run(const Description& tree) {
  Run run;
  if (style_.has_bundles && !style_.is_plain && dice_.one_in(3)) {
    run.length = dice_.one_in(4) ? 3 : 2;
  }
  std::int64_t sum = 0;
  for (std::size_t i = 0; i < run.length; ++i) sum += run.pattern.at(i) = random_weight(tree);
  if (!style_.has_bundles || dice_.one_in(2)) return run;
  run.repeats = dice_.one_in(2) ? dice_.up_to(style_.budget.m + 1)
                                : std::max<std::int64_t>(1, binful(sum) + dice_.between(-1, 1));
  return run;
}

Editor::Bundle Editor::random_bundle(const Description& tree) {
  if (!tree.nodes.back().empty() && dice_.one_in(3)) return some_bundle(tree);
  Bundle bundle{random_run(tree)};
  while (style_.has_bundles && dice_.one_in(3)) bundle.push_back(random_run(tree));
  return bundle;
}

Description Editor::fresh() {
  Description tree{.capacity = style_.capacity};
  Bundle bundle = random_bundle(tree);
  tree.nodes.back().push_back({0, 1, std::move(bundle)});
  return tree;
}

void Editor::change(Description& tree) {
  if (style_.has_bundles && dice_.one_in(4)) {
    trade(tree);
  } else {
    change_once(tree);
    while (dice_.one_in(4)) {
      tree.tidy();
      if (tree.nodes.back().empty()) return;
      change_once(tree);
    }
  }
  if (style_.is_plain) for_each_link(tree, [](Link& link) { gather(link.bundle); });
}

void Editor::change_once(Description& tree) {
  const std::size_t at = dice_.one_in(3) ? tree.nodes.size() - 1 : some_node(tree);
  Link& link = dice_.any_of(tree.nodes[at]);
  const int kind = dice_.below(12);
  if (kind < (style_.has_bundles ? 6 : 3)) {
    change_bundle(tree, link.bundle);
  } else if (kind == 6) {
    change_everywhere(tree, link);
  } else if (kind > 9 && style_.has_bundles) {
    deal(tree, tree.nodes[at], link);
  } else {
    change_shape(tree, at, link);
  }
}

/// Now and then, every equal bundle changes with it.
void Editor::change_bundle(Description& tree, Bundle& bundle) {
  const Bundle before = dice_.one_in(3) ? bundle : Bundle();
  Run& run = dice_.any_of(bundle);
  switch (style_.has_bundles ? dice_.below(8) : 0) {
    case 0: {
      const std::int64_t weight = random_weight(tree);
      run.pattern.at(dice_.below(run.length)) = weight;
      break;
    }
    case 1:
      run.repeats = 0;
      break;
    case 2:
      run.repeats += dice_.one_in(2) ? 1 : dice_.up_to(run.repeats + 12);
      break;
    case 3:
      run.repeats -= dice_.up_to(run.repeats);
      break;
    case 4:
      std::swap(run, dice_.any_of(bundle));
      break;
    case 5:
      change_pattern(tree, run);
      break;
    default:
      dice_.insert_anywhere(bundle, random_run(tree));
  }
  if (before.empty()) return;
  for_each_link(tree, [&](Link& each) {
    if (each.bundle == before) each.bundle = bundle;
  });
}

void Editor::change_pattern(const Description& tree, Run& run) {
  if (!style_.is_plain && run.length < 3 && (run.length == 1 || dice_.one_in(2))) {
    run.pattern.at(run.length) = random_weight(tree);
    std::swap(run.pattern.at(run.length), run.pattern.at(dice_.below(run.length + 1)));
    ++run.length;
  } else if (run.length > 1) {
    const std::size_t gone = dice_.below(run.length--);
    run.pattern.at(gone) = run.pattern.at(run.length);
    run.pattern.at(run.length) = 0;
  }
}

/// Replaces a weight, adds a run or drops one, in every bundle.
void Editor::change_everywhere(Description& tree, const Link& link) {
  const Run old = dice_.pick(link.bundle);
  const Run fresh = random_run(tree);
  const std::int64_t weight = old.pattern.at(dice_.below(old.length));
  const int move = style_.has_bundles ? dice_.below(3) : 0;
  for_each_link(tree, [&](Link& each) {
    if (move == 1) each.bundle.push_back(fresh);
    for (Run& run : each.bundle) {
      if (move == 0) {
        std::ranges::replace(std::span(run.pattern).first(run.length), weight, fresh.pattern[0]);
      }
      if (move == 2 && run.pattern == old.pattern) run.repeats = 0;
    }
  });
}

void Editor::change_shape(Description& tree, std::size_t at, Link& link) {
  Node& node = tree.nodes[at];
  const std::int64_t most = style_.budget.t;
  switch (dice_.below(10)) {
    case 0:
      link.copies += dice_.up_to(most);
      break;
    case 1:
      link.copies -= dice_.up_to(link.copies);
      break;
    case 2:
      link.child = dice_.below(at);
      break;
    case 3:
      std::swap(link, dice_.any_of(node));
      break;
    case 4:
      dice_.insert_anywhere(
          node, Link{dice_.below(at), dice_.up_to(most - degree_of(node)), random_bundle(tree)});
      break;
    case 5: {  // One copy goes its own way.
      link.copies -= 1;
      Link single{dice_.one_in(2) ? link.child : dice_.below(at), 1, link.bundle};
      change_bundle(tree, single.bundle);
      dice_.insert_anywhere(node, std::move(single));
      break;
    }
    case 6: {  // The same edges, over one more or one fewer copy.
      const std::int64_t copies =
          std::max<std::int64_t>(1, link.copies + (dice_.one_in(2) ? 1 : -1));
      const double factor = style_.has_bundles ? ratio(link.copies, copies) : 1;
      for (Run& run : link.bundle) run.repeats = dice_.scale(run.repeats, factor);
      link.copies = copies;
      break;
    }
    case 7:
      put_node_below(tree, at, link);
      break;
    case 8:
      tree.nodes.push_back({{tree.nodes.size() - 1, dice_.up_to(most), random_bundle(tree)}});
      break;
    default:
      tree.nodes.resize(some_node(tree) + 1);
  }
}

/// The link's child becomes a new node, or a changed copy of an old one.
void Editor::put_node_below(Description& tree, std::size_t at, Link& link) {
  Node node = dice_.one_in(2)
                  ? tree.nodes[1 + dice_.below(at)]
                  : Node{{dice_.below(at), dice_.up_to(style_.budget.t), random_bundle(tree)}};
  Link& changed = dice_.any_of(node);
  if (dice_.one_in(2)) {
    changed.copies -= 1;
  } else {
    change_bundle(tree, changed.bundle);
  }
  for_each_link(tree, [&](Link& each) { each.child += each.child >= at ? 1 : 0; });
  link.child = at;
  tree.nodes.insert(tree.nodes.begin() + static_cast<std::ptrdiff_t>(at), std::move(node));
}

/// Takes a weight out of two bundles that meet, and deals about a binful of it between them.
void Editor::deal(Description& tree, Node& node, Link& link) {
  Node& beside = link.child != 0 && !dice_.one_in(4) ? tree.nodes[link.child] : node;
  std::array bundles = {&link.bundle, &dice_.any_of(beside).bundle};
  if (dice_.one_in(2)) std::swap(bundles[0], bundles[1]);
  const std::int64_t weight = random_weight(tree);
  const std::int64_t total = binful(weight) + dice_.between(0, 1);
  const std::int64_t part = dice_.up_to(total);
  for (Bundle* bundle : bundles) {
    std::erase_if(*bundle,
                  [&](const Run& run) { return run.length == 1 && run.pattern[0] == weight; });
  }
  bundles[0]->push_back({{weight}, 1, part});
  bundles[1]->push_back({{weight}, 1, total - part});
}

/// At one node, cuts a run and then lengthens others for as long as the node fits.
void Editor::trade(Description& tree) {
  const std::size_t at = dice_.one_in(2) ? tree.nodes.size() - 1 : some_node(tree);
  Node& node = tree.nodes[at];
  const Bundle none;
  const Bundle* up = &none;
  for_each_link(tree, [&](const Link& link) { up = link.child == at ? &link.bundle : up; });
  Run& cut = dice_.any_of(dice_.any_of(node).bundle);
  cut.repeats -= dice_.up_to(cut.repeats);
  for (std::int64_t rounds = dice_.between(1, 3); rounds > 0; --rounds) {
    Bundle& bundle = dice_.any_of(node).bundle;
    const bool is_new = dice_.one_in(3);
    if (is_new) {
      bundle.push_back(random_run(tree));
      bundle.back().repeats = 0;
    }
    Run& run = is_new ? bundle.back() : dice_.any_of(bundle);
    for (std::int64_t step = dice_.up_to(2 * style_.budget.m); step > 0; step /= 2) {
      run.repeats += step;
      if (packer_.bins(node, *up, style_.capacity) > style_.budget.m) run.repeats -= step;
    }
  }
}

std::optional<Description> Editor::join(const Description& top, const Description& child) {
  const std::int64_t room = style_.budget.t - degree_of(top.nodes.back());
  if (room <= 0 || degree_of(child.nodes.back()) >= style_.budget.t) return std::nullopt;
  Link link{child.nodes.size() - 1, dice_.one_in(3) ? room : dice_.up_to(room),
            random_bundle(dice_.one_in(2) ? top : child)};
  if (packer_.bins(child.nodes.back(), link.bundle, style_.capacity) > style_.budget.m) {
    return std::nullopt;
  }
  Description joined = child;
  for (const Node& node : std::span(top.nodes).subspan(1)) {
    for (Link& each : joined.nodes.emplace_back(node)) {
      if (each.child != 0) each.child += child.nodes.size() - 1;
    }
  }
  Node& node = joined.nodes.back();
  std::int64_t& copies = node.emplace_back(std::move(link)).copies;
  while (copies > 1 && packer_.bins(node, {}, style_.capacity) > style_.budget.m) --copies;
  return joined;
}

void Editor::rescale(Description& tree, Size from) {
  const double heavier = ratio(style_.budget.m, from.m);
  // Where t is free, more weight goes mostly into longer runs, and now and then into more copies.
  const bool by_copies = !style_.has_bundles || (from.t == 0 && dice_.one_in(3));
  const double wider = from.t == 0 ? 1 : ratio(style_.budget.t, from.t);
  const bool singles_too = dice_.one_in(2);
  for_each_link(tree, [&](Link& link) {
    const std::int64_t copies = link.copies;
    if (copies > 1 || singles_too) link.copies = dice_.scale(copies, by_copies ? heavier : wider);
    for (Run& run : link.bundle) {
      if (by_copies || (run.repeats == 1 && !singles_too)) continue;
      run.repeats = dice_.scale(run.repeats, heavier * ratio(copies, link.copies));
    }
  });
}

}  // namespace wec::detail
