#pragma once

#include <map>
#include <optional>
#include <vector>

#include "wec/search/detail/fractional.hpp"
#include "wec/search/detail/scout.hpp"

namespace wec::detail {

/// Anneals a flat list of strands on few vertices, under a budget for m. It finds what needs
/// cycles, such as odd sets and cliques, and attacks the fewest colors by their fractional optimum.
class DenseHunt {
 public:
  DenseHunt(Scout& scout, Dice& dice) : scout_(scout), dice_(dice) {}

  /// About this many steps.
  void run_epoch(std::int64_t steps);
  /// The largest share of its target that a candidate has reached.
  double progress() const { return progress_; }

 private:
  using Strands = std::vector<Strand>;
  struct Candidate {
    Strands strands;
    /// The strands and their ballast, which is what is judged.
    Strands whole{};
    Size used{};
    double value = 0;
    double score = 0;
  };

  void choose_style();
  std::int64_t random_weight(const Strands& strands);
  Strand random_strand(const Strands& strands);
  void change(Strands& strands);
  void change_ends(Strands& strands, std::size_t at);

  std::int64_t bins_at(const Strands& strands, Vertex vertex);
  std::int64_t neighbors_at(const Strands& strands, Vertex vertex) const;
  bool fits(const Strands& strands, const Strand& strand);
  bool is_in_class(const Strands& strands) const;
  void fill(Strands& strands);
  Strands with_ballast(const Strands& strands);
  std::optional<Candidate> admit(Strands strands);
  Graph graph_of(const Strands& strands) const;
  void judge(std::vector<Candidate>& candidates);

  Scout& scout_;
  Dice& dice_;
  QuickPacker packer_;
  std::int64_t epochs_ = 0;
  double progress_ = 0;
  /// By m.
  std::map<std::int64_t, Candidate> best_;

  // Of the epoch.
  std::int64_t m_ = 1;
  Vertex vertices_ = 2;
  bool has_cycles_ = false;
  bool is_classical_ = false;
  bool fills_ = false;
  bool estimates_ = false;
  bool has_ballast_ = false;
};

}  // namespace wec::detail
