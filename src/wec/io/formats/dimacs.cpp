// DIMACS: "p edge N M", then "e u v" or "e u v weight"; shortest-path and flow files have "a"
// lines.
#include <algorithm>
#include <map>

#include <fmt/format.h>

#include "wec/core/detail/text.hpp"
#include "wec/io/detail/formats.hpp"

namespace wec::detail {
namespace {

/// Lines of words. Comments hold any text, so nothing is quoted.
class Lines {
 public:
  explicit Lines(std::string_view text) : text_(text) {}

  /// The next line that is no comment, cut to its first few words.
  bool next(std::vector<std::string_view>& words) {
    constexpr std::size_t most_words = 8;
    for (words.clear(); words.empty() && at_ < text_.size(); ++at_) {
      offset_ = at_;
      while (at_ < text_.size() && text_[at_] != '\n' && text_[at_] != '\r') ++at_;
      std::string_view line = trim(text_.substr(offset_, at_ - offset_));
      if (line.starts_with('c') || line.starts_with('#') || line.starts_with('%')) continue;
      for (; !line.empty() && words.size() < most_words;
           line = trim(line.substr(words.back().size()))) {
        words.emplace_back(line.begin(), std::ranges::find_if(line, is_blank));
      }
    }
    return !words.empty();
  }
  std::size_t offset() const { return offset_; }

 private:
  std::string_view text_;
  std::size_t at_ = 0;
  std::size_t offset_ = 0;
};

struct Arc {
  std::uint64_t u = 0;
  std::uint64_t v = 0;
  std::string_view weight;
  std::size_t offset = 0;
};

/// If every edge is listed as often in one direction as in the other, keeps the first of each two.
bool drop_reversed_copies(const Source& source, const ReadOptions& options,
                          std::vector<Arc>& arcs) {
  const ReadOptions as_written{.capacity_is_max = true, .decimal_mark = options.decimal_mark};
  WeightReader numbers(source, as_written);
  std::map<std::tuple<std::uint64_t, std::uint64_t, std::string>, std::size_t> unmatched;
  std::vector<Arc> kept;
  for (const Arc& arc : arcs) {
    const bool is_weight = looks_like_number(arc.weight) && !arc.weight.starts_with('-');
    const std::string weight =
        is_weight ? numbers.read(arc.weight, arc.offset).fraction() : std::string(arc.weight);
    const auto reverse = unmatched.find({arc.v, arc.u, weight});
    if (reverse == unmatched.end()) {
      if (arc.u != arc.v) ++unmatched[{arc.u, arc.v, weight}];
      kept.push_back(arc);
    } else if (--reverse->second == 0) {
      unmatched.erase(reverse);
    }
  }
  if (!unmatched.empty() || kept.size() == arcs.size()) return false;
  arcs = std::move(kept);
  return true;
}

bool is_optional_line(const std::vector<std::string_view>& words) {
  return words[0].size() == 1 &&
         std::string_view("nsdvxo").find(words[0]) != std::string_view::npos;
}

bool is_problem_line(const std::vector<std::string_view>& words) {
  return words.size() >= 4 && words[0] == "p" && all_digits(words[2]) && all_digits(words[3]) &&
         std::string_view(" edge edges col graph sp max min asn mat ")
                 .find(fmt::format(" {} ", lower_case(words[1]))) != std::string_view::npos;
}

/// Moves to the problem line, past any of the optional lines that some files put first.
bool find_problem_line(Lines& lines, std::vector<std::string_view>& words) {
  while (lines.next(words) && is_optional_line(words)) {
  }
  return is_problem_line(words);
}

/// The place of the weight in an edge's line. An arc of a minimum-cost flow is "a u v low capacity
/// cost".
std::size_t place_of_weight(const Source& source, std::size_t offset, bool has_costs,
                            const ReadOptions& options) {
  if (!has_costs) return 3;
  if (options.weight_column == "cost") return 5;
  if (options.weight_column != "capacity" && options.weight_column != "none") {
    source.fail(offset,
                "this is a DIMACS minimum-cost flow (p min), whose arcs have a capacity and a "
                "cost; give --weight-column capacity, cost or none");
  }
  return 4;
}

Arc read_arc(const Source& source, const std::vector<std::string_view>& words, std::size_t offset,
             std::uint64_t vertices, std::size_t place) {
  if (place == 3 ? words.size() != 3 && words.size() != 4 : words.size() != 6) {
    source.fail(offset, place == 3 ? "expected e u v or e u v weight; for more columns, export a "
                                     "table and give --weight-column"
                                   : "expected a u v low capacity cost, as in the first arc");
  }
  const auto vertex = [&](std::string_view word) {
    const std::uint64_t number = read_count(source, word, offset, "a vertex", max_declared);
    if (number > vertices) {
      source.fail(
          offset,
          fmt::format("vertex {} is beyond the {} that the p line declares; correct one of them",
                      number, vertices));
    }
    return number;
  };
  return {vertex(words[1]), vertex(words[2]), place < words.size() ? words[place] : "", offset};
}

}  // namespace

bool looks_like_dimacs(std::string_view text) {
  Lines lines(text.substr(0, std::size_t{1} << 20U));
  std::vector<std::string_view> words;
  return find_problem_line(lines, words);
}

GraphInput read_dimacs(Source& source, const ReadOptions& options) {
  Lines lines(source.text());
  std::vector<std::string_view> words;
  if (!find_problem_line(lines, words)) {
    source.fail(lines.offset(), "expected the DIMACS line: p edge VERTICES EDGES");
  }
  const std::size_t header = lines.offset();
  const std::uint64_t vertices =
      read_count(source, words[2], header, "the declared number of vertices", max_declared);
  const std::uint64_t declared =
      read_count(source, words[3], header, "the declared number of edges", max_declared);

  const bool is_min = lower_case(words[1]) == "min";
  Reading reading{"DIMACS"};
  std::size_t place = 3;
  bool has_other_lines = false;
  std::vector<Arc> arcs;
  while (lines.next(words)) {
    if (words[0] == "e" || words[0] == "a") {
      if (arcs.empty()) {
        place = place_of_weight(source, header, is_min && words.size() == 6, options);
      }
      arcs.push_back(read_arc(source, words, lines.offset(), vertices, place));
    } else if (is_optional_line(words)) {
      has_other_lines = true;
    } else {
      source.fail(lines.offset(),
                  quote(words[0]) +
                      " starts no DIMACS line; an edge is e u v, and a comment starts with c");
    }
  }
  // Some published files count each edge twice in the header and list it once.
  if (arcs.size() < declared && 2 * arcs.size() != declared) {
    source.fail(header, fmt::format("{} edges are declared, but only {} follow; is the file cut "
                                    "short? If not, correct the p line",
                                    declared, arcs.size()));
  }
  if (arcs.size() != declared) {
    reading.choices.push_back(
        fmt::format("{} edges are declared, and {} follow", declared, arcs.size()));
  }
  if (has_other_lines) reading.choices.emplace_back("left out the lines that are not edges");
  if (place > 3) reading.choices.emplace_back("left out the other numbers of each arc");
  if (!options.sides && drop_reversed_copies(source, options, arcs)) {
    reading.choices.emplace_back("every edge is listed in both directions, so each is read once");
  }

  const bool is_weighted =
      options.weight_column != "none" &&
      std::ranges::any_of(arcs, [](const Arc& arc) { return !arc.weight.empty(); });
  GraphBuilder builder(source, options, std::move(reading));
  for (const Arc& arc : arcs) {
    builder.add(std::to_string(arc.u), std::to_string(arc.v), is_weighted ? arc.weight : "1",
                arc.offset);
  }
  return std::move(builder).finish();
}

}  // namespace wec::detail
