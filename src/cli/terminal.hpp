// Standard error, progress and Ctrl-C.
#pragma once

#include <string>
#include <string_view>

#include "cli/command.hpp"
#include "wec/core/budget.hpp"

namespace wec::cli {

/// One line on standard error.
void tell(std::string_view line);
/// On standard output. Throws FileError if that fails.
void print(std::string_view text);

/// On a terminal, and once the run has lasted a moment, shows the text in place of the last one.
void show_progress(const std::string& text);
void clear_progress();
bool wants_terminal_colors();

/// From now on Ctrl-C ends every search, which then returns its best answer so far. A second
/// Ctrl-C ends the process.
void catch_interrupts();
/// For a command that starts programs. They are in process groups of their own, which it must live
/// to end, so every request to stop only ends the search.
void catch_every_ending();

/// Starts the clock, shows progress and catches interrupts.
Budget start_budget(const Arguments& arguments);
/// Says so if the clock or Ctrl-C ended a search, since the result may then differ between runs.
void tell_if_cut_short(const Budget& budget);

}  // namespace wec::cli
