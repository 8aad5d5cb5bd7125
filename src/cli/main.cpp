#include <csignal>
#include <cstdio>
#include <iostream>

#include <CLI/CLI.hpp>

#include "cli/command.hpp"
#include "cli/memory.hpp"
#include "cli/outputs.hpp"
#include "cli/terminal.hpp"
#include "cli/words.hpp"
#include "wec/core/contract.hpp"
#include "wec/core/detail/text.hpp"

namespace wec::cli {
namespace {

void declare(CLI::App& app, const Command& command) {
  CLI::App* sub = app.add_subcommand(command.name, command.summary);
  for (const Option& option : command.options) {
    if (option.value.empty()) {
      sub->add_flag(option.names)->description(option.help);
      continue;
    }
    const bool is_positional = !option.names.starts_with('-');
    CLI::Option* added =
        sub->add_option(option.names)
            ->description(option.help +
                          (option.fallback.empty() ? "" : " [default: " + option.fallback + "]"));
    added->type_name(is_positional ? "" : option.value)
        ->required(option.count == Option::Count::required);
    added->multi_option_policy(option.count == Option::Count::many ? CLI::MultiOptionPolicy::TakeAll
                                                                   : CLI::MultiOptionPolicy::Throw);
    if (option.count == Option::Count::many && is_positional) {
      added->expected(0, -1)->allow_extra_args();
    }
  }
}

/// The help of the chosen command, or of wec itself. CLI11 is not given the examples, since its
/// later versions would drop their indentation and break their lines.
std::string help_text(const CLI::App& app, const std::vector<Command>& commands) {
  std::string example =
      "wec claims\n\nExit codes: 0 fine, 1 found wrong, 2 bad input or usage, 3 undecided.";
  for (const Command& command : commands) {
    if (app.got_subcommand(command.name)) example = command.example;
  }
  std::string text = app.help();
  text.erase(text.find_last_not_of('\n') + 1);
  return text + "\n\nExample:\n  " + example + "\n";
}

/// Whether a program follows the dashes after these words. In `wec generate -- cycle` and in
/// `wec route -- calls.csv`, the dashes only come before the command's own argument.
bool takes_a_program(const std::vector<Command>& commands, std::span<const std::string> words) {
  if (words.empty()) return false;
  if (words[0] == "generate") {
    return std::ranges::any_of(
        words, [](const std::string& word) { return word.starts_with("online-adversary"); });
  }
  if (words[0] != "route" && words[0] != "verify") {
    return words[0] == "conform" || words[0] == "search" || words[0] == "worst";
  }
  const Options& options = std::ranges::find(commands, words[0], &Command::name)->options;
  for (std::size_t i = 1; i < words.size(); ++i) {
    if (words[i] == "-" || !words[i].starts_with('-')) return true;
    const auto takes_the_next_word = [&](const Option& option) {
      return !option.value.empty() &&
             (option.long_name() == words[i] || option.names.starts_with(words[i] + ","));
    };
    if (std::ranges::any_of(options, takes_the_next_word)) ++i;
  }
  return false;
}

Exit run(std::vector<std::string> words) {
  const std::vector<Command> commands = all_commands();
  CLI::App app{std::string(summary), "wec"};
  app.set_version_flag("--version", "wec " WEC_VERSION);
  app.require_subcommand(0, 1);
  for (const Command& command : commands) declare(app, command);

  Arguments arguments;
  arguments.program = words.front();
  // The program under test gets its arguments exactly as they are, unseen by the parser.
  if (const auto dashes = std::ranges::find(words, "--");
      dashes != words.end() && takes_a_program(commands, {words.begin() + 1, dashes})) {
    arguments.given["PROGRAM"].assign(dashes + 1, words.end());
    words.erase(dashes, words.end());
  }
  for (const Command& command : commands) {
    if (words.size() > 1 && words[1] == command.name) {
      words = settle_values(command, std::move(words));
    }
  }
  try {
    app.parse(std::vector<std::string>(words.rbegin(), words.rend() - 1));
  } catch (const CLI::CallForHelp&) {
    std::cout << help_text(app, commands);
    return Exit::fine;
  } catch (const CLI::Success& request) {
    app.exit(request);
    return Exit::fine;
  } catch (const CLI::ParseError& error) {
    const auto chosen = app.get_subcommands();
    throw InputError(detail::printable(error.what()) + "; see wec " +
                     (chosen.empty() ? "" : chosen.front()->get_name() + " ") + "--help");
  }

  for (const Command& command : commands) {
    if (!app.got_subcommand(command.name)) continue;
    for (const Option& option : command.options) {
      const std::vector<std::string>& values =
          app.get_subcommand(command.name)->get_option(option.long_name())->results();
      WEC_REQUIRE(values.empty() || !arguments.has(option.long_name()),
                  "put the whole program after --");
      if (!values.empty()) arguments.given[option.long_name()] = values;
      arguments.fallbacks[option.long_name()] = option.fallback;
    }
    require_separate_outputs(command, arguments);
    settle_output_formats(command, arguments);
    return command.run(arguments);
  }
  std::cerr << help_text(app, commands);
  return Exit::bad_input;
}

}  // namespace

std::vector<Command> all_commands() {
  return {claims_command(),    color_command(),  check_command(),   measure_command(),
          pack_command(),      route_command(),  verify_command(),  draw_command(),
          generate_command(),  search_command(), worst_command(),   enumerate_command(),
          conform_command(),   serve_command(),  vectors_command(), manual_command(),
          completion_command()};
}

}  // namespace wec::cli

int main(int argc, char** argv) {
  using wec::cli::Exit;
  using wec::cli::tell;
  // A limit on file size is then an error to report, like a full disk.
  static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
  wec::cli::exit_when_gmp_lacks_memory();
  Exit exit = Exit::bad_input;
  try {
    exit = wec::cli::run({argv, argv + argc});
  } catch (const wec::InputError& error) {
    tell(std::string("wec: ") + error.what());
    // Work that an interrupt has stopped says nothing against the input.
    if (wec::Budget::interrupted()) exit = Exit::undecided;
  } catch (const std::bad_alloc&) {
    tell(wec::cli::out_of_memory);
  } catch (const std::exception& error) {
    tell(std::string("wec: internal error, please report it with the input: ") + error.what());
    exit = Exit::bug;
  }
  return static_cast<int>(exit);
}
