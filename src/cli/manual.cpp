#include <array>

#include <fmt/format.h>

#include "cli/command.hpp"
#include "cli/terminal.hpp"
#include "wec/core/detail/text.hpp"

namespace wec::cli {
namespace {

/// Text for roff, in which a dash stays one that a shell takes.
std::string escaped(std::string_view text) {
  std::string out = "\\&";
  for (const char letter : text) {
    const std::size_t special = std::string_view("\\-'").find(letter);
    constexpr std::array spellings = {"\\e", "\\-", "\\(aq"};
    out += special == std::string_view::npos ? std::string(1, letter) : spellings.at(special);
  }
  return out;
}

std::string section_of(const Command& command) {
  std::string text = fmt::format(".SS wec {}\n{}.\n", command.name, escaped(command.summary));
  for (const Option& option : command.options) {
    const bool has_value = option.names.starts_with('-') && !option.value.empty();
    text +=
        fmt::format(".TP\n\\fB{}\\fR{}\n{}{}\n", escaped(option.names),
                    has_value ? " \\fI" + escaped(option.value) + "\\fR" : "", escaped(option.help),
                    option.fallback.empty() ? "" : escaped(" [default: " + option.fallback + "]"));
  }
  return text + fmt::format(".PP\nExample:\n.nf\n  {}\n.fi\n", escaped(command.example));
}

Exit run_manual(const Arguments& /*arguments*/) {
  print(fmt::format(
      ".TH WEC 1 \"\" \"wec " WEC_VERSION
      "\"\n.nh\n.ad l\n.SH NAME\nwec \\- weighted edge coloring\n"
      ".SH SYNOPSIS\n\\fBwec\\fR \\fICOMMAND\\fR [\\fIOPTION\\fR]...\n.SH DESCRIPTION\n{}\n"
      "It colors the edges of a multigraph so that, at each vertex, the weights of one color sum "
      "to at most 1.\n"
      ".SH COMMANDS\n{}"
      ".SH EXIT STATUS\n0 fine, 1 found wrong, 2 bad input or usage, 3 undecided. Any other is a "
      "bug in wec.\n"
      ".SH SEE ALSO\nREADME.md and the pages beside it, in share/doc/wec.\n",
      summary, detail::join(all_commands(), "", section_of)));
  return Exit::fine;
}

}  // namespace

Command manual_command() {
  return {"manual", "Print the man page", "wec manual | man -l -", {}, run_manual};
}

}  // namespace wec::cli
