#include <rapidcheck/state.h>

#include "property/helpers.hpp"
#include "wec/coloring/online.hpp"
#include "wec/core/contract.hpp"
#include "wec/packing/first_fit.hpp"

namespace wec::test {
namespace {

RC_GTEST_PROP(Transcription, ThePackersAgree, ()) {
  const std::vector<Weight> list = *sizes();
  const Type types = *between<Type>(1, 20);
  naive::Boundaries boundaries;
  for (Type k = 2; k <= types; ++k) boundaries.push_back(static_cast<int>(k));
  RC_ASSERT(pack_online(list, Scheme::harmonic(types)) == naive::pack_typed(list, boundaries));
  RC_ASSERT(pack_online(list, Scheme::compact()) ==
            naive::pack_typed(list, naive::boundaries_of("compact")));
  RC_ASSERT(pack_first_fit(list) == naive::color_first_fit(naive::bundle(list)));
}

RC_GTEST_PROP(Transcription, TheOnlineAlgorithmsAgree, (const Graph& graph)) {
  for (const char* name : {"next-fit", "harmonic", "compact", "first-fit"}) {
    RC_ASSERT(color(graph, name) == naive::color(graph, name));
  }
}

RC_GTEST_PROP(Transcription, TheForestAlgorithmsAgree, ()) {
  const Graph graph = *graphs(GraphClass::forest, 100);
  for (const char* name : {"tree-next-fit", "tree-harmonic", "tree-compact"}) {
    RC_ASSERT(color(graph, name) == naive::color(graph, name));
  }
}

// The state machine. The model is the edges so far; a colorer must answer each as the
// transcription does, refuse a bad edge without a trace, and carry on in a copy.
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
    RC_ASSERT(colorers.typed.color(u, v, weight) == naive::color(graph, before.algorithm).back());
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

RC_GTEST_PROP(Transcription, TheOnlineColorersAsAStateMachine, ()) {
  const Model model{*rc::gen::element<std::string>("next-fit", "harmonic", "compact")};
  Colorers colorers{
      OnlineColorer(algorithm_named(model.algorithm).scheme.value_or(Scheme::next_fit()))};
  const auto commands = rc::state::gen::commands(
      model, rc::state::gen::execOneOfWithArgs<Arrive, Arrive, Arrive, Refuse, Fork>());
  rc::state::runAll(*rc::gen::scale(0.4, commands), model, colorers);
}

}  // namespace
}  // namespace wec::test
