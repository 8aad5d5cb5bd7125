// First-Fit against its plain version, and the online colorers under a mix of calls.
#include "wec/packing/first_fit.hpp"

#include <rapidcheck/state.h>

#include "property/helpers.hpp"
#include "wec/coloring/online.hpp"
#include "wec/core/contract.hpp"

namespace wec::test {
namespace {

RC_GTEST_PROP(FirstFit, PacksAsItsPlainVersion, ()) {
  const std::vector<Weight> list = *sizes();
  RC_ASSERT(pack_first_fit(list) == naive::color_first_fit(naive::bundle(list)));
}

RC_GTEST_PROP(FirstFit, ColorsAsItsPlainVersion, (const Graph& graph)) {
  RC_ASSERT(color(graph, "first-fit") == naive::color_first_fit(graph));
}

// The state machine. The model is the edges so far; a colorer must answer each as its plain
// version does, refuse a bad edge without a trace, and carry on in a copy.
struct Model {
  std::string algorithm;
  std::vector<Edge> edges{};
};

struct Colorers {
  OnlineColorer typed;
  FirstFitColorer first_fit{};
};

using Command = rc::state::Command<Model, Colorers>;

struct Arrive : Command {
  Vertex u = *between<Vertex>(0, 3);
  Vertex v = (u + *between<Vertex>(1, 3)) % 4;
  Weight weight = *weights();

  void apply(Model& model) const override { model.edges.push_back({u, v, weight}); }
  void run(const Model& before, Colorers& colorers) const override {
    const Graph graph = Graph::from_edges(nextState(before).edges);
    RC_ASSERT(colorers.typed.color(u, v, weight) == plain::color(graph, before.algorithm).back());
    RC_ASSERT(colorers.first_fit.color(u, v, weight) == naive::color_first_fit(graph).back());
    colorers.typed.audit();
  }
  void show(std::ostream& out) const override { out << u << ' ' << v << ' ' << weight; }
};

struct Refuse : Command {
  bool is_loop = *rc::gen::arbitrary<bool>();

  void run(const Model& /*before*/, Colorers& colorers) const override {
    RC_ASSERT_THROWS_AS(colorers.typed.color(0, is_loop ? 0 : 1, is_loop ? 1 : 2), InputError);
    RC_ASSERT_THROWS_AS(colorers.first_fit.color(0, is_loop ? 0 : 1, is_loop ? 1 : 2), InputError);
    colorers.typed.audit();
  }
};

struct Fork : Command {
  void run(const Model& /*before*/, Colorers& colorers) const override {
    Colorers copy = colorers;
    colorers.typed.color(0, 1, 1);
    colorers.first_fit.color(0, 1, 1);
    colorers = std::move(copy);
  }
};

RC_GTEST_PROP(OnlineColorers, AsAStateMachine, ()) {
  const Model model{*rc::gen::element<std::string>("next-fit", "harmonic", "compact")};
  Colorers colorers{
      OnlineColorer(algorithm_named(model.algorithm).scheme.value_or(Scheme::next_fit()))};
  const auto commands = rc::state::gen::commands(
      model, rc::state::gen::execOneOfWithArgs<Arrive, Arrive, Arrive, Refuse, Fork>());
  rc::state::runAll(*rc::gen::scale(0.4, commands), model, colorers);
}

}  // namespace
}  // namespace wec::test
