#include "wec/commands/verify.hpp"

#include <array>

#include "wec/check/worst_case.hpp"
#include "wec/io/worst_case_file.hpp"

namespace wec::detail::commands {

Options verify_options() {
  return Options{{"CERTIFICATE", "FILE", "The certificate; - is standard input", "",
                  Option::Count::required},
                 {"FILE", "FILE", "If given, the certificate must be about this input"},
                 json_flag()} +
         search_options("60") + input_options();
}

VerifyRequest verify_request(const Source& source) {
  if (auto worst = read_worst_case_certificate(source)) return std::move(*worst);
  return read_any_certificate(source);
}

Verification verify_certificate(const VerifyRequest& request, Budget& budget) {
  const auto check = [&](const auto& certificate) { return verify(certificate, budget); };
  if (const auto* worst = std::get_if<WorstCaseCertificate>(&request)) return check(*worst);
  return std::visit(check, std::get<AnyCertificate>(request));
}

std::string_view outcome_of(const Verification& result) {
  constexpr std::array names = {"verified", "partly-verified", "rejected", "undecided"};
  return names.at(static_cast<std::size_t>(result.outcome));
}

bool shows_something(const Verification& result) {
  return result.outcome == Verification::Outcome::verified ||
         result.outcome == Verification::Outcome::partly_verified;
}

Json verify_json(const Verification& result) {
  return Json::object({{"version", 1},
                       {"verified", result.outcome == Verification::Outcome::verified},
                       {"outcome", outcome_of(result)},
                       {"shown", shows_something(result) ? Json(result.shown) : Json()},
                       {"reason", result.reason}});
}

}  // namespace wec::detail::commands
