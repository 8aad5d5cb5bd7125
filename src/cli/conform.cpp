#include "wec/commands/conform.hpp"

#include "cli/common.hpp"
#include "cli/terminal.hpp"
#include "wec/io/output_file.hpp"

namespace wec::cli {
namespace {

Exit run_conform(const Arguments& arguments) {
  std::vector<std::string> notes;
  ConformOptions options = conform_request(arguments, {}, notes);
  for (const std::string& note : notes) tell("note: " + note);
  options.on_progress = show_progress;
  std::optional<OutputFile> junit;
  if (arguments.has("--junit")) junit.emplace(arguments.text("--junit"));

  catch_every_ending();
  const Conformance result = conform(options);

  if (junit) {
    junit->write(conformance_junit(options, result, arguments.program));
    junit->commit();
  }
  print((arguments.has("--json") ? conformance_json : conformance_text)(options, result,
                                                                        arguments.program));
  if (result.failure) return Exit::found_wrong;
  return result.is_pass() ? Exit::fine : Exit::undecided;
}

}  // namespace

Command conform_command() {
  return {"conform", "Judge another implementation, in any language",
          "wec conform --algorithm next-fit -- python3 next_fit.py", conform_options(),
          run_conform};
}

}  // namespace wec::cli
