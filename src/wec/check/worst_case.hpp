#pragma once

#include <functional>

#include "wec/check/verify.hpp"
#include "wec/core/worst_case.hpp"

namespace wec {

/// Checks the recipe and the closed set, with no help from the solver. If there is no closed set,
/// a sound recipe is verified as "its colors or more".
Verification verify(const WorstCaseCertificate& certificate, Budget& budget);

namespace detail {

struct RecordedAnswer {
  int weight = 0;
  const Loads& at_u;
  const Loads& at_v;
  Color color = no_color;
};

/// As `verify`. If the certificate holds, `visit` then gets each answer that it records of a rule
/// other than First-Fit. The bounds are true of every local rule that gives all of those.
Verification verify_and_visit(const WorstCaseCertificate& certificate, Budget& budget,
                              const std::function<void(const RecordedAnswer&)>& visit);

}  // namespace detail
}  // namespace wec
