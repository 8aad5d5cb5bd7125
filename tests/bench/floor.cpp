// The floor for `wec color --capacity max`: the same job and the same output, in 64-bit integers
// and with no checks at all. It reads the file in one block, parses it in place, and keeps a hash
// map and a bit set (for First-Fit, an array of loads) for each vertex. Weights must be whole.
// Usage: bench-floor next-fit|harmonic|compact|first-fit FILE
#include <algorithm>
#include <bit>
#include <charconv>
#include <cstdint>
#include <cstdio>
#include <filesystem>
#include <fstream>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace {

struct Edge {
  std::uint32_t u;
  std::uint32_t v;
  std::int64_t weight;
};

struct Input {
  std::vector<Edge> edges;
  std::size_t vertices = 0;
  std::int64_t capacity = 1;
};

Input parse(const std::string& text) {
  Input input;
  input.edges.reserve(text.size() / 6);
  std::unordered_map<std::string_view, std::uint32_t> numbers;
  for (const char* at = text.data(); *at != '\0'; ++at) {
    const auto vertex = [&] {
      const char* const name = at;
      while (*at != ' ') ++at;
      return numbers.try_emplace({name, at++}, numbers.size()).first->second;
    };
    const std::uint32_t u = vertex();
    const std::uint32_t v = vertex();
    std::int64_t weight = 0;
    for (; *at != '\n'; ++at) weight = weight * 10 + (*at - '0');
    input.capacity = std::max(input.capacity, weight);
    input.edges.push_back({u, v, weight});
  }
  input.vertices = numbers.size();
  return input;
}

class Typed {
 public:
  Typed(const Input& input, std::vector<std::int64_t> boundaries)
      : capacity_(input.capacity),
        boundaries_(std::move(boundaries)),
        open_(input.vertices),
        used_(input.vertices) {}

  std::size_t color(const Edge& edge) {
    std::size_t type = 0;
    while (type < boundaries_.size() && edge.weight * boundaries_[type] <= capacity_) ++type;
    auto& [color, load] =
        open_[std::min(edge.u, edge.v)][std::size_t{std::max(edge.u, edge.v)} * 16 + type];
    if (color == 0 || load + edge.weight > capacity_) {
      color = take_empty(used_[edge.u], used_[edge.v]);
      load = 0;
    }
    load += edge.weight;
    return color;
  }

 private:
  using Bits = std::vector<std::uint64_t>;

  static std::size_t take_empty(Bits& left, Bits& right) {
    for (std::size_t word = 0;; ++word) {
      if (word == left.size()) left.push_back(0);
      if (word == right.size()) right.push_back(0);
      const auto bit = static_cast<std::size_t>(std::countr_one(left[word] | right[word]));
      if (bit == 64) continue;
      left[word] |= std::uint64_t{1} << bit;
      right[word] |= std::uint64_t{1} << bit;
      return word * 64 + bit + 1;
    }
  }

  std::int64_t capacity_;
  std::vector<std::int64_t> boundaries_;
  std::vector<std::unordered_map<std::size_t, std::pair<std::size_t, std::int64_t>>> open_;
  std::vector<Bits> used_;
};

class FirstFit {
 public:
  explicit FirstFit(const Input& input) : capacity_(input.capacity), loads_(input.vertices) {}

  std::size_t color(const Edge& edge) {
    auto& left = loads_[edge.u];
    auto& right = loads_[edge.v];
    for (std::size_t color = 0;; ++color) {
      if (color == left.size()) left.push_back(0);
      if (color == right.size()) right.push_back(0);
      if (std::max(left[color], right[color]) + edge.weight > capacity_) continue;
      left[color] += edge.weight;
      right[color] += edge.weight;
      return color + 1;
    }
  }

 private:
  std::int64_t capacity_;
  std::vector<std::vector<std::int64_t>> loads_;
};

template <class Colorer>
void print(const Input& input, Colorer colorer, const std::string& text) {
  std::vector<char> block(1U << 16U);
  char* out = block.data();
  const auto flush = [&] {
    static_cast<void>(
        std::fwrite(block.data(), 1, static_cast<std::size_t>(out - block.data()), stdout));
    out = block.data();
  };
  const char* in = text.data();
  for (const Edge& edge : input.edges) {
    while (*in != '\n') *out++ = *in++;
    ++in;
    *out++ = ' ';
    out = std::to_chars(out, out + 20, colorer.color(edge)).ptr;
    *out++ = '\n';
    if (out - block.data() > 60'000) flush();
  }
  flush();
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 3) return 2;
  const std::string_view algorithm = argv[1];
  std::string text(std::filesystem::file_size(argv[2]), '\0');
  std::ifstream(argv[2], std::ios::binary).read(text.data(), std::ssize(text));
  const Input input = parse(text);
  if (algorithm == "first-fit") print(input, FirstFit(input), text);
  if (algorithm == "next-fit") print(input, Typed(input, {}), text);
  if (algorithm == "compact") print(input, Typed(input, {2, 3, 4, 6, 7, 12}), text);
  if (algorithm == "harmonic") {
    print(input, Typed(input, {2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12}), text);
  }
}
