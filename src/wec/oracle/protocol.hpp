// The protocol of `wec conform` and `wec serve`. docs/test-your-implementation.md describes it.
#pragma once

#include <cstdint>
#include <iosfwd>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "wec/claims/formula.hpp"
#include "wec/coloring/algorithms.hpp"
#include "wec/dynamic/router.hpp"

namespace wec {

enum class Problem : std::uint8_t { coloring, packing };
enum class Expectation : std::uint8_t { exact, bound, proper, partition };
enum class WeightForm : std::uint8_t { fraction, decimal, dyadic, unit };

/// Each throws InputError on an unknown name.
Problem problem_named(std::string_view name);
Expectation expectation_named(std::string_view name);
WeightForm weight_form_named(std::string_view name);
std::string_view name_of(Problem problem);
std::string_view name_of(Expectation expectation);
std::string_view name_of(WeightForm form);

/// Dyadic weights are multiples of 2^-44, so a double holds their sums exactly up to 512.
bool has_form(const Weight& weight, WeightForm form);
/// "1/2" or "0.5". A fraction always has its slash, and a decimal never has an exponent.
std::string spell(const Weight& weight, WeightForm form);

namespace detail {

struct Reply {
  std::vector<std::string> answers;
  /// An online function asked for another line before it had answered the last.
  bool has_read_ahead = false;
};
/// One run of a function in this process. It gets the lines that a program would get, and is told
/// whether the input ends after them.
using Responder = std::function<Reply(std::span<const std::string> lines, bool is_last)>;

/// A function throws this to say that it failed on its input, as a program would by crashing.
struct FunctionFailure {
  /// Such as "signal 11". It is empty if the function ran out of time.
  std::string fate;
  std::string error_output{};
};

/// Checks that are made once every answer has been accepted.
struct FurtherChecks {
  /// The closed bins are recounted from the answers, and held to Lemma 3.1 or Lemma 3.4.
  bool counts_closed_bins = false;
  /// The subject is run again on at most this many prefixes of the input, and must answer as
  /// before. That shows whether a subject which gets all its input at once is online.
  std::size_t prefixes = 0;
};

}  // namespace detail

/// What a program claims to implement, and the form of the lines that it reads and writes.
struct Contract {
  Algorithm algorithm = algorithm_named("next-fit");
  /// A packing is a coloring of parallel edges, of which only the weights are sent.
  Problem problem = Problem::coloring;
  WeightForm weights = WeightForm::fraction;
  /// 0 or 1.
  Color first_color = 1;
  /// Send every edge at once, even to an online algorithm.
  bool offline = false;
  /// Nothing for the algorithm's default.
  std::optional<Expectation> expect{};

  /// If set, each weight is multiplied by this and sent as a whole number.
  std::optional<std::int64_t> capacity{};
  bool no_zero = false;
  /// The program's own guarantee, in place of the algorithm's. If the algorithm is `best`, the
  /// program claims nothing beyond a proper answer within this bound.
  std::optional<Formula> bound{};
  /// The graphs that it takes, within the algorithm's class.
  GraphClass graph_class = GraphClass::any;
  /// The program answers each edge before it sees the next, even if the algorithm does not.
  bool online = false;
  /// If set, it answers in place of a program: a color for each edge, as text. It is told the
  /// contract in force, since hints try others. An adversary plays against it by calling it on all
  /// the edges so far.
  std::function<std::vector<std::string>(const Graph&, const Contract&)> function{};
  /// The program is a local rule, and speaks the protocol of `wec worst`. Like `worst`, it then
  /// sends no weight of 0.
  bool local = false;
  /// If set, the lines are calls that arrive and depart, and this takes the place of `algorithm`.
  std::optional<Routing> routing{};
  /// If set, it starts a run of a function in place of a program. It is told the contract in force.
  std::function<detail::Responder(const Contract&)> start{};
  detail::FurtherChecks further_checks{};

  bool answers_at_once() const { return (online || local || algorithm.is_online()) && !offline; }
  Expectation expectation() const;
  /// Whether the program may be sent this weight.
  bool allows(const Weight& weight) const;
  /// The line to send for an edge: the two ids and the weight, or for a packing only the weight.
  std::string request(std::string_view u, std::string_view v, const Weight& weight) const;
  /// Throws InputError if the parts do not go together.
  void validate() const;
};

/// Answers as the reference implementation. Throws InputError, with the line, on a bad request.
/// False if the budget ran out before an offline algorithm's promise was established.
bool serve(const Contract& contract, std::istream& in, std::ostream& out, double seconds,
           std::uint64_t seed);

namespace detail {
/// Adds the edge that one line of the protocol asks for. False for a blank line or a comment.
bool add_request(Graph& graph, const Contract& contract, std::string_view line);

/// Whether the contract has a bound of its own, or an algorithm with a bound that is proved.
bool has_proved_bound(const Contract& contract);

/// It looks for few colors but guarantees no number, as `best` does. It stands in for a program's
/// algorithm when only a bound is given.
inline bool promises_nothing(const Algorithm& algorithm) {
  return algorithm.minimizes() && !algorithm.traits().is_exact;
}
}  // namespace detail
}  // namespace wec
