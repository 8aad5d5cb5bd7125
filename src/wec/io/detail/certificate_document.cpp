#include "wec/io/detail/certificate_document.hpp"

#include <algorithm>
#include <array>

#include <fmt/format.h>

#include "wec/core/detail/text.hpp"
#include "wec/io/table/numbers.hpp"

namespace wec::detail {

CertificateDocument::CertificateDocument(const Source& source)
    : source_(source), root_(Json::parse(source)) {
  one_of("format", {"wec-certificate"});
  if (count("version") != version) {
    source_.fail(field("version", Json::Kind::number).offset(),
                 "this wec reads certificates of version 1; use a newer wec");
  }
}

const Json& CertificateDocument::expect(const Json& value, Json::Kind kind) const {
  constexpr std::array names = {"null", "true or false", "a number", "a string", "a list"};
  if (value.kind() != kind) {
    source_.fail(value.offset(),
                 fmt::format("expected {}", names.at(static_cast<std::size_t>(kind))));
  }
  return value;  // NOLINT(bugprone-return-const-ref-from-parameter): a part of `root_`.
}

const Json& CertificateDocument::member(const Json& object, std::string_view key,
                                        Json::Kind kind) const {
  const Json* value = object.find(key);
  if (value == nullptr) {
    source_.fail(&object == &root_ ? 0 : object.offset(),
                 fmt::format("this is no whole certificate: \"{}\" is missing", key));
  }
  return expect(*value, kind);
}

std::string_view CertificateDocument::one_of(std::string_view key,
                                             std::initializer_list<std::string_view> known) const {
  const Json& value = field(key, Json::Kind::string);
  if (std::ranges::count(known, value.text()) == 0) {
    source_.fail(value.offset(), fmt::format("\"{}\" must be {}", key, join(known, " or ", quote)));
  }
  return value.text();
}

std::int64_t CertificateDocument::count(const Json& object, std::string_view key) const {
  const Json& value = member(object, key, Json::Kind::number);
  return static_cast<std::int64_t>(
      read_count(source_, value.text(), value.offset(), key, INT32_MAX));
}

}  // namespace wec::detail
