#include "wec/report/worst_case_text.hpp"

#include <fmt/format.h>

#include "wec/claims/detail/checked.hpp"
#include "wec/core/detail/text.hpp"

namespace wec {

std::string worst_case_statement(const WorstCaseCertificate& certificate, Interval colors) {
  const auto& [m, grid, lightest, heaviest] = certificate.scope;
  const std::string weights =
      lightest == heaviest
          ? "every weight " + Weight(lightest, grid).fraction()
          : fmt::format("weights in multiples of 1/{} from {} to {}", grid,
                        Weight(lightest, grid).fraction(), Weight(heaviest, grid).fraction());
  std::string worst = fmt::format("exactly {}", colors.lower);
  if (colors.upper == Interval::unbounded) {
    worst = fmt::format("at least {}", colors.lower);
  } else if (!colors.is_exact()) {
    worst = fmt::format("from {} to {}", colors.lower, colors.upper);
  }
  return fmt::format("over all multigraphs with m ≤ {} and {}, the highest color of {} is {}", m,
                     weights, certificate.is_first_fit ? "First-Fit" : "a rule with these answers",
                     worst);
}

std::string worst_case_text(const DecidedWorstCase& worst, const Gadgets& witness) {
  std::string statement = worst_case_statement(worst.certificate, worst.colors);
  statement.front() = 'O';
  std::string text = fmt::format("{}\n{}.\n", worst.colors.text(), statement);
  if (worst.ending == DecidedWorstCase::Ending::closed) {
    text += fmt::format("Upper bound: no edge leads out of a set of {} of a vertex.\n",
                        detail::count_of(worst.states, "state"));
    if (worst.rests_on_the_closure) text += detail::trust_text({detail::closure_search}) + "\n";
  } else if (worst.colors.upper != Interval::unbounded) {
    text += "Upper bound: the proved 5m - 4.\n";
  }
  if (worst.colors.lower == 0) return text;
  const double edges = worst.witness_edges();
  return text + fmt::format("Lower bound: the tree {}, of {:.12g} edge{}.\n{}",
                            detail::gadget_name(witness.size() - 1), edges, edges == 1 ? "" : "s",
                            gadgets_text(witness));
}

}  // namespace wec
