#pragma once

#include <array>
#include <map>
#include <optional>
#include <vector>

#include "wec/search/detail/editor.hpp"
#include "wec/search/detail/scout.hpp"

namespace wec::detail {

/// Searches descriptions of trees. An epoch fixes a budget for m and t, and drives the quantity as
/// high as it can within it, by annealing or from an archive of gadgets.
class TreeHunt {
 public:
  TreeHunt(Scout& scout, Dice& dice) : scout_(scout), dice_(dice) {}

  /// About this many steps.
  void run_epoch(std::int64_t steps);
  /// The largest share of its target that a candidate has reached.
  double progress() const;
  /// If the scout's counterexample is ours: looks for a smaller description of one.
  void shrink_find();

 private:
  /// What a candidate reached, and what its top vertex offers.
  struct Offer {
    /// At the top, if colors are known.
    std::int64_t value = 0;
    std::int64_t colors = 0;
    std::int64_t least_absent = 1;
    /// The most weight at the top, and at any vertex that has its highest color.
    double strain = 0;
  };
  struct Candidate {
    Description tree;
    Size used;
    double edges = 0;
    Offer offer{};
  };
  struct Record {
    Description tree;
    std::int64_t value = 0;
    double target = 1;
    double cost = 0;
    int visits = 0;
  };
  /// For each (degree, bins) of the top, the lightest gadget with each offer.
  struct Shelf {
    std::vector<Candidate> gadgets;
    std::map<std::array<std::int64_t, 3>, std::size_t> places;
  };
  struct Archive {
    std::vector<Shelf> shelves;
    std::map<Size, std::size_t> places;
  };

  bool uses_t() const;
  bool goes_on() const { return !scout_.is_over() && scout_.spent() < last_step_; }
  Size limits() const;
  Size choose_budget(bool is_small);
  Size promising_budget();

  std::optional<Candidate> admit(Description tree, int cuts);
  /// Observed candidates from `propose`: one, or as many as make a batch; none at the epoch's end.
  template <class Propose>
  std::vector<Candidate> try_some(const Propose& propose);
  void judge(std::vector<Candidate>& candidates);
  void record(const Candidate& candidate, Size budget, std::int64_t value);

  std::optional<Candidate> start(Editor& editor);
  void anneal(Editor& editor);
  void grow_archive(Editor& editor);
  void file(Archive& archive, Candidate candidate);
  const Description& choose_gadget(const Archive& archive);
  void trim_find();

  Scout& scout_;
  Dice& dice_;
  QuickPacker packer_;
  std::map<Size, Record> records_;
  std::map<Size, Archive> archives_;
  std::optional<Candidate> find_;
  std::int64_t work_ = 0;

  // Of the epoch. The budget's t is 0 if the bound leaves t free.
  Size budget_;
  std::int64_t last_step_ = 0;
  double most_edges_ = 0;
};

}  // namespace wec::detail
