// A user's program, written against every public header of release 5cbd1e6 that needs no test
// framework. program.txt is what it printed there. Neither may be changed.
#include <iostream>
#include <sstream>

#include <wec/check/bin_counts.hpp>
#include <wec/check/cycles.hpp>
#include <wec/check/knapsack.hpp>
#include <wec/check/proper.hpp>
#include <wec/check/verify.hpp>
#include <wec/claims/claim.hpp>
#include <wec/claims/formula.hpp>
#include <wec/claims/instance.hpp>
#include <wec/claims/quantities.hpp>
#include <wec/claims/registry.hpp>
#include <wec/claims/survey.hpp>
#include <wec/coloring/algorithms.hpp>
#include <wec/coloring/fewest.hpp>
#include <wec/coloring/forest.hpp>
#include <wec/coloring/graph_class.hpp>
#include <wec/coloring/measure.hpp>
#include <wec/coloring/odd_set.hpp>
#include <wec/coloring/online.hpp>
#include <wec/coloring/packed.hpp>
#include <wec/coloring/simple.hpp>
#include <wec/core/budget.hpp>
#include <wec/core/certificate.hpp>
#include <wec/core/coloring.hpp>
#include <wec/core/contract.hpp>
#include <wec/core/graph.hpp>
#include <wec/core/interval.hpp>
#include <wec/core/random.hpp>
#include <wec/core/weight.hpp>
#include <wec/core/weight_gmp.hpp>
#include <wec/generate/constructions.hpp>
#include <wec/generate/families.hpp>
#include <wec/generate/random_graphs.hpp>
#include <wec/io/certificate_file.hpp>
#include <wec/io/input.hpp>
#include <wec/io/output_file.hpp>
#include <wec/io/read.hpp>
#include <wec/io/source.hpp>
#include <wec/io/write.hpp>
#include <wec/oracle/cases.hpp>
#include <wec/oracle/conform.hpp>
#include <wec/oracle/conform_report.hpp>
#include <wec/oracle/protocol.hpp>
#include <wec/oracle/trial.hpp>
#include <wec/oracle/vectors.hpp>
#include <wec/packing/bounds.hpp>
#include <wec/packing/first_fit.hpp>
#include <wec/packing/open_bins.hpp>
#include <wec/packing/optimal.hpp>
#include <wec/packing/scheme.hpp>
#include <wec/packing/typed_next_fit.hpp>
#include <wec/report/picture.hpp>
#include <wec/report/survey_report.hpp>
#include <wec/search/anneal.hpp>
#include <wec/search/enumerate.hpp>
#include <wec/search/shrink.hpp>
#include <wec/testing/sketch.hpp>

namespace {

using namespace wec;

void show(std::string_view label, std::span<const Color> colors) {
  std::cout << label << ':';
  for (const Color color : colors) std::cout << ' ' << color;
  std::cout << '\n';
}

template <class... Values>
void say(std::string_view label, const Values&... values) {
  std::cout << label << ':';
  ((std::cout << ' ' << values), ...) << '\n';
}

void use_packing(const std::vector<Weight>& sizes, Budget& budget) {
  const Scheme own({{2, 5}, {1, 10}});
  say("scheme", own.type_count(), own.type_of({1, 3}), own.boundaries().size(), rho());
  show("online", pack_online(sizes, own));
  show("first-fit", pack_first_fit(sizes));
  show("decreasing", pack_first_fit_decreasing(sizes));
  show("order", heaviest_first(sizes));

  OnlinePacker packer(Scheme::compact());
  TypedNextFit engine(Scheme::harmonic(3));
  engine.open_bin(Group{7}, Type{2}) = OpenBin{.load = {1, 2}, .bin = 40};
  Color next = 50;
  SimpleBound bound;
  for (const Weight& size : sizes) {
    say("placed", packer.pack(size, 1), engine.place(7, size, [&](Color) { return ++next; }));
    bound.add(size);
  }
  Weight open_load;
  engine.for_each_open_bin([&](Group, const OpenBin& open) { open_load += open.load; });
  say("engine", open_load, engine.scheme().type_count(), engine.address_for(7, 0) != nullptr);
  say("bound", bound.bins(), bound.total(), find_value_bound(sizes, 3, budget).bins());

  const auto [bins, packing] = pack_optimal(sizes, budget);
  say("optimal", bins.text(), is_packing(sizes, packing),
      some_bin_exceeds(sizes, sizes, 1, budget).value_or(true));
  const Source stored("proof", certificate_text(certify_packing(sizes, budget)));
  const Certificate certificate = read_certificate(stored);
  struct Visitor {
    std::size_t operator()(const PackingCertificate& each) const { return each.sizes.size(); }
    std::size_t operator()(const MeasureCertificate& each) const { return each.packings.size(); }
  };
  say("certificate", std::visit(Visitor(), certificate),
      verify(std::get<PackingCertificate>(certificate), budget).shown.text());
}

void use_coloring(const Graph& tree, Budget& budget) {
  for (const char* name : {"next-fit", "harmonic", "compact", "first-fit", "tree-next-fit",
                           "tree-harmonic", "tree-compact"}) {
    const Algorithm& algorithm = algorithm_named(name);
    show(name, algorithm.color(tree, budget).colors);
    say("traits", static_cast<int>(algorithm.kind), name_of(algorithm.graph_class),
        algorithm.is_online(), algorithm.is_determined(), algorithm.minimizes(), algorithm.packs());
  }
  const Algorithm own{"own", Algorithm::Kind::online_typed, GraphClass::any,
                      Scheme(std::vector{Weight(2, 5)})};
  show("own", own.color_unchecked(tree, budget).colors);
  show("own packing", own.pack(tree.weights(), budget).colors);
  Algorithm changed = algorithm_named("tree-harmonic").with_types(3);
  show("three types", changed.color(tree, budget).colors);
  changed.scheme = Scheme::next_fit();
  show("another scheme", changed.color(tree, budget).colors);
  const Algorithm::Stepper step = own.start();
  say("stepper", step(3, 4, 1), step(4, 5, 1));

  OnlineColorer colorer(Scheme::next_fit());
  colorer.prefetch(tree.edges());
  say("colorer", colorer.color(0, 1, 1), FirstFitColorer().color(0, 1, 1));
  colorer.audit();
  show("online", color_online(tree, colorer));
  show("decreasing", color_first_fit_decreasing(tree));
  Coloring (*const forest)(const Graph&, const Scheme&) = color_forest;
  show("forest", forest(tree, Scheme::compact()));
  say("packed", color_forest_packed(tree, budget).is_within_m(),
      color_simple(cycle_graph(5), budget).most_in_the_way);

  const auto [colors, count, reason] = color_optimal(complete_graph(5), budget);
  say("optimal", distinct_colors(renumbered(colors)), count.text(), reason,
      color_best(tree, budget).count.text(), find_odd_set_bound(cycle_graph(5)).colors);
  say("measure", measure_m(tree, budget).m.text(), measure_n(tree), measure_t(tree),
      simple_bound_on_m(tree), t_at_each_instant(tree).front(),
      verify(certify_m(tree, budget), budget).outcome == Verification::Outcome::verified);
  say("classes", classes_of(tree).size(), is_in_class(tree, graph_class_named("cactus")),
      find_obstacle(tree, GraphClass::simple).value_or(Obstacle()).description);
}

void use_checkers(const Graph& tree, Budget& budget) {
  const Coloring ones(tree.edge_count(), 1);
  say("improper", is_proper(tree, ones), describe(tree, find_violations(tree, ones).front()));
  const auto [at_u, at_v] = count_bins(tree, color(tree, "next-fit"), {}).back();
  say("counts", at_u.open, at_u.closed, at_v == BinCount{1, 1}, BinCounter({}).is_open(1));
  say("cycles", cycles_exhibited(complete_graph(4)),
      most_cycles_through_an_edge(complete_graph(4), budget).text());
}

void use_claims(Budget& budget) {
  const Graph overrun = algorithm_4_counterexample();
  Instance instance(overrun, budget);
  const Claim& claim = claim_named("theorem-4.3-harmonic");
  const Finding finding = judge(claim, instance);
  say("claim", name_of(claim.status), name_of(finding.verdict), describe(finding),
      least_excess(claim, instance));
  const Claim own{"own",
                  "",
                  Status::open,
                  {GraphClass::forest},
                  {{quantity::closed_colors("compact"), Formula("m + t")}}};
  const auto [m, t, y, n] = Parameters{{2, 3}, 4, {1, 1}, 5};
  say("own", name_of(judge(own, instance).verdict),
      Formula("m + t + y + n").evaluate({m, t, y, n}).upper,
      bound_on(instance, Formula("2m")).lower);
  const Survey survey = survey_graph(std::span(&claim, 1), instance);
  say("survey", name_of(overall_verdict(survey)),
      survey_table(survey, &instance, false).starts_with("claim"),
      survey_json(survey, &instance, false).starts_with("{"),
      survey_html(survey, &instance, "").empty(), built_in_cases().front().name);
  PictureOptions options{.title = "overrun"};
  mark_overrun(instance, algorithm_named("tree-harmonic"), options);
  say("picture", options.palette_name,
      draw_bins(overrun, color(overrun, "first-fit"), options).empty());

  const SearchOptions scope{1, 20, 0};
  const SearchResult found = search_counterexample(
      custom_claim(algorithm_named("next-fit"), "m", GraphClass::any), scope, budget);
  say("search", name_of(found.finding.verdict),
      shrink(
          overrun, [](const Graph& graph) { return graph.edge_count() > 1; }, budget)
          .edge_count());
  const Enumeration all = enumerate(std::span(&claim_named("lemma-2.3"), 1), {.edges = 2}, budget);
  const Tally& tally = all.tallies.front();
  say("enumerate", all.instances, tally.violated);
}

void use_oracle() {
  const Contract contract{.algorithm = algorithm_named("harmonic"), .weights = WeightForm::decimal};
  std::istringstream requests("0 1 0.5\n0 1 0.3\n");
  serve(contract, requests, std::cout, 1, 1);
  const TestCase test = directed_cases(contract).front();
  say("oracle", name_of(contract.expectation()), spell({1, 2}, contract.weights), test.id,
      suits(contract, random_case(contract, 1, 1).graph), mistakes().front().flag,
      vectors_json().empty());
  const ConformOptions options{.contract = contract, .command = {"true"}, .cases = 1};
  const Conformance result = conform(options);
  say("conform", result.is_pass(), conformance_text(options, result).starts_with("FAIL"),
      try_case(contract, test.graph, options.command, 5).has_value());
}

void use_files_and_generators(const Graph& tree) {
  std::cout << edge_list(tree, color(tree, "compact"));
  write_graph([](std::string_view text) { std::cout << text; }, tree.prefix(1), {},
              OutputFormat::csv, 10);
  Source source("sizes", "4\n6\n");
  say("read", read_sizes(source, {.capacity = 10}).sizes.back(),
      to_gmp(from_gmp(mpq_class(1, 3))).get_str());
  Random random(1);
  say("generate", generate("section-3.3", {.r = 1, .q = 2}).edge_count(), families().front().name,
      random_forest({4, 5}, uniform_weights(), random).weights().back(),
      testing::graph_from({{0, 1, 1, 2}}, 3, GraphClass::any).edge_count());
  try {
    write_file("/dev/null/nowhere", "");
  } catch (const InputError&) {
    say("refused", true);
  }
}

}  // namespace

int main() {
  Budget budget = Budget::steps(10'000'000);
  const Graph tree = parse_graph("r a 0.9\nr b 0.4\nr b 0.4\nb c 1/3\nb c 0.75\nb c 0\nr b 0.3");
  use_packing(tree.weights(), budget);
  use_coloring(tree, budget);
  use_checkers(tree, budget);
  use_claims(budget);
  use_oracle();
  use_files_and_generators(tree);
}
