// Which claims the properties and the fuzzers attack.
#pragma once

#include <cstdlib>
#include <sstream>
#include <vector>

#include "wec/claims/registry.hpp"

namespace wec::test {

/// A claim's id, or "ALGORITHM CLASS MIN_M BOUND".
inline Claim claim_from(const std::string& text) {
  std::istringstream words(text);
  std::string name;
  std::string graph_class;
  std::string min_m;
  std::string bound;
  if (!(words >> name >> graph_class)) return claim_named(name);
  std::getline(words >> min_m >> std::ws, bound);
  Claim claim = custom_claim(algorithm_named(name), bound + " + 1000000max(0, " + min_m + " - m)",
                             graph_class_named(graph_class));
  std::erase(claim.classes, GraphClass::any);
  claim.classes.push_back(GraphClass::any);
  return claim;
}

/// Those about single graphs that are expected to hold. WEC_ATTACK adds one that is known to be
/// false, to show that the machinery finds its counterexample unaided.
inline const std::vector<Claim>& attacked_claims() {
  static const std::vector<Claim> all = [] {
    std::vector<Claim> chosen;
    for (const Claim& claim : claims()) {
      if (claim.is_expected_to_hold() && !claim.inequalities.empty()) chosen.push_back(claim);
    }
    if (const char* also = std::getenv("WEC_ATTACK")) {
      Claim claim = claim_from(also);
      if (std::ranges::count(chosen, claim.id, &Claim::id) == 0) chosen.push_back(std::move(claim));
    }
    return chosen;
  }();
  return all;
}

}  // namespace wec::test
