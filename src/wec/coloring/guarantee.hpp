#pragma once

#include <cstdint>
#include <string_view>

#include "wec/coloring/graph_class.hpp"

namespace wec {

/// What is known of a claim in general.
enum class Status : std::uint8_t { proved, refuted, overstated, open };

/// What a claim's status rests on: nothing, a proof on paper, a theorem of spec/coq that leaves a
/// part out, or a whole one.
enum class Proof : std::uint8_t { none, pencil, coq_partial, coq };

/// Whether a claim is as the paper prints it, is our repair or sharpening of such a claim, or is
/// about something else. Reports list the claims in this order.
enum class Origin : std::uint8_t { paper, repair, beyond };

/// A claim that an algorithm's highest color is within a bound on a class of graphs. For an online
/// algorithm, a bound in m and t alone is claimed at every instant.
struct Guarantee {
  std::string_view id;
  std::string_view statement;
  Status status = Status::open;
  GraphClass graph_class = GraphClass::any;
  /// A formula, as wec/claims/formula.hpp reads it.
  std::string_view bound;
  /// An open claim has no proof, whatever this says.
  Proof proof = Proof::pencil;
  Origin origin = Origin::beyond;
  /// What a report should add to the status.
  std::string_view remark{};
  /// If it is not empty, the claim is only about graphs whose weights all exceed this number.
  std::string_view weights_above{};
};

}  // namespace wec
