#include "fuzz/support/description_bytes.hpp"

namespace wec::fuzz {
namespace {

constexpr std::size_t most_nodes = 12;
constexpr std::size_t longest_list = 32;
constexpr unsigned bits_of_a_weight = 40;

Description::Run decode_run(Decoder& in) {
  Description::Run run;
  run.length = 1U + in.byte() % 3U;
  run.repeats = 1 + in.byte();
  for (std::int64_t& weight : std::span(run.pattern).first(run.length)) {
    for (unsigned bit = 0; bit < bits_of_a_weight; bit += 8) weight = weight * 256 + in.byte();
    weight %= Description::default_capacity + 1;
  }
  return run;
}

}  // namespace

Description decode_description(Decoder& in) {
  Description tree;
  tree.nodes.pop_back();
  do {
    const std::size_t earlier = tree.nodes.size();
    Description::Node& node = tree.nodes.emplace_back();
    for (std::size_t links = 1 + in.byte() % longest_list; links > 0 && !in.is_done(); --links) {
      Description::Link& link = node.emplace_back();
      link.child = in.byte() % earlier;
      link.copies = 1 + in.byte();
      for (std::size_t runs = 1 + in.byte() % longest_list; runs > 0 && !in.is_done(); --runs) {
        link.bundle.push_back(decode_run(in));
      }
    }
  } while (!in.is_done() && tree.nodes.size() < most_nodes);
  tree.tidy();
  return tree;
}

std::string encode(const Description& tree) {
  std::string bytes;
  const auto put = [&](auto number) { bytes.push_back(static_cast<char>(number)); };
  for (const Description::Node& node : std::span(tree.nodes).subspan(1)) {
    put(node.size() - 1);
    for (const auto& [child, copies, bundle] : node) {
      put(child);
      put(copies - 1);
      put(bundle.size() - 1);
      for (const auto& [pattern, length, repeats] : bundle) {
        put(length - 1);
        put(repeats - 1);
        for (const std::int64_t weight : std::span(pattern).first(length)) {
          for (unsigned bit = bits_of_a_weight; bit > 0; bit -= 8) {
            put(static_cast<std::uint64_t>(weight) >> (bit - 8));
          }
        }
      }
    }
  }
  return bytes;
}

}  // namespace wec::fuzz
