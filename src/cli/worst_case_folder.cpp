#include "cli/worst_case_folder.hpp"

#include <cerrno>
#include <cstdlib>
#include <filesystem>
#include <vector>

#include <fmt/format.h>
#include <unistd.h>

#include "cli/terminal.hpp"
#include "wec/core/contract.hpp"
#include "wec/core/detail/text.hpp"

namespace wec::cli {
namespace {

namespace fs = std::filesystem;

bool is_worst_case_file(const fs::path& path) {
  const std::string stem = path.stem();
  return (path.extension() == ".edges" || path.extension() == ".txt") && stem.starts_with('m') &&
         detail::all_digits(stem.substr(1));
}

}  // namespace

void make_folder(const std::string& folder) {
  std::error_code error;
  fs::create_directories(folder, error);
  if (!error && access(folder.c_str(), R_OK | W_OK) != 0) error = {errno, std::generic_category()};
  WEC_REQUIRE(!error, fmt::format("cannot make the folder {}, or write there: {}",
                                  detail::quote(folder), error.message()));
}

std::string make_temporary_folder() {
  std::error_code error;
  std::string name = (fs::temp_directory_path(error) / "wec-worst-XXXXXX").string();
  const bool is_made = !error && mkdtemp(name.data()) != nullptr;
  WEC_REQUIRE(is_made, "cannot make a temporary folder; name a folder with --output");
  return name;
}

std::string worst_case_file(const std::string& folder, std::int64_t m, bool is_packing) {
  return fmt::format("{}/m{}.{}", folder, m, is_packing ? "txt" : "edges");
}

void set_earlier_cases_aside(const std::string& folder) try {
  std::vector<fs::path> earlier;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder)) {
    if (is_worst_case_file(entry.path())) earlier.push_back(entry.path());
  }
  if (earlier.empty()) return;
  fs::path aside;
  for (int number = 1; aside.empty() || fs::exists(fs::symlink_status(aside)); ++number) {
    aside = fs::path(folder) / fmt::format("earlier-{}", number);
  }
  fs::create_directory(aside);
  for (const fs::path& file : earlier) fs::rename(file, aside / file.filename());
  tell(fmt::format("Moved {} of an earlier run to {}.", detail::count_of(earlier.size(), "file"),
                   detail::printable(aside.string())));
} catch (const fs::filesystem_error& error) {
  throw InputError(fmt::format("cannot set aside the earlier files in {}: {}; name another folder",
                               detail::quote(folder), error.code().message()));
}

}  // namespace wec::cli
