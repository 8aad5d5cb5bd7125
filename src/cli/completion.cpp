#include <algorithm>
#include <functional>

#include <fmt/format.h>

#include "cli/command.hpp"
#include "cli/terminal.hpp"
#include "wec/claims/registry.hpp"
#include "wec/core/detail/text.hpp"

namespace wec::cli {
namespace {

std::string spaced(std::string text, std::string_view separators) {
  std::ranges::replace_if(
      text, [&](char letter) { return separators.find(letter) != std::string_view::npos; }, ' ');
  return text;
}

/// The words that an option takes, if its definition lists them: as "a|b", or as a help of "a, b or
/// c".
std::string choices_of(const Option& option) {
  if (option.value == "ID" && option.names != "--skip") {
    return detail::join(claims(), " ", std::mem_fn(&Claim::id));
  }
  constexpr std::string_view letters = "abcdefghijklmnopqrstuvwxyz0123456789-.| ,";
  if (option.value.find('|') != std::string::npos &&
      option.value.find_first_not_of(letters) == std::string::npos) {
    return spaced(option.value, "|");
  }
  std::string list = option.help.substr(
      option.help.find(": ") == std::string::npos ? 0 : option.help.find(": ") + 2);
  if (const std::size_t last = list.find(" or "); last != std::string::npos) {
    list.replace(last, 4, ", ");
  }
  const bool is_list = list.find(", ") != std::string::npos &&
                       list.find_first_not_of(letters) == std::string::npos &&
                       std::ranges::count(list, ' ') == std::ranges::count(list, ',');
  return is_list ? spaced(list, ",") : "";
}

std::string cases_of(const Command& command) {
  std::string text;
  std::string flags = "--help";
  std::string positional;
  for (const Option& option : command.options) {
    if (!option.names.starts_with('-')) {
      positional += choices_of(option);
      continue;
    }
    flags += " " + spaced(option.names, ",");
    if (option.value.empty()) continue;
    const std::string last = option.names.substr(option.names.find(',') + 1);
    const std::string first = option.names.substr(0, option.names.find(','));
    text += fmt::format("    '{0} {1}' | '{0} {2}') words='{3}' ;;\n", command.name, first, last,
                        choices_of(option));
  }
  return text + fmt::format("    '{} '*) [[ $word == -* ]] && words='{}' || words='{}' ;;\n",
                            command.name, flags, positional);
}

Exit run_completion(const Arguments& /*arguments*/) {
  const std::vector<Command> commands = all_commands();
  print(fmt::format(R"(# Completion of wec for bash, and for zsh after bashcompinit.
_wec() {{
  local word=${{COMP_WORDS[COMP_CWORD]}} words=''
  case "${{COMP_WORDS[1]}} ${{COMP_WORDS[COMP_CWORD - 1]}}" in
{}  esac
  ((COMP_CWORD > 1)) || words='{} --help --version'
  COMPREPLY=($(compgen -W "$words" -- "$word"))
}}
complete -o default -F _wec wec
)",
                    detail::join(commands, "", cases_of),
                    detail::join(commands, " ", std::mem_fn(&Command::name))));
  return Exit::fine;
}

}  // namespace

Command completion_command() {
  return {"completion",
          "Print the shell's completion of these commands",
          "source <(wec completion)",
          {},
          run_completion};
}

}  // namespace wec::cli
