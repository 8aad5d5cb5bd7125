// The job of checking a certificate.
#pragma once

#include "wec/check/verify.hpp"
#include "wec/commands/options.hpp"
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

Verification verify_certificate(const VerifyRequest& request, Budget& budget);
std::string_view outcome_of(const Verification& result);
bool shows_something(const Verification& result);
Json verify_json(const Verification& result);

}  // namespace wec::detail::commands
