#include "wec/commands/pack.hpp"

#include "wec/packing/optimal.hpp"

namespace wec::detail::commands {

Options pack_options() {
  return Options{file_argument("One size a line, a list, or a table of sizes and their copies")} +
         algorithm_options(algorithm_names(&Algorithm::packs), "optimal") +
         Options{json_flag(), output_option({"sizes", "csv", "json"}),
                 file_to_write("--certificate", "Write the evidence, for wec verify", {"json"})} +
         search_options("10") + input_options();
}

ColorResult pack_sizes(const ColorRequest& request, std::span<const Weight> sizes, Budget& budget) {
  const std::string name(request.algorithm.name);
  if (!request.certifies) {
    return {name, request.algorithm.pack(sizes, budget), {}, budget.cut_short()};
  }
  WEC_REQUIRE(request.algorithm.traits().is_exact, "--certificate goes with --algorithm optimal");
  const PackingCertificate certificate = certify_packing(sizes, budget);
  return {name,
          {certificate.packing, certificate.bins.lower, "m", certificate.bins.is_exact()},
          {certificate_text(certificate), certificate.by_search},
          budget.cut_short()};
}

Json pack_json(const Weight& capacity, const ColorResult& result) {
  const Solution& solution = result.solution;
  const Color bins = highest_color(solution.colors);
  return Json::object({{"version", 1},
                       {"algorithm", result.algorithm},
                       {"items", solution.colors.size()},
                       {"capacity", capacity},
                       {"bins", bins},
                       {"lower_bound", solution.lower_bound},
                       {"optimal", bins == solution.lower_bound},
                       {"cut_short", result.cut_short},
                       {"assignment", Json::numbers(solution.colors)}});
}

}  // namespace wec::detail::commands
