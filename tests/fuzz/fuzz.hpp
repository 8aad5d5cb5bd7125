// What the fuzz targets share. A target is a function of bytes that throws on a finding.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>

#include "wec/testing/sketch.hpp"

namespace wec::fuzz {

/// Turns any bytes into valid objects. Past the end it gives zeros.
class Decoder {
 public:
  explicit Decoder(std::string_view bytes) : bytes_(bytes) {}

  bool is_done() const { return bytes_.empty(); }
  std::uint8_t byte();
  std::int64_t integer();
  Weight weight();
  /// At most `most` edges.
  Graph graph(GraphClass graph_class, std::size_t most);
  /// The bytes that are left.
  std::string rest();

 private:
  std::string_view bytes_;
};

/// Throws a finding, with the graph as an edge list that `wec claims` reads.
void expect(bool condition, std::string_view what, const Graph& graph = {});

/// Judges the claims about the online algorithms, or all the others, and tells libFuzzer how close
/// each came to its bound.
void attack_claims(const Graph& graph, bool online);

/// Runs `body`, and adds the graph to any assertion that fails inside.
void with_graph(const Graph& graph, const std::function<void()>& body);

struct Target {
  std::string_view name;
  void (*run)(Decoder&);
};
std::span<const Target> structured_targets();
std::span<const Target> parser_targets();
const Target& target_named(std::string_view name);

}  // namespace wec::fuzz
