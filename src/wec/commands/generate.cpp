#include "wec/commands/generate.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "wec/core/detail/text.hpp"
#include "wec/io/table/columns.hpp"

namespace wec::detail::commands {
namespace {

WeightSource generated_weights(const Arguments& arguments) {
  const std::string name = arguments.text("--weights");
  WEC_REQUIRE(name == "uniform" || name == "boundary" || name == "unit",
              "--weights takes uniform, boundary or unit");
  if (name == "boundary") return boundary_weight;
  const std::string most = arguments.text("--max-weight");
  WEC_REQUIRE(Weight::is_number(most),
              "--max-weight takes a weight, and " + quote(most) + " is not a number");
  return uniform_weights(name == "unit" ? 1 : arguments.number("--denominator", 1, INT64_MAX),
                         Weight::parse(most));
}

/// A family's summary names the options that it reads, but for those that all of its kind read.
bool family_reads(const Family& family, const std::string& option, const std::string& weights) {
  const bool draws_weights = is_among(family.name, " multigraph forest cactus simple clos ");
  if (option == "--seed") return draws_weights || family.name == "planted";
  if (option == "--weights") return draws_weights;
  if (option == "--denominator") return draws_weights && weights == "uniform";
  if (option == "--max-weight") return draws_weights && weights != "boundary";
  return family.summary.find(option) != std::string_view::npos ||
         (option == "--algorithm" && family.name.starts_with("online-adversary"));
}

}  // namespace

Options generate_options() {
  return {{"FAMILY", "FAMILY", "One of those below", "", Option::Count::required},
          {"--vertices", "N", "The number of vertices", "16"},
          {"--edges", "N", "The number of edges", "48"},
          {"--weights", "W", "uniform, boundary (on and beside each 1/k) or unit", "uniform"},
          {"--denominator", "D", "Uniform weights are multiples of 1/D", "100"},
          {"--max-weight", "W", "Uniform weights are at most W", "1"},
          {"--m", "N", "The m of a construction", "10"},
          {"--t", "N", "The t of a construction", "10"},
          {"-a,--algorithm", "A", "The algorithm that a construction is aimed at"},
          {"--r", "N", "The r of the Section 3.3 family", "1"},
          {"--q", "N", "The q of the Section 3.3 family", "2"},
          {"--seed", "N", "The seed of the random choices", "1"}};
}

GenerateRequest::GenerateRequest(const Arguments& arguments) : family(arguments.text("FAMILY")) {
  const auto count = [&](std::string_view name) { return arguments.number(name, 0, INT32_MAX); };
  options = {.size = {count("--vertices"), count("--edges")},
             .weights = generated_weights(arguments),
             .m = count("--m"),
             .r = count("--r"),
             .q = count("--q"),
             .seed = arguments.seed(),
             .t = count("--t"),
             .algorithm = arguments.text("--algorithm")};
  if (arguments.has("--m")) options.adversary_m = options.first_fit_m = options.m;

  const auto known = std::ranges::find(families(), family, &Family::name);
  for (const Option& option : known == families().end() ? Options() : generate_options()) {
    const std::string name = option.long_name();
    if (name != "FAMILY" && arguments.text(name) != option.fallback &&
        !family_reads(*known, name, arguments.text("--weights"))) {
      notes.push_back(fmt::format("{} has no effect on this graph of the family {}", name, family));
    }
  }
}

}  // namespace wec::detail::commands
