// Six implementations of the paper's algorithms, written as an engineer might write them for real
// use, with 33 mistakes that can be switched on one at a time. They measure how many mistakes the
// checks find. The code and the mistakes were written by a language model, without sight of the
// checks. The mistakes are listed in mistakes.tsv.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

namespace own_code {

/// Vertices are numbered 0, 1, 2 and so on, in the order of their first appearance. The weight lies
/// between 0 and the subject's capacity, and the two ends differ.
struct Edge {
  std::uint32_t u, v;
  std::int64_t weight;
};

struct Subject {
  std::string_view name;
  /// This is "next-fit", "harmonic", "tree-next-fit" or "tree-harmonic". The last two take only
  /// forests, which may have parallel edges.
  std::string_view algorithm;
  /// This is the weight that fills a bin or a color.
  std::int64_t capacity;
  /// A packer takes edges between the vertices 0 and 1, and numbers its bins as they open.
  bool packs;
  /// Returns the color or the bin of each edge, in the order of the input. They count from 1.
  std::vector<int> (*run)(const std::vector<Edge>&);
};

std::span<const Subject> subjects();

/// This is 0 for the right versions, and otherwise the number of a planted mistake. Set it once,
/// before any call.
extern int mistake;

}  // namespace own_code
