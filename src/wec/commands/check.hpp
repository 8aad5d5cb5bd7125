// The job of judging a coloring of a graph, or of a trace.
#pragma once

#include "wec/check/proper.hpp"
#include "wec/check/replay.hpp"
#include "wec/commands/options.hpp"
#include "wec/io/detail/json.hpp"
#include "wec/io/trace_file.hpp"

namespace wec::detail::commands {

Options check_options();

/// A graph is judged by `find_violations`, and this is the form of its result.
Json check_json(const Graph& graph, const Coloring& colors, std::span<const Violation> violations);

struct TraceCheck {
  std::size_t calls = 0;
  std::size_t blocked = 0;
  Color highest_color = no_color;
  /// Only the first is told, with the line or the time at which it arose.
  std::optional<Overload> overload;
  std::string moment;
};

/// There is one of `colors` for each call. Without them, the file's own are judged.
TraceCheck check_calls(TraceFile& file, const std::optional<Coloring>& colors);
Json check_json(const TraceCheck& result);

}  // namespace wec::detail::commands
