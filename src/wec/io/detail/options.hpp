// The reading options as a whole: which of them apply to a format, and how they are spelled.
#pragma once

#include <array>
#include <string>
#include <vector>

#include "wec/io/input.hpp"
#include "wec/io/source.hpp"

namespace wec::detail {

/// The two parts of a value such as "home,away". A part that is missing is empty.
std::array<std::string, 2> two_columns(std::string_view value);
/// The columns that the options give by name, and not by number. They imply a header.
std::vector<std::string> column_names_in(const ReadOptions& options);
/// Whether --times, --duration or --time-format is given.
bool asks_for_times(const ReadOptions& options);
/// Whether the options can only be about a table, so that no other format need be suspected.
bool describes_a_table(const ReadOptions& options);

/// Each throws FileError if an option asks for something that this format does not have.
void require_options_for_graph(const Source& source, const ReadOptions& options, Format format);
void require_options_for_sizes(Source& source, const ReadOptions& options, Format format);

void require_options_for_events(const Source& source, const ReadOptions& options);
/// Under --strict, throws FileError with the first note, if there is one.
void require_no_note_if_strict(Source& source, const ReadOptions& options);

/// The flags that `other` has beyond `given`, each after a space, as a shell would take them.
/// It knows only the values that a reader may offer.
std::string flags_beyond(const ReadOptions& given, const ReadOptions& other);

}  // namespace wec::detail
