// The options that several jobs share, and how they are read.
#pragma once

#include "wec/coloring/algorithms.hpp"
#include "wec/commands/arguments.hpp"
#include "wec/io/read.hpp"
#include "wec/oracle/protocol.hpp"

namespace wec::detail::commands {

Option file_argument(const std::string& help, Option::Count count = Option::Count::required);
Option json_flag();
/// An option that names a file to write, in one of these formats.
Option file_to_write(const std::string& names, const std::string& help,
                     std::vector<std::string> formats);
Option output_option(std::vector<std::string> formats);

/// --picture, for the gadgets of a tree.
Option picture_option();

/// --time-limit and --seed.
Options search_options(const std::string& default_seconds);

/// How a file is read: --capacity, --format and the rest.
Options input_options();
/// How a file that may hold calls is read: --times and its kin, and the options of any input.
Options call_input_options();
ReadOptions read_options(const Arguments& arguments);

/// --min-weight and --max-weight, and their values.
Options weight_limit_options();
std::pair<Weight, Weight> weight_limits(const Arguments& arguments);

/// --algorithm and --types.
Options algorithm_options(const std::string& names, const std::string& fallback);
Algorithm chosen_algorithm(const Arguments& arguments);

/// What `conform` and `serve` both need to know.
Options protocol_options();

/// What `conform` and `search` need to know besides, to run a program.
Options program_options();

}  // namespace wec::detail::commands
