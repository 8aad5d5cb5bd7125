#include "wec/io/detail/advice.hpp"

#include <algorithm>
#include <set>

#include <fmt/format.h>

#include "wec/core/detail/text.hpp"
#include "wec/io/detail/options.hpp"

namespace wec::detail {
namespace {

/// The rows under the numbers of their columns.
std::string in_numbered_columns(const std::vector<std::vector<std::string>>& rows) {
  constexpr std::size_t most_columns = 16;
  std::vector<std::string> lines(rows.size() + 1);
  for (std::size_t i = 0; i < most_columns; ++i) {
    std::vector<std::string> cells{fmt::format("[{}]", i + 1)};
    for (const auto& row : rows) cells.push_back(i < row.size() ? quote(row[i]) : "");
    if (std::ranges::count(cells, "") == std::ssize(rows)) break;
    const std::size_t width = std::ranges::max(cells, {}, &std::string::size).size();
    for (std::size_t j = 0; j < cells.size(); ++j) {
      lines[j] += fmt::format("{:{}}", cells[j], width + 2);
    }
  }
  return join(lines, "",
              [](const std::string& line) { return "\n    " + std::string(trim(line)); });
}

}  // namespace

std::vector<std::string> working_offers(const Source& source, const ReadOptions& given,
                                        Readings readings, Trial trial) {
  constexpr std::size_t most_offers = 10;
  constexpr std::size_t most_trials = 200;
  std::vector<std::string> offers;
  std::set<std::string> tried{""};
  Source scratch = source;
  while (!readings.empty() && offers.size() < most_offers && tried.size() < most_trials) {
    ReadOptions reading = std::move(readings.front());
    readings.erase(readings.begin());
    const std::string flags = flags_beyond(given, reading);
    if (!tried.insert(flags).second) continue;
    try {
      scratch.take_notes();
      scratch.hide_footer(reading.skipped_footer);
      const std::string result = trial(scratch, reading);
      if (reading.strict && !scratch.take_notes().empty()) continue;
      offers.push_back(fmt::format("For {}, give{}", result, flags));
    } catch (const Doubt& further) {
      // Each choice of the times gets a few offers, before any gets many.
      const Readings& more = further.readings;
      const auto rest =
          more.begin() + (reading.times.empty() ? std::ssize(more)
                                                : std::min<std::ptrdiff_t>(std::ssize(more), 3));
      readings.insert(readings.begin(), more.begin(), rest);
      readings.insert(readings.end(), rest, more.end());
    } catch (const FileError& error) {
      // All that the reading lacks may be a capacity. And most real logs have a few self-loops.
      if (!reading.times.empty() &&
          std::string_view(error.what()).find("--drop-loops") != std::string_view::npos) {
        reading.drop_loops = true;
      } else {
        reading.capacity_is_max = !reading.capacity;
      }
      readings.insert(readings.begin(), std::move(reading));
    }
  }
  // A reading of all the rows is likelier than one that leaves some out.
  std::ranges::stable_partition(offers, [](const std::string& offer) {
    return offer.find(" --skip-bad-rows") == std::string::npos;
  });
  return offers;
}

void ask(const Source& source, const ReadOptions& given, const Doubt& doubt, Trial trial) {
  const std::vector<std::string> offers = working_offers(source, given, doubt.readings, trial);
  source.fail(doubt.offset, doubt.what() + (":" + in_numbered_columns(doubt.rows)) +
                                join(offers, "", [](const auto& offer) { return "\n" + offer; }));
}

}  // namespace wec::detail
