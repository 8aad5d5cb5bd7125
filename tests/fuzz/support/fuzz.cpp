#include "fuzz/support/fuzz.hpp"

#include "wec/io/write.hpp"
#include "wec/search/shrink.hpp"

namespace wec::fuzz {
namespace {

constexpr std::string_view heading = "# finding: ";

std::vector<Target>& all_targets() {
  static std::vector<Target> all;
  return all;
}

}  // namespace

void expect(bool condition, std::string_view what, const Graph& graph) {
  if (!condition) {
    throw std::runtime_error(std::string(heading) + std::string(what) + "\n" + edge_list(graph) +
                             "# end of finding");
  }
}

void check_and_shrink(const Graph& graph, const std::function<void(const Graph&)>& check) {
  const auto complaint = [&](const Graph& each) -> std::string {
    try {
      check(each);
      return "";
    } catch (const std::exception& error) {
      const std::string_view what = error.what();
      return std::string(what.substr(0, what.find('\n')));
    }
  };
  const std::string first = complaint(graph);
  if (first.empty()) return;
  // The limit counts edges and not seconds, so that a finding shrinks alike on every machine.
  Budget work = Budget::steps(300'000);
  const auto still_fails = [&](const Graph& each) {
    work.spend(std::ssize(each.edges()));
    const std::string now = complaint(each);
    return now == first || now.starts_with(heading);
  };
  const Graph small = shrink(graph, still_fails, work);
  const std::string last = complaint(small);
  expect(false, last.substr(last.starts_with(heading) ? heading.size() : 0), small);
}

bool add_targets(std::initializer_list<Target> targets) {
  all_targets().insert(all_targets().end(), targets);
  return true;
}

const Target& target_named(std::string_view name) {
  const auto found = std::ranges::find(all_targets(), name, &Target::name);
  if (found != all_targets().end()) return *found;
  throw std::invalid_argument("there is no fuzz target " + std::string(name));
}

}  // namespace wec::fuzz
