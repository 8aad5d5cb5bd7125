// The job of checking a certificate.
#pragma once

#include "wec/check/verify.hpp"
#include "wec/commands/subject.hpp"
#include "wec/core/worst_case.hpp"
#include "wec/io/certificate_file.hpp"
#include "wec/io/detail/json.hpp"

namespace wec::detail::commands {

/// A certificate as another job hands it out. The text is empty if none was asked for.
struct CertificateText {
  std::string text;
  /// Only a finished search proves its lower bound.
  bool by_search = false;
};

Options verify_options();

using VerifyRequest = std::variant<AnyCertificate, WorstCaseCertificate>;
VerifyRequest verify_request(const Source& source);

/// The user's own work, which the certificate must then be about. At most one kind is given.
struct OwnWork {
  /// For a certificate of a packing, the sizes; for one of m or of a coloring, the graph.
  std::optional<std::variant<Graph, std::vector<Weight>>> input{};
  /// For a worst case, a local rule as a program or as a function.
  std::vector<std::string> program{};
  Function function{};
  double timeout_seconds = 5;

  bool has_rule() const { return function || !program.empty(); }
};

/// Whether the certificate is about a list of sizes.
bool is_about_sizes(const VerifyRequest& request);
/// Throws InputError if the certificate cannot be about that kind of work.
void require_kind(const VerifyRequest& request, bool has_input, bool has_rule);

struct VerifyOutcome : Verification {
  /// "input" or "rule" if the certificate was shown to be about that, and otherwise empty.
  std::string_view matched{};
  /// How many answers the rule was asked for.
  std::size_t answers = 0;
};

VerifyOutcome verify_certificate(const VerifyRequest& request, const OwnWork& own, Budget& budget);
/// Null if it is about a list of sizes.
const Graph* graph_of(const AnyCertificate& certificate);
std::string_view outcome_of(const Verification& result);
bool shows_something(const Verification& result);
Json verify_json(const VerifyOutcome& result);

}  // namespace wec::detail::commands
