// One reader for each format. wec/io/read.hpp chooses among them.
#pragma once

#include <string_view>
#include <vector>

#include "wec/io/detail/builder.hpp"

namespace wec::detail {

/// The most vertices, edges or items that a header may declare. Nothing is allocated on its word.
inline constexpr std::uint64_t max_declared = 2'000'000'000;

/// The format that the options or a mark in the text give away; `automatic` if it is bare cells.
Format marked_format(const Source& source, const ReadOptions& options);
/// The `Trial` for a table of edges or of calls.
std::string try_edges(Source& source, const ReadOptions& options);

struct Layout;
GraphInput read_table(Source& source, const ReadOptions& options, const Layout& layout);
SizesInput read_size_table(Source& source, const ReadOptions& options, const Layout& layout);
Coloring read_color_table(Source& source);
/// Throws FileError if the label is that of a row or a column of totals.
void refuse_total(const Source& source, std::string_view label, std::size_t offset);
/// The attributes in a Python dictionary such as {'weight': 0.5}.
std::vector<std::pair<std::string, std::string>> read_dictionary(const Source& source,
                                                                 std::string_view text,
                                                                 std::size_t offset);

/// Whether a table can only be a matrix. Throws FileError if it may be one, and is no plausible
/// list of edges.
bool looks_like_matrix(const Source& source, const ReadOptions& options);
GraphInput read_matrix(Source& source, const ReadOptions& options);
GraphInput read_sndlib(Source& source, const ReadOptions& options);

/// Each throws FileError, with the format's name and a way out, on one that wec does not read.
void refuse_other_graph_formats(const Source& source, const ReadOptions& options);
void refuse_other_list_formats(const Source& source);
/// The start of the text in lower case, after blank lines and the comments of DOT and GML.
std::string first_words(std::string_view text);

bool looks_like_dimacs(std::string_view text);
GraphInput read_dimacs(Source& source, const ReadOptions& options);
GraphInput read_matrix_market(Source& source, const ReadOptions& options);
std::vector<GraphInput> read_graphml(Source& source, const ReadOptions& options);
GraphInput read_node_link(Source& source, const ReadOptions& options);

bool looks_like_graph6(std::string_view text);
/// The lines that hold a graph in graph6, sparse6 or digraph6. Only a self-loop can then fail.
std::vector<std::string_view> split_graph6(const Source& source);
GraphInput decode_graph6(Source& source, std::string_view line, const ReadOptions& options,
                         bool tells_reading);

/// Whether the file has the shape of BPPLIB, and whether that is its only plausible reading.
bool looks_like_bpplib(const Source& source);
bool is_surely_bpplib(const Source& source, const ReadOptions& options);
SizesInput read_bpplib(Source& source, const ReadOptions& options);

}  // namespace wec::detail
