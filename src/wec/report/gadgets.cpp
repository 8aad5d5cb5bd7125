#include "wec/report/gadgets.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <set>

#include <fmt/format.h>

#include "wec/coloring/graph_class.hpp"
#include "wec/core/detail/text.hpp"

namespace wec {
namespace {

void add_edges(std::vector<Gadget::Edges>& edges, const Weight& weight, std::int64_t count) {
  if (edges.empty() || edges.back().weight != weight) edges.push_back({weight, 0});
  edges.back().count += count;
}

/// Adds the part to the gadget, or to its last part if that has the same gadget and edges.
void add_part(Gadget& gadget, Gadget::Part part) {
  if (!gadget.parts.empty() && gadget.parts.back().gadget == part.gadget &&
      gadget.parts.back().edges == part.edges) {
    part.copies += gadget.parts.back().copies;
    std::ranges::copy(gadget.parts.back().colors, std::back_inserter(part.colors));
    gadget.parts.pop_back();
  }
  std::ranges::sort(part.colors);
  part.colors.erase(std::ranges::unique(part.colors).begin(), part.colors.end());
  gadget.parts.push_back(std::move(part));
}

/// The pieces of a part's text. A line may end after each.
std::vector<std::string> words_of(const Gadget::Part& part, const Weight& margin) {
  std::vector<std::string> words;
  words.reserve(part.edges.size());
  for (const Gadget::Edges& each : part.edges) {
    words.push_back((words.empty() ? "" : "+ ") + detail::edges_text(each, margin));
  }
  words.front() = fmt::format("{}{} by {}", part.copies == 1 ? "" : fmt::format("{} ", part.copies),
                              detail::gadget_name(part.gadget), words.front());
  words.back() += " [" + detail::colors_text(part.colors) + "]";
  return words;
}

/// By how much the weight exceeds the nearest 1/k below it.
Weight margin_of(const Weight& weight) {
  return weight == 0 ? 0 : weight - 1 / (1 / weight).ceil();
}

Gadgets gadgets_below(Vertex top, const Graph& graph, std::span<const Color> colors) {
  const Incidence incidence(graph);
  std::vector<Vertex> top_down{top};
  std::vector<std::optional<Vertex>> parent(graph.vertex_count());
  parent[top] = top;
  for (std::size_t head = 0; head < top_down.size(); ++head) {
    for (const EdgeId id : incidence.at(top_down[head])) {
      const Vertex next = graph.edge(id).other_end(top_down[head]);
      if (parent[next]) continue;
      parent[next] = top_down[head];
      top_down.push_back(next);
    }
  }

  Gadgets gadgets(1);
  std::map<std::string, std::size_t> numbers{{"", 0}};
  std::vector<std::size_t> gadget_at(graph.vertex_count());
  std::ranges::reverse(top_down);
  for (const Vertex vertex : top_down) {
    std::vector<Gadget::Part> parts;
    std::map<Vertex, std::size_t> part_of;
    for (const EdgeId id : incidence.at(vertex)) {
      const Vertex child = graph.edge(id).other_end(vertex);
      if (child == parent[vertex]) continue;
      const auto [place, is_new] = part_of.try_emplace(child, parts.size());
      if (is_new) parts.push_back({gadget_at[child], 1, {}, {}});
      add_edges(parts[place->second].edges, graph.edge(id).weight, 1);
      parts[place->second].edges.back().is_listed = true;
      parts[place->second].colors.push_back(colors[id]);
    }
    Gadget gadget;
    for (Gadget::Part& part : parts) add_part(gadget, std::move(part));
    std::string key;
    for (const Gadget::Part& part : gadget.parts) {
      key += detail::join(words_of(part, 0), " ", std::identity());
    }
    const auto [place, is_new] = numbers.try_emplace(key, gadgets.size());
    if (is_new) gadgets.push_back(std::move(gadget));
    gadget_at[vertex] = place->second;
  }
  return gadgets;
}

}  // namespace

Gadgets gadgets_of(const Description& tree, const UnexpandedRun& run) {
  Gadgets gadgets(tree.nodes.size());
  for (std::size_t node = 0; node < tree.nodes.size(); ++node) {
    for (std::size_t i = 0; i < tree.nodes[node].size(); ++i) {
      const Description::Link& link = tree.nodes[node][i];
      Gadget::Part part{link.child, link.copies, {}, run.colors[node][i]};
      for (const Description::Run& each : link.bundle) {
        const std::int64_t in_a_row = each.length == 1 ? each.repeats : 1;
        for (std::int64_t done = 0; done < each.repeats; done += in_a_row) {
          for (const std::int64_t weight : std::span(each.pattern).first(each.length)) {
            add_edges(part.edges, {weight, tree.capacity}, in_a_row);
          }
        }
      }
      add_part(gadgets[node], std::move(part));
    }
  }
  return gadgets;
}

Gadgets gadgets_of(const WorstCaseCertificate& certificate) {
  // Each tree is its root's earlier tree with one more part. Only a tree that is hung on another,
  // and the last, gets a name.
  const std::vector<RecipeStep>& recipe = certificate.recipe;
  std::vector<bool> is_named(recipe.size() + 1);
  is_named.back() = true;
  for (const RecipeStep& step : recipe) is_named[step.root_is_v ? step.u : step.v] = true;
  Gadgets named(1);
  Gadgets trees(1);
  std::vector<std::size_t> numbers{0};
  for (const RecipeStep& step : recipe) {
    const auto [root, child] =
        step.root_is_v ? std::pair(step.v, step.u) : std::pair(step.u, step.v);
    Gadget tree = trees[root];
    add_part(tree, {numbers[child], 1, {{{step.weight, certificate.scope.grid}}}, {step.color}});
    numbers.push_back(static_cast<std::size_t>(std::ranges::find(named, tree) - named.begin()));
    if (is_named[trees.size()] && numbers.back() == named.size()) named.push_back(tree);
    trees.push_back(std::move(tree));
  }
  return named;
}

std::optional<Gadgets> gadgets_of(const Graph& graph, std::span<const Color> colors) {
  if (graph.edge_count() == 0 || !is_in_class(graph, GraphClass::forest)) return std::nullopt;
  const Edge& worst =
      graph.edge(static_cast<EdgeId>(std::ranges::max_element(colors) - colors.begin()));
  const Gadgets from_u = gadgets_below(worst.u, graph, colors);
  const Gadgets from_v = gadgets_below(worst.v, graph, colors);
  return from_v.size() < from_u.size() ? from_v : from_u;
}

std::string gadgets_text(const Gadgets& gadgets) {
  constexpr std::size_t most_columns = 100;
  const Weight margin = detail::common_margin(gadgets);
  std::string text =
      "Each letter is a vertex, joined to copies of earlier ones by edges of these weights [and "
      "colors].\n";
  if (margin > 0) text += detail::margin_legend(margin) + "\n";
  for (std::size_t number = 1; number < gadgets.size(); ++number) {
    std::string line = fmt::format("  {:<2}:", detail::gadget_name(number));
    const std::size_t indent = line.size();
    for (const Gadget::Part& part : gadgets[number].parts) {
      std::vector<std::string> words = words_of(part, margin);
      if (&part != &gadgets[number].parts.back()) words.back() += ",";
      for (const std::string& word : words) {
        if (line.size() > indent && detail::columns_of(line + word) >= most_columns) {
          text += std::exchange(line, std::string(indent, ' ')) + "\n";
        }
        line += " " + word;
      }
    }
    text += line + "\n";
  }
  return text;
}

Weight detail::common_margin(const Gadgets& gadgets) {
  std::map<Weight, std::set<Weight>> weights_by_margin;
  for (const Gadget& gadget : gadgets) {
    for (const Gadget::Part& part : gadget.parts) {
      for (const Gadget::Edges& each : part.edges) {
        weights_by_margin[margin_of(each.weight)].insert(each.weight);
      }
    }
  }
  for (const auto& [margin, weights] : weights_by_margin) {
    if (0 < margin && margin <= Weight(1, 1000) && weights.size() >= 2) return margin;
  }
  return 0;
}

std::string detail::margin_legend(const Weight& margin) {
  return margin == 0 ? "" : "The sign ⁺ adds " + margin.fraction() + " to a weight.";
}

std::size_t detail::columns_of(std::string_view text) {
  const auto starts_a_letter = [](char byte) {
    return (static_cast<unsigned char>(byte) >> 6U) != 2;
  };
  return static_cast<std::size_t>(std::ranges::count_if(text, starts_a_letter));
}

std::string detail::gadget_name(std::size_t gadget) {
  if (gadget == 0) return "leaf";
  const std::size_t round = (gadget - 1) / 26;
  return static_cast<char>('A' + (gadget - 1) % 26) + (round == 0 ? "" : std::to_string(round));
}

std::string detail::edges_text(const Gadget::Edges& edges, const Weight& margin) {
  const auto& [weight, count, is_listed] = edges;
  std::string text = weight.fraction();
  if (is_listed || weight.text().size() + 1 < text.size()) text = weight.text();
  if (margin > 0 && margin_of(weight) == margin) text = (weight - margin).fraction() + "⁺";
  return count == 1 ? text : fmt::format("{}×{}", count, text);
}

std::string detail::colors_text(std::span<const Color> colors) {
  std::string text;
  for (std::size_t first = 0; first < colors.size();) {
    std::size_t last = first;
    while (last + 1 < colors.size() && colors[last + 1] == colors[last] + 1) ++last;
    text += fmt::format("{}{}", first == 0 ? "" : ",", colors[first]);
    if (last > first) text += fmt::format("-{}", colors[last]);
    first = last + 1;
  }
  return text;
}

}  // namespace wec
