// The library's fast versions, `fast::`, give the very colors of the plain ones, `paper::`. The
// command and the oracle run the fast versions, so this is what ties them to src/wec/paper.
#include "property/cases.hpp"

namespace wec::test {
namespace {

/// Mostly the three schemes that have proved bounds, and sometimes HARMONIC with other than 12
/// types.
rc::Gen<paper::Scheme> schemes() {
  const auto harmonic = [](int types) { return paper::harmonic_scheme(types); };
  return rc::gen::oneOf(
      rc::gen::element(paper::next_fit_scheme(), paper::harmonic_scheme(), paper::compact_scheme()),
      rc::gen::map(rc::gen::oneOf(rc::gen::just(12), testing::between(1, 20)), harmonic));
}

RC_GTEST_PROP(FastEqualsPlain, ThePackers, ()) {
  const paper::Scheme scheme = *schemes();
  paper::TypedPacker plain(scheme);
  fast::TypedPacker fast(scheme);
  for (const auto& [hub, group, size] : *stars_for("harmonic")) {
    const int plain_bin = plain.pack(size, group);
    const int fast_bin = fast.pack(size, group);
    RC_ASSERT(fast_bin == plain_bin);
  }
}

RC_GTEST_PROP(FastEqualsPlain, Algorithms1And2, ()) {
  const paper::Scheme scheme = *schemes();
  const paper::Graph graph = *graphs_for("next-fit");
  RC_ASSERT(fast::color_online(graph, scheme) == paper::color_online(graph, scheme));
}

RC_GTEST_PROP(FastEqualsPlain, Algorithms3And4, ()) {
  const paper::Scheme scheme = *schemes();
  const paper::Graph forest = *graphs_for("tree-harmonic");
  RC_ASSERT(fast::color_forest(forest, scheme) == paper::color_forest(forest, scheme));
}

// Theorem 4.1 allows any packing into m bins, so the colors must agree only if the packings do.
RC_GTEST_PROP(FastEqualsPlain, Theorem_4_1, ()) {
  const paper::Graph graph = *small_graphs(GraphClass::simple);
  RC_ASSERT(fast::m(graph) == paper::m(graph));
  RC_PRE(fast::packs_like_the_brute_force(graph));
  RC_ASSERT(fast::theorem_4_1(graph) == paper::theorem_4_1(graph));
}

}  // namespace
}  // namespace wec::test
