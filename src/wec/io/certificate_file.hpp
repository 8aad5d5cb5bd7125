// Certificates as JSON. docs/certificates.md describes the format.
#pragma once

#include <string>
#include <variant>

#include "wec/core/certificate.hpp"
#include "wec/io/source.hpp"

namespace wec {

/// A certificate about bins.
using Certificate = std::variant<PackingCertificate, MeasureCertificate>;
using AnyCertificate = std::variant<PackingCertificate, MeasureCertificate, ColoringCertificate>;

std::string certificate_text(const PackingCertificate& certificate);
std::string certificate_text(const MeasureCertificate& certificate);
std::string certificate_text(const ColoringCertificate& certificate);

/// Checks the form only, and throws FileError on a fault. wec/check/verify.hpp checks the content.
AnyCertificate read_any_certificate(const Source& source);
/// The same, for a certificate about bins.
Certificate read_certificate(const Source& source);

}  // namespace wec
