#include "wec/commands/options.hpp"

#include <array>

#include <fmt/format.h>

#include "wec/core/detail/text.hpp"

namespace wec::detail::commands {
namespace {

/// Which of two words an option is, or nothing if it was not given.
std::optional<bool> is_first_of(const Arguments& arguments, std::string_view name,
                                std::string_view first, std::string_view second) {
  if (!arguments.has(name)) return std::nullopt;
  const std::string value = arguments.text(name);
  WEC_REQUIRE(value == first || value == second,
              fmt::format("{} takes {} or {}, not {}", name, first, second, detail::quote(value)));
  return value == first;
}

char separator_named(const std::string& name) {
  constexpr std::array<std::pair<std::string_view, char>, 5> known = {
      {{"blanks", ' '}, {"tab", '\t'}, {"comma", ','}, {"semicolon", ';'}, {"bar", '|'}}};
  for (const auto& [word, separator] : known) {
    if (name == word || name == std::string(1, separator)) return separator;
  }
  throw InputError("--separator takes blanks, tab, comma, semicolon or bar, not " +
                   detail::quote(name));
}

}  // namespace

Option file_argument(const std::string& help, Option::Count count) {
  return {"FILE", "FILE", help + "; - is standard input", "", count};
}
Option json_flag() { return {"--json", "", "Print one JSON object"}; }

Option file_to_write(const std::string& names, const std::string& help,
                     std::vector<std::string> formats) {
  return {.names = names, .value = "FILE", .help = help, .formats = std::move(formats)};
}

Option output_option(std::vector<std::string> formats) {
  Option option =
      file_to_write("-o,--output", "Write there, whole or not at all", std::move(formats));
  option.fallback = "-";
  return option;
}

Option picture_option() {
  return file_to_write("--picture",
                       "Draw the gadgets of the tree, in SVG or, if named .tex, in TikZ",
                       {"svg", "tikz"});
}

Options search_options(const std::string& default_seconds) {
  return {{"--time-limit", "SECONDS", "How long to search", default_seconds},
          {"--seed", "N", "The seed of the random choices", "1"}};
}

Options input_options() {
  return {{"--capacity", "C|max", "Divide every weight by C, or by the largest weight"},
          {"--format", "F",
           "table, matrix, dimacs, mtx, graphml, json, graph6, sparse6, sndlib or bpplib", "auto"},
          {"--matrix", "symmetric|directed|rows-columns", "What the entries of a matrix are"},
          {"--drop-loops", "", "Leave out self-loops, and report their count"},
          {"--ends", "A,B", "The two columns that hold the ends, by name or by number from 1"},
          {"--sides", "", "The first end is an input, the second an output: equal names differ"},
          {"--weight-column", "NAME|N|none", "The column or attribute that holds the weights"},
          {"--quantity-column", "NAME|N|none", "The column with the number of copies of each row"},
          {"--missing-weight", "W", "The weight of an edge that has none, while others do"},
          {"--header", "yes|no", "Whether a table's first row is a header"},
          {"--skip-lines", "N", "The lines above a table that are no part of it"},
          {"--skip-footer", "N", "The lines below a table that are no part of it"},
          {"--separator", "blanks|tab|comma|semicolon|bar", "What parts the cells of a table"},
          {"--decimal", "point|comma", "The decimal mark"},
          {"--encoding", "NAME", "The file's encoding, such as ISO-8859-2"},
          {"--strict", "", "Read only the plain form, or what options say; a note is an error"}};
}

Options call_input_options() {
  return Options{
             {"--times", "A,B",
              "The columns with the start and the end of each call; D+A joins a date and a clock"},
             {"--duration", "C",
              "The column that says how long a call lasts; --times then names only the start"},
             {"--time-format", "F",
              "How times are written, for strptime, such as '%d/%m/%Y %H:%M'"},
             {"--skip-bad-rows", "", "Leave out the rows that cannot be read, and report them"}} +
         input_options();
}

ReadOptions read_options(const Arguments& arguments) {
  ReadOptions options{.format = format_named(arguments.text("--format")),
                      .capacity_is_max = arguments.text("--capacity") == "max",
                      .drop_loops = arguments.has("--drop-loops"),
                      .weight_column = arguments.text("--weight-column"),
                      .missing_weight = arguments.text("--missing-weight"),
                      .header = is_first_of(arguments, "--header", "yes", "no")};
  if (arguments.has("--capacity") && !options.capacity_is_max) {
    const std::string capacity = arguments.text("--capacity");
    WEC_REQUIRE(Weight::is_number(capacity) && Weight::parse(capacity) > 0,
                "--capacity takes a positive number or max, not " + detail::quote(capacity));
    options.capacity = Weight::parse(capacity);
  }
  if (const auto is_point = is_first_of(arguments, "--decimal", "point", "comma")) {
    options.decimal_mark = *is_point ? '.' : ',';
  }
  options.quantity_column = arguments.text("--quantity-column");
  options.times = arguments.text("--times");
  options.duration = arguments.text("--duration");
  options.time_format = arguments.text("--time-format");
  options.skipped_footer = static_cast<std::size_t>(
      arguments.number_if_given("--skip-footer", 0, INT32_MAX).value_or(0));
  options.skip_bad_rows = arguments.has("--skip-bad-rows");
  options.keep_columns = arguments.has("--keep-columns");
  options.ends = arguments.text("--ends");
  options.sides = arguments.has("--sides");
  options.strict = arguments.has("--strict");
  if (arguments.has("--skip-lines")) {
    options.skipped_lines =
        static_cast<std::size_t>(arguments.number("--skip-lines", 0, INT32_MAX));
  }
  if (arguments.has("--separator")) {
    options.separator = separator_named(arguments.text("--separator"));
  }
  if (arguments.has("--matrix")) {
    constexpr std::array<std::string_view, 3> kinds = {"symmetric", "directed", "rows-columns"};
    const auto* const kind = std::ranges::find(kinds, arguments.text("--matrix"));
    WEC_REQUIRE(kind != kinds.end(), "--matrix takes symmetric, directed or rows-columns, not " +
                                         detail::quote(arguments.text("--matrix")));
    options.matrix = static_cast<MatrixKind>(kind - kinds.begin());
  }
  return options;
}

Options weight_limit_options() {
  return {{"--min-weight", "W", "Only weights of at least W", "0"},
          {"--max-weight", "W", "Only weights of at most W", "1"}};
}

std::pair<Weight, Weight> weight_limits(const Arguments& arguments) {
  const auto limit = [&](std::string_view name) {
    const std::string text = arguments.text(name);
    const bool is_weight =
        Weight::is_number(text) && Weight::parse(text) >= 0 && Weight::parse(text) <= 1;
    WEC_REQUIRE(is_weight, fmt::format("{} takes a weight from 0 to 1, such as 1/3, not {}", name,
                                       detail::quote(text)));
    return Weight::parse(text);
  };
  std::pair limits(limit("--min-weight"), limit("--max-weight"));
  WEC_REQUIRE(limits.first <= limits.second, "--min-weight is above --max-weight");
  return limits;
}

Options algorithm_options(const std::string& names, const std::string& fallback) {
  return {{"-a,--algorithm", "A", names, fallback},
          {"--types", "M", "The number of types of HARMONIC", "12"}};
}

Algorithm chosen_algorithm(const Arguments& arguments) {
  WEC_REQUIRE(!arguments.text("--algorithm").empty(),
              "give --algorithm with one of " + detail::algorithm_names());
  const Algorithm& algorithm = algorithm_named(arguments.text("--algorithm"));
  if (!arguments.has("--types")) return algorithm;
  return algorithm.with_types(static_cast<Type>(arguments.number("--types", 1, Scheme::max_types)));
}

Options protocol_options() {
  return algorithm_options(detail::algorithm_names(), "") +
         Options{{"--problem", "coloring|packing|dynamic",
                  "With packing, a line holds only a weight; with dynamic, it is an event, and the "
                  "algorithms are first-fit and split-first-fit",
                  "coloring"},
                 {"--first-color", "0|1", "Where the numbering of colors starts", "1"},
                 {"--capacity", "C", "Weights travel as whole numbers from 0 to C"},
                 {"--offline", "", "All edges are sent at once, even to an online algorithm"}};
}

Options program_options() {
  return {{"--weights", "FORM", "fraction (p/q), decimal, dyadic (exact in a double) or unit",
           "fraction"},
          {"--no-zero", "", "No weight is 0"},
          {"--timeout", "SECONDS", "How long to wait for one answer", "5"}};
}

}  // namespace wec::detail::commands
