// Reading graphs, sizes and colors. Bad input throws FileError. How anything but the plain form was
// read is left in the source's notes.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "wec/io/input.hpp"
#include "wec/io/source.hpp"

namespace wec {

/// One of auto, table (also edges, edgelist, csv, tsv), matrix, dimacs, mtx, graphml, json, graph6
/// (also sparse6, digraph6), sndlib, bpplib.
Format format_named(std::string_view name);

/// The graphs in a source, which must outlive this object. There is at least one.
class GraphFile {
 public:
  GraphFile(Source& source, ReadOptions options);

  std::size_t size() const { return graph6_.empty() ? graphs_.size() : graph6_.size(); }
  /// Whether `at` still reads the source's text.
  bool needs_text() const { return !graph6_.empty(); }
  /// Lasts until the next call: graph6 is decoded on demand, as a file may hold millions.
  const GraphInput& at(std::size_t index);
  /// Throws FileError if there are several.
  GraphInput only() &&;

 private:
  Source& source_;
  ReadOptions options_;
  std::vector<GraphInput> graphs_;
  std::vector<std::string_view> graph6_;
};

/// The only graph in a file, or in a text.
Graph read_graph(const std::string& path, const ReadOptions& options = {});
Graph parse_graph(std::string text, const ReadOptions& options = {});

/// One size a line, a list, a column of a table with or without copies, or BPPLIB.
SizesInput read_sizes(Source& source, const ReadOptions& options = {});
/// One color a line, a column of a table, or the JSON that `wec color` prints.
Coloring read_colors(Source& source);

}  // namespace wec
