#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "wec/testing/detail/case_maker.hpp"
#include "wec/testing/detail/tree_guide.hpp"

namespace wec::testing::detail {

/// Makes the inputs of a user's fuzz target. It first hands out the fixed cases of `conform`, so a
/// run needs no corpus. After those, it changes the inputs that the engine has kept, draws fresh
/// ones, and under a bound follows the search.
class InputMaker {
 public:
  /// The request must outlive it.
  InputMaker(const ConformOptions& request, unsigned seed, CaseMaker::NumberMutator mutate_number);

  Graph next(std::string_view input, std::string_view other);
  /// Says what the function answered on a graph. Colors count from 1.
  void hear(const Graph& graph, const Coloring& colors);

 private:
  std::size_t most_edges_now() const;
  Graph parent_from(std::string_view input);
  Graph tree_near(TreeGuide& guide, const Graph& parent);

  const ConformOptions& request_;
  CaseMaker cases_;
  wec::detail::Dice dice_;
  std::size_t most_edges_;
  /// Short inputs raise it, and long ones are made only while it is positive.
  std::int64_t credit_ = 0;
  /// The next one is last.
  std::vector<TestCase> fixed_;
  std::optional<TreeGuide> guide_;
};

}  // namespace wec::testing::detail
