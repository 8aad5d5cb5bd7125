// What a fuzz target is made of: a decoder of bytes, and feedback for the engine. WEC_FUZZ and the
// targets of this project are both built on it.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>

#include "wec/testing/sketch.hpp"

namespace wec::testing {

/// Turns any bytes into valid objects. Past the end it gives zeros.
class Decoder {
 public:
  explicit Decoder(std::string_view bytes) : bytes_(bytes) {}

  bool is_done() const { return bytes_.empty(); }
  std::uint8_t byte();
  std::int64_t integer();
  Weight weight();
  /// Up to 31 bytes.
  std::string short_string();
  /// At most `most` edges.
  Graph graph(GraphClass graph_class, std::size_t most);
  /// The bytes that are left. `peek` does not use them up.
  std::string_view peek() const { return bytes_; }
  std::string rest();

 private:
  std::string_view bytes_;
};

/// An input may also be a plain edge list, after a line "#listed". That is how known graphs and
/// saved findings get in. Nothing if the input is of another kind, or has too many edges.
std::optional<Graph> listed_graph(std::string_view input, std::size_t most_edges = 4'000);
/// The graph as such an input. The remark, which must be one line, becomes a comment.
std::string as_listed(const Graph& graph, const std::string& remark = "");

/// The listed graph if the input is one and is in the class, and otherwise the graph that its bytes
/// decode to. So any input gives a graph of the class.
Graph graph_in(Decoder& in, GraphClass graph_class);

/// libFuzzer keeps an input that is the first to reach these numbers, as if they were a branch.
void feed_back(std::initializer_list<std::int64_t> reached);

}  // namespace wec::testing
