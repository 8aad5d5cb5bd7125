// The variable SUBJECT chooses the function and its options.
#include <cstdlib>

#include <wec/testing/fuzz.hpp>

#include "own_code/known.hpp"

namespace known {
namespace {

struct Subject {
  Coloring (*color)(const Graph&);
  wec::testing::Options options;
};

const Subject& chosen() {
  static const std::map<std::string, Subject> all = {
      {"right", {next_fit, {.algorithm = "next-fit"}}},
      {"right-bound", {first_fit, {.bound = "5*m", .online = true, .weights = "decimal"}}},
      {"right-simple", {first_fit, {.bound = "5*m", .graph = "simple", .scale = "small"}}},
      {"right-shared", {shared, {.algorithm = "shared-harmonic", .expect = "bound"}}},
      {"right-decreasing", {decreasing, {.algorithm = "tree-decreasing", .capacity = 1'000}}},
      {"no-exchanges", {first_fit, {.algorithm = "tree-decreasing", .capacity = 1'000}}},
      {"other-algorithm", {next_fit, {.algorithm = "harmonic", .capacity = 100}}},
      {"closes-early", {closes_early, {.algorithm = "next-fit", .bound = "100*m+100*t"}}},
      {"looks-ahead", {backwards, {.bound = "5*m", .online = true}}},
      {"impossible", {first_fit, {.bound = "3*m+100000", .online = true}}},
      {"throws", {throws, {.algorithm = "next-fit"}}},
      {"overruns", {overruns, {.algorithm = "next-fit"}}},
      {"magic", {has_a_magic_weight, {.algorithm = "next-fit", .capacity = 1'000'000'000}}},
      {"bad-seed", {next_fit, {.algorithm = "next-fit", .seed = 3}}},
      {"bad-bound", {next_fit, {.bound = "4*q"}}}};
  static const char* const name = std::getenv("SUBJECT");
  static const Subject& subject = all.at(name == nullptr ? "right" : name);
  return subject;
}

}  // namespace
}  // namespace known

WEC_FUZZ(known::chosen().color, known::chosen().options)
