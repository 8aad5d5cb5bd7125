// The job of making a graph of one of the families.
#pragma once

#include "wec/commands/options.hpp"
#include "wec/generate/families.hpp"

namespace wec::detail::commands {

Options generate_options();

struct GenerateRequest {
  explicit GenerateRequest(const Arguments& arguments);

  std::string family;
  FamilyOptions options;
  /// One for each option that was changed from its default, and means nothing to this family.
  std::vector<std::string> notes;
};

}  // namespace wec::detail::commands
