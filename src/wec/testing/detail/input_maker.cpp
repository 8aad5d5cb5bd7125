#include "wec/testing/detail/input_maker.hpp"

#include "wec/oracle/attack/full_graph.hpp"
#include "wec/oracle/detail/fitted_cases.hpp"
#include "wec/oracle/detail/suite.hpp"
#include "wec/testing/detail/request.hpp"

namespace wec::testing::detail {
namespace {

constexpr std::size_t most_edges_after_changes = 6'000;
/// Under a bound, a run also starts from this many graphs whose vertices are as full as m allows.
constexpr std::size_t full_graphs = 40;
constexpr std::size_t most_full_edges = 4'000;
constexpr std::size_t most_tree_edges = 1'500;
/// A plain implementation may take quadratic time, so one long input costs as much as hundreds of
/// short ones. Inputs with more edges than this get only a share of the work.
constexpr std::size_t most_edges_if_short = 250;
/// An input that is k times as long as this is changed k times less often.
constexpr std::size_t bytes_of_a_short_input = 1'500;

/// The search makes trees, so it steers by the bound that the function has on those.
wec::detail::SearchTarget target_for(const Contract& contract) {
  using namespace wec::detail;
  const GraphClass forests =
      is_simple(class_of(contract)) ? GraphClass::simple_forest : GraphClass::forest;
  const Formula bound(bound_on_class(contract, forests));
  Claim claim{"", "", Status::open, {forests}, {{{"highest color", ""}, bound}}};
  claim.weights_above = bounded_only_above(contract);
  return {claim, std::min(search_capacity(contract), most_search_capacity)};
}

}  // namespace

InputMaker::InputMaker(const ConformOptions& request, unsigned seed,
                       CaseMaker::NumberMutator mutate_number)
    : request_(request),
      cases_(request, seed, std::move(mutate_number)),
      dice_(~std::uint64_t{seed}),
      most_edges_(std::min(most_edges_after_changes, wec::detail::most_edges_at(request.scale))) {
  ConformOptions bounded = request;
  bounded.contract = only_the_bound(request.contract).value_or(request.contract);
  std::vector<std::string> notes;
  fixed_ = wec::detail::fixed_cases(bounded, notes);
  for (std::size_t number = 1; number <= full_graphs && wec::detail::has_a_bound(request.contract);
       ++number) {
    fixed_.push_back({"",
                      {},
                      wec::detail::full_graph(request.contract, seed, number,
                                              std::min(most_full_edges, most_edges_))
                          .graph});
  }
  std::ranges::stable_sort(fixed_, std::greater(),
                           [](const TestCase& each) { return each.graph.edge_count(); });

  const Contract& contract = request.contract;
  if (wec::detail::has_a_bound(contract) && !wec::detail::promises_of(contract).empty()) {
    const SearchOptions limits{.max_edges = std::min(most_tree_edges, most_edges_),
                               .is_packing = contract.problem == Problem::packing};
    guide_.emplace(target_for(contract), limits, seed);
  }
}

Graph InputMaker::next(std::string_view input, std::string_view other) {
  if (!fixed_.empty()) {
    Graph graph = std::move(fixed_.back().graph);
    fixed_.pop_back();
    return graph;
  }
  if (guide_ && dice_.one_in(2)) {
    Graph tree = dice_.one_in(8) ? tree_near(*guide_, parent_from(input)) : Graph();
    if (tree.edge_count() == 0) tree = guide_->suggest().graph();
    tree = wec::detail::fitted(request_.contract, tree.edges());
    if (suits(request_.contract, tree)) return tree;
  }
  const Graph parent = parent_from(input);
  // Few changes use the other graph, and it is not worth reading for the rest.
  const Graph mate = other.empty() || !dice_.one_in(4) ? Graph() : parent_from(other);
  Graph graph = cases_.changed(parent, mate, most_edges_now());
  // Work is counted in edges, and never by a clock, so that a seed repeats its run.
  const std::size_t edges = graph.edge_count();
  credit_ += edges <= most_edges_if_short
                 ? static_cast<std::int64_t>(edges)
                 : -static_cast<std::int64_t>(edges * edges / most_edges_if_short);
  return graph;
}

std::size_t InputMaker::most_edges_now() const {
  return credit_ > 0 ? most_edges_ : most_edges_if_short;
}

void InputMaker::hear(const Graph& graph, const Coloring& colors) {
  if (guide_) guide_->hear(graph, {highest_color(colors), colors});
}

/// The input's graph or, if that is too long this time, a fresh one.
Graph InputMaker::parent_from(std::string_view input) {
  const bool is_used = dice_.below(input.size() + 1) < bytes_of_a_short_input && !dice_.one_in(16);
  Graph graph = is_used ? cases_.decoded(input) : Graph();
  if (graph.edge_count() > 0 && graph.edge_count() <= most_edges_now()) return graph;
  return cases_.fresh(static_cast<std::size_t>(dice_.up_to(60)));
}

/// A change of the parent as the search would make it, or no edge if the parent does not suit that.
Graph InputMaker::tree_near(TreeGuide& guide, const Graph& parent) {
  if (!is_in_class(parent, GraphClass::forest)) return {};
  const Description tree =
      wec::detail::description_of(parent, target_for(request_.contract).capacity);
  const Description changed = guide.vary(tree, {}, dice_);
  return changed.edge_count() <= static_cast<double>(most_edges_) ? changed.graph() : Graph();
}

}  // namespace wec::testing::detail
