// Certificates as JSON. docs/certificates.md describes the format.
#pragma once

#include <string>
#include <variant>

#include "wec/core/certificate.hpp"
#include "wec/io/source.hpp"

namespace wec {

using Certificate = std::variant<PackingCertificate, MeasureCertificate>;

std::string certificate_text(const PackingCertificate& certificate);
std::string certificate_text(const MeasureCertificate& certificate);

/// Checks the form only, and throws FileError on a fault. wec/check/verify.hpp checks the content.
Certificate read_certificate(const Source& source);

}  // namespace wec
