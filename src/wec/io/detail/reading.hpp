#pragma once

#include <string>
#include <vector>

#include "wec/io/source.hpp"

namespace wec::detail {

/// How a file was read, told in one line. The plain form has no format, and is told only if there
/// is a doubt.
struct Reading {
  std::string format{};
  /// What the columns mean, and what was left out.
  std::vector<std::string> choices{};
  /// Other plausible readings, each with its option.
  std::vector<std::string> doubts{};

  void tell(Source& source, std::size_t offset, const std::string& first_record) const {
    if (format.empty() && doubts.empty()) return;
    std::string line = "read as " + (format.empty() ? "the plain form" : format);
    for (const std::string& choice : choices) line += "; " + choice;
    line += "; " + first_record + ".";
    for (const std::string& doubt : doubts) line += " " + doubt + ".";
    source.note(offset, line);
  }
};

}  // namespace wec::detail
