// What a claim is, and how one is judged.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "wec/claims/formula.hpp"
#include "wec/claims/instance.hpp"

namespace wec {

/// What one instance shows.
enum class Verdict : std::uint8_t { holds, violated, undecided, not_applicable };

std::string_view name_of(Proof proof);
std::string_view name_of(Status status);
std::string_view name_of(Verdict verdict);

/// Something to count on an instance. Exactly one of `value` and `history` is set.
struct Quantity {
  enum class Counts : std::uint8_t {
    other,
    /// The highest color that its algorithm gives.
    highest_color,
    /// The fewest colors of any proper coloring.
    fewest_colors,
    /// The bins that its algorithm takes on the edges of one vertex.
    bins,
  };

  std::string name;
  /// The algorithm that it watches; empty if all.
  std::string_view algorithm;
  /// On the whole graph. With `enough`, it may spend the budget to place the value on one side.
  std::function<Interval(Instance&, std::optional<std::int64_t> enough)> value{};
  /// At every instant. The bound must then use only m and t, and not fall as they grow.
  std::function<History(Instance&)> history{};
  /// If it is the highest color of a coloring, that coloring. A search steers by it.
  std::function<const Coloring&(Instance&)> colors{};
  /// What the search and the pictures may assume of it. The name is only for display.
  Counts counts = Counts::other;
  /// If the lower end of `value` is a solver's, this gives what the checkers confirm of it.
  std::function<std::int64_t(Instance&)> checked_lower_end{};
};

/// quantity <= bound
struct Inequality {
  Quantity quantity;
  Formula bound;
};

struct Finding {
  Verdict verdict = Verdict::not_applicable;
  /// The inequality that decided the verdict; if all hold, the first, on the whole graph.
  std::string quantity;
  Interval observed;
  Range bound;
  /// The claim is observed >= bound, and not the usual <=.
  bool is_at_least = false;
  /// How many edges had arrived, if the verdict was decided before the last.
  std::optional<std::size_t> after_edges;
  std::string note;

  /// A limit of colors / m, which no single graph can refute.
  struct Limit {
    Weight claimed;
    Weight proved_at_most;
  };
  /// If it is set, the verdict rests on it, and `observed` and `bound` only describe an example.
  std::optional<Limit> limit{};
  /// The results of solvers that the verdict needs and the checkers could not confirm, each by
  /// name. It is empty unless a bound has no evidence, as when only a finished search shows it.
  std::set<std::string_view> rests_on{};

  /// The parameters of the graph, at the instant that the finding is about.
  struct Values {
    std::optional<Interval> m{};
    std::optional<std::int64_t> t{};
    std::optional<Weight> n{};
    std::optional<Interval> y{};
    std::optional<std::int64_t> beta{};
  };
  /// It has at least those that the bound uses, so that a reader can work the bound out again.
  Values values{};

  /// The end of the bound that the verdict rests on.
  const Weight& deciding_bound() const {
    return (verdict == Verdict::violated) != is_at_least ? bound.upper : bound.lower;
  }
};

struct Claim {
  std::string id;
  std::string statement;
  Status status = Status::open;
  /// It applies to the graphs that are in all of these.
  std::vector<GraphClass> classes;
  std::vector<Inequality> inequalities;
  /// Set, in place of inequalities, for a statement about a limit or a lower bound. No graph of
  /// the caller's decides it.
  std::function<Finding(Budget&)> judge_on_family{};
  /// The name of the family on which it is judged.
  std::string family{};
  Proof proof = Proof::none;
  /// What a partial proof leaves out.
  std::string_view left_out{};
  Origin origin = Origin::beyond;
  /// What a report should add to the status.
  std::string_view remark{};
  /// If it is false, the ids of the claims that say what is true in its place.
  std::vector<std::string_view> repairs{};
  /// If it is set, the claim applies only to graphs whose weights all exceed it.
  std::optional<Weight> weights_above{};

  /// Whether a violation would be news.
  bool is_expected_to_hold() const { return status == Status::proved || status == Status::open; }
  bool applies_to(Instance& instance) const;
};

/// Holds if the observed upper end is within the bound's lower end; violated if the observed
/// lower end exceeds the bound's upper end. Otherwise the intervals are narrowed, and if the
/// budget runs out first the verdict is undecided.
Finding judge(const Claim& claim, Instance& instance);

/// The most that observed - bound is sure to be over the claim's inequalities, on the whole graph
/// and without narrowing. Positive only on a counterexample. Requires that the claim applies.
Weight least_excess(const Claim& claim, Instance& instance);

/// The formula on the whole graph, with what the instance knows so far.
Range bound_on(Instance& instance, const Formula& formula);

namespace detail {
/// The number that `Guarantee::weights_above` spells, if any.
std::optional<Weight> weights_above(const Guarantee& guarantee);
/// Whether each weight exceeds the limit. It is true if there is no limit.
bool is_all_above(const Graph& graph, const std::optional<Weight>& limit);
/// The verdict of `judge`, for a caller who has both sides of the inequality without a graph.
Finding finding_for(const Inequality& inequality, Interval observed, Range bound);
/// The values that `bound_on` gives to the parameters of the formula.
Finding::Values values_on(Instance& instance, const Formula& formula);
/// As `bound_on`, with only what the checkers have confirmed of m.
Range checked_bound_on(Instance& instance, const Formula& formula);
/// The finding, read as observed >= bound.
Finding at_least(Finding finding);
/// Judges quantity >= bound on the whole graph.
Finding judge_at_least(const Inequality& inequality, Instance& instance);
}  // namespace detail

}  // namespace wec
