// Byte-level targets. The first byte chooses the options and the rest is the file. Any text may be
// refused with an InputError; nothing else may go wrong.
#include <sstream>

#include "fuzz/support/fuzz.hpp"
#include "wec/check/replay.hpp"
#include "wec/check/verify.hpp"
#include "wec/check/worst_case.hpp"
#include "wec/claims/formula.hpp"
#include "wec/core/detail/text.hpp"
#include "wec/dynamic/network.hpp"
#include "wec/io/certificate_file.hpp"
#include "wec/io/read.hpp"
#include "wec/io/trace_file.hpp"
#include "wec/io/worst_case_file.hpp"
#include "wec/io/write.hpp"
#include "wec/oracle/protocol.hpp"

namespace wec::fuzz {
namespace {

void allowing_refusal(const std::function<void()>& body) {
  try {
    body();
  } catch (const InputError& error) {
    // A doubt is told in several lines.
    std::string message = error.what();
    std::erase(message, '\n');
    expect(detail::printable(message) == message, "an error message is not printable");
  }
}

ReadOptions options_from(unsigned bits, Format format) {
  ReadOptions options{.format = (bits & 1U) != 0 ? format : Format::automatic,
                      .capacity_is_max = (bits & 2U) != 0,
                      .drop_loops = (bits & 4U) != 0,
                      .colors = (bits & 8U) != 0 ? ColorColumn::if_present : ColorColumn::ignored};
  if (bits / 16 == 5) options.strict = true;
  if (bits / 16 == 6) options.sides = true;
  if (bits / 16 == 7) options.ends = "2,3";
  if (bits / 16 == 8) options.weight_column = "3";
  if (bits / 16 == 9) options.decimal_mark = ',';
  if (bits / 16 == 10) options.header = true;
  if (bits / 16 == 11) options.header = false;
  if (bits / 16 == 12) options.quantity_column = "2";
  if (bits / 16 == 13) options.quantity_column = "none";
  if (bits / 16 == 14) options.matrix = MatrixKind::rows_columns;
  return options;
}

void events(Decoder& input) {
  const ReadOptions options = options_from(input.byte(), Format::automatic);
  allowing_refusal([&] {
    const Trace trace = parse_trace({"f", input.rest()}, options);
    constexpr std::size_t most_routed = 2000;
    expect(trace.size() > most_routed || is_proper(trace, route(trace, {.seconds = 0}).colors),
           "a routed trace is improper");
  });
}

/// Whatever `color` prints, `check` reads back.
void expect_round_trip(const GraphInput& input) {
  const Coloring colors(input.graph.edge_count(), 7);
  const std::vector<std::string> names = detail::display_names(input.graph);
  for (const OutputFormat format :
       {OutputFormat::edges, OutputFormat::csv, OutputFormat::graphml}) {
    std::string text;
    write_graph([&](std::string_view piece) { text += piece; }, input.graph, colors, format,
                input.capacity);
    Source source("output", text);
    const GraphInput again =
        GraphFile(source, {.capacity = input.capacity, .colors = ColorColumn::required}).only();
    expect(again.graph.edges() == input.graph.edges() && again.colors == colors,
           "the output reads back differently", input.graph);
    for (Vertex vertex = 0; vertex < names.size(); ++vertex) {
      expect(again.graph.name(vertex) == names[vertex], "a name reads back differently",
             input.graph);
    }
  }
}

template <Format format>
void graph_file(Decoder& in) {
  const ReadOptions options = options_from(in.byte(), format);
  std::optional<GraphInput> input;
  allowing_refusal([&] {
    Source source("input", in.rest());
    GraphFile file(source, options);
    input = file.at(file.size() - 1);
  });
  if (input && input->graph.edge_count() < 200) expect_round_trip(*input);
}

void lists(Decoder& in) {
  const ReadOptions options = options_from(in.byte(), Format::bpplib);
  const std::string text = in.rest();
  allowing_refusal([&] {
    Source source("input", text);
    const std::vector<Weight> sizes = read_sizes(source, options).sizes;
    expect(std::ranges::all_of(sizes, [](const Weight& size) { return 0 <= size && size <= 1; }),
           "a size is outside [0, 1]");
  });
  allowing_refusal([&] {
    Source source("input", text);
    expect(std::ranges::count(read_colors(source), no_color) == 0, "color 0 was read");
  });
}

void certificate(Decoder& in) {
  in.byte();
  allowing_refusal([&] {
    Budget budget = Budget::steps(10'000);
    const Source source("input", in.rest());
    const auto check = [&](const auto& each) { return verify(each, budget); };
    const std::optional<WorstCaseCertificate> worst = read_worst_case_certificate(source);
    const Verification result =
        worst ? check(*worst) : std::visit(check, read_any_certificate(source));
    expect(result.shown.lower <= result.shown.upper, "a certificate shows an empty interval");
  });
}

/// The one-line languages: a number, a bound, and a request to `serve`.
void lines(Decoder& in) {
  const int m = in.byte() % 8;
  const std::string text = in.rest();
  allowing_refusal([&] {
    expect(Weight::parse(text) == Weight::parse(Weight::parse(text).text()),
           "a number does not read back");
  });
  allowing_refusal([&] {
    const Formula formula(text);
    const Range wide = formula.evaluate({{m, m + 2}, 3, {0, 2}, {5, 2}});
    const Range point = formula.evaluate({{m + 1, m + 1}, 3, {1, 1}, {5, 2}}, {1, 1});
    expect(wide.lower <= point.lower && point.lower == point.upper && point.upper <= wide.upper,
           "an interval misses a value");
  });
  allowing_refusal([&] {
    std::istringstream requests(text);
    std::ostringstream answers;
    serve({.problem = m % 2 == 0 ? Problem::coloring : Problem::packing}, requests, answers, 1, 1);
  });
}

const bool has_parser_targets = add_targets({{"table", graph_file<Format::table>},
                                             {"matrix", graph_file<Format::matrix>},
                                             {"sndlib", graph_file<Format::sndlib>},
                                             {"dimacs", graph_file<Format::dimacs>},
                                             {"mtx", graph_file<Format::matrix_market>},
                                             {"graphml", graph_file<Format::graphml>},
                                             {"json", graph_file<Format::json>},
                                             {"graph6", graph_file<Format::graph6>},
                                             {"lists", lists},
                                             {"events", events},
                                             {"certificate", certificate},
                                             {"lines", lines}});

}  // namespace
}  // namespace wec::fuzz
