// Graphs, lists and calls are written as tables with extra columns, in any order. Each table must
// be read rightly or refused, and the options that say everything must read it.
#include "property/helpers.hpp"
#include "wec/core/detail/text.hpp"
#include "wec/core/random.hpp"
#include "wec/io/read.hpp"
#include "wec/io/trace_file.hpp"

namespace wec::test {
namespace {

struct WrittenColumn {
  std::string name;
  std::vector<std::string> cells;
};

/// A table under construction. Its first columns are those that mean something.
struct WrittenTable {
  std::vector<WrittenColumn> columns;
  /// The column at each place of the file.
  std::vector<std::size_t> order{};
  bool has_header = false;
  std::string text{};

  std::size_t place_of(std::size_t column) const {
    return static_cast<std::size_t>(std::ranges::find(order, column) - order.begin());
  }
  std::string option_for(std::size_t column) const { return std::to_string(place_of(column) + 1); }
};

std::string one_of(Random& random, std::initializer_list<const char*> words) {
  return *(words.begin() + random.below(words.size()));
}

template <class Cell>
WrittenColumn column_of(std::string name, std::size_t rows, const Cell& cell) {
  WrittenColumn column{std::move(name), {}};
  for (std::size_t row = 0; row < rows; ++row) column.cells.push_back(cell(row));
  return column;
}

enum class Extra : std::uint8_t { ids, dates, one_word, words, counts };

WrittenColumn extra_column(Random& random, Extra kind, std::size_t rows) {
  const std::string prefix = one_of(random, {"", "", "R"});
  const std::size_t first = random.pick(std::array<std::size_t, 3>{1, 101, 5000});
  const std::string month = one_of(random, {"2031-03-", "2031/03/", "1.3.20"});
  switch (kind) {
    case Extra::ids:
      return column_of(one_of(random, {"id", "flow_id", "Route ID", "No.", "ticket"}), rows,
                       [&](std::size_t row) { return prefix + std::to_string(first + row); });
    case Extra::dates:
      return column_of(one_of(random, {"date", "when", "Played"}), rows,
                       [&](std::size_t) { return month + std::to_string(random.between(10, 28)); });
    case Extra::one_word:
      return column_of(one_of(random, {"type", "status"}), rows,
                       [](std::size_t) { return "open"; });
    case Extra::words:
      return column_of(one_of(random, {"note", "shade"}), rows,
                       [&](std::size_t) { return one_of(random, {"red", "teal", "gray"}); });
    default:
      return column_of(one_of(random, {"count", "copies", "qty"}), rows, [&](std::size_t row) {
        return std::to_string(row == 0 ? 2 : random.between(1, 4));
      });
  }
}

/// Adds some extra columns, shuffles all, and writes them.
void finish(WrittenTable& table, Random& random) {
  const std::size_t rows = table.columns[0].cells.size();
  for (const Extra kind : {Extra::ids, Extra::dates, Extra::one_word, Extra::words}) {
    if (random.one_in(3)) table.columns.push_back(extra_column(random, kind, rows));
  }
  for (std::size_t i = 0; i < table.columns.size(); ++i) table.order.push_back(i);
  if (!random.one_in(4)) random.shuffle(table.order);
  table.has_header = random.one_in(2);
  const std::string separator = one_of(random, {",", ";", "\t", " ", " | "});
  const auto add_row = [&](const auto& cell) {
    table.text +=
        detail::join(table.order, separator,
                     [&](std::size_t i) {
                       const std::string text = cell(table.columns[i]);
                       return text.find(' ') == std::string::npos ? text : '"' + text + '"';
                     }) +
        "\n";
  };
  if (table.has_header) add_row([](const WrittenColumn& column) { return column.name; });
  for (std::size_t row = 0; row < rows; ++row) {
    add_row([&](const WrittenColumn& column) { return column.cells[row]; });
  }
}

/// The edges without their direction, since the ends may be written in either order.
std::vector<std::string> undirected(const Graph& graph) {
  std::vector<std::string> edges;
  for (const Edge& edge : graph.edges()) {
    const auto [first, second] = std::minmax(graph.name(edge.u), graph.name(edge.v));
    edges.push_back(first + " " + second + " " + edge.weight.fraction());
  }
  return edges;
}

/// Whether the reading is right, or else refused. Nothing if it is refused.
template <class Read, class Result>
std::optional<bool> is_right(const Read& read, const Result& expected) try {
  return read() == expected;
} catch (const FileError&) {
  return std::nullopt;
}

RC_GTEST_PROP(Tables, OfEdgesAreReadRightlyOrRefused, (std::uint64_t seed)) {
  Random random(seed);
  const auto rows = static_cast<std::size_t>(random.between(4, 12));
  const std::string prefix = one_of(random, {"", "n", "Team "});
  const std::int64_t vertices = random.between(3, 6);
  const bool is_whole = random.one_in(2);
  const std::size_t naming = random.below(5U);
  WrittenTable table{
      {{std::array{"source", "src_ip", "HomeTeam", "City 1", "Caller"}.at(naming), {}},
       {std::array{"target", "dst_ip", "AwayTeam", "City 2", "Callee"}.at(naming), {}}}};
  for (std::size_t row = 0; row < rows; ++row) {
    const std::int64_t u = random.below(vertices);
    table.columns[0].cells.push_back(prefix + std::to_string(u));
    table.columns[1].cells.push_back(
        prefix + std::to_string((u + random.between(1, vertices - 1)) % vertices));
  }
  ReadOptions options{.capacity = is_whole ? 100 : 1};
  const bool has_weights = !random.one_in(3);
  if (has_weights) {
    table.columns.push_back(
        column_of(one_of(random, {"weight", "demand", "trips"}), rows, [&](std::size_t) {
          return (is_whole ? "" : "0.") + std::to_string(random.between(11, 99));
        }));
  } else {
    options.capacity.reset();
  }
  const bool has_copies = has_weights && random.one_in(4);
  if (has_copies) table.columns.push_back(extra_column(random, Extra::counts, rows));
  const std::size_t meaningful = table.columns.size();
  finish(table, random);
  RC_LOG() << table.text;

  Graph graph;
  for (std::size_t row = 0; row < rows; ++row) {
    const auto cell = [&](std::size_t column) { return table.columns[column].cells[row]; };
    for (int copy = 0; copy < (has_copies ? std::stoi(cell(3)) : 1); ++copy) {
      graph.add_edge(cell(0), cell(1),
                     has_weights ? Weight::parse(cell(2)) / *options.capacity : 1);
    }
  }
  const auto verdict =
      is_right([&] { return undirected(parse_graph(table.text, options)); }, undirected(graph));
  RC_TAG(table.has_header ? "header" : "no header", verdict ? "read" : "refused");
  // Without a header, "u v weight" and "u v weight color" are the plain form and our own output. A
  // table that has their very shape means what they mean, whatever its writer had in mind.
  const auto holds_numbers = [&](std::size_t place) {
    return Weight::is_number(table.columns[table.order[place]].cells[0]);
  };
  const bool has_plain_shape = !table.has_header && table.order.size() > 2 &&
                               table.order.size() <= 4 && holds_numbers(2) &&
                               holds_numbers(table.order.size() - 1);
  const bool is_plain =
      table.order.size() == meaningful && !has_copies && std::ranges::is_sorted(table.order);
  if (is_plain || !has_plain_shape) RC_ASSERT(verdict.value_or(true));

  options.ends = table.option_for(0) + "," + table.option_for(1);
  options.weight_column = has_weights ? table.option_for(2) : "none";
  options.quantity_column = has_copies ? table.option_for(3) : "none";
  options.header = table.has_header;
  options.strict = random.one_in(2);
  RC_ASSERT(parse_graph(table.text, options) == graph);
}

RC_GTEST_PROP(Tables, OfSizesAreReadRightlyOrRefused, (std::uint64_t seed)) {
  Random random(seed);
  const auto rows = static_cast<std::size_t>(random.between(4, 12));
  const std::string decimals = one_of(random, {"", ".5"});
  WrittenTable table{{column_of(
      one_of(random, {"size", "Cut length (mm)", "X", "demand"}), rows,
      [&](std::size_t) { return std::to_string(random.between(100, 2999)) + decimals; })}};
  const bool has_copies = random.one_in(2);
  if (has_copies) table.columns.push_back(extra_column(random, Extra::counts, rows));
  if (has_copies && random.one_in(2)) {
    table.columns[1].name = one_of(random, {"number of parts", "reps", "needed"});
  }
  finish(table, random);
  RC_LOG() << table.text;

  std::vector<Weight> expected;
  for (std::size_t row = 0; row < rows; ++row) {
    expected.insert(expected.end(), has_copies ? std::stoul(table.columns[1].cells[row]) : 1,
                    Weight::parse(table.columns[0].cells[row]) / 6000);
  }
  ReadOptions options{.capacity = 6000};
  const auto read = [&] {
    Source source("f", table.text);
    return read_sizes(source, options).sizes;
  };
  const auto verdict = is_right(read, expected);
  RC_TAG(table.has_header ? "header" : "no header", verdict ? "read" : "refused");
  // Without a header, "1200,4" is a decimal with a comma, as it was in each release.
  const bool may_be_decimals = !table.has_header && table.order.size() == 2 && decimals.empty() &&
                               table.text.find(',') != std::string::npos;
  RC_ASSERT(verdict.value_or(true) || may_be_decimals);

  options.weight_column = table.option_for(0);
  options.quantity_column = has_copies ? table.option_for(1) : "none";
  options.header = table.has_header;
  options.strict = random.one_in(2);
  RC_ASSERT(read() == expected);
}

enum class TimeForm : std::uint8_t { seconds, clock, iso, zoned, day_first, month_first };

std::string two_digits(std::int64_t number) { return std::to_string(100 + number).substr(1); }

/// A time is a number of quarter seconds since 10 March 2031 began.
std::string clock_of(std::int64_t time) {
  return two_digits(time / 14'400) + ":" + two_digits(time / 240 % 60) + ":" +
         two_digits(time / 4 % 60) +
         std::array{"", ".25", ".5", ".750"}.at(static_cast<std::size_t>(time % 4));
}

/// The date, if the form has one, and the rest.
std::pair<std::string, std::string> spelled_time(std::int64_t time, TimeForm form) {
  constexpr std::int64_t day = 345'600;
  if (form == TimeForm::seconds) return {"", Weight(time, 4).text()};
  if (form == TimeForm::clock) return {"", clock_of(time)};
  const bool is_ahead = form == TimeForm::zoned && time % 3 == 0;
  if (is_ahead) time += 28'800;
  const std::string date = two_digits(10 + time / day);
  const std::string clock = clock_of(time % day);
  if (form == TimeForm::day_first) return {date + "/03/2031", clock};
  if (form == TimeForm::month_first) return {"3/" + date + "/2031", clock};
  if (form == TimeForm::iso) return {"2031-03-" + date, clock};
  return {"2031-03-" + date, clock + (is_ahead ? "+02:00" : " UTC")};
}

/// The edges, and each one's start and end as counted from the first start.
auto calls_in(const std::string& text, const ReadOptions& options) {
  const TraceFile file(Source("f", text), options);
  const GraphInput& calls = *file.table();
  std::vector<Weight> times;
  for (const Lifetime& each : calls.lifetimes) {
    times.push_back(each.start - calls.lifetimes[0].start);
    if (each.end) times.push_back(*each.end - calls.lifetimes[0].start);
  }
  return std::pair(undirected(calls.graph), times);
}

RC_GTEST_PROP(Tables, OfCallsAreReadRightlyOrRefused, (std::uint64_t seed)) {
  Random random(seed);
  const auto rows = static_cast<std::size_t>(random.between(4, 12));
  const std::string prefix = one_of(random, {"", "n", "192.0.2."});
  const std::size_t naming = random.below(3U);
  std::vector<std::int64_t> starts;
  std::vector<std::int64_t> lengths;
  WrittenTable table{{{std::array{"source", "src_ip", "Caller"}.at(naming), {}},
                      {std::array{"target", "dst_ip", "Callee"}.at(naming), {}}}};
  for (std::size_t row = 0; row < rows; ++row) {
    const std::int64_t u = random.below(4);
    table.columns[0].cells.push_back(prefix + std::to_string(u));
    table.columns[1].cells.push_back(prefix + std::to_string((u + random.between(1, 3)) % 4));
    starts.push_back(random.below(700'000));
    lengths.push_back(random.between(1, 300'000));
  }
  const auto add = [&](const std::string& name, const auto& cell) {
    table.columns.push_back(column_of(name, rows, cell));
    return table.columns.size() - 1;
  };
  const bool has_weights = random.one_in(2);
  if (has_weights) {
    add(one_of(random, {"weight", "rate"}),
        [&](std::size_t) { return "0." + std::to_string(random.between(11, 99)); });
  }

  const auto form = static_cast<TimeForm>(random.below(6));
  const bool is_split = form >= TimeForm::iso && random.one_in(3);
  // Returns the column of the date, if it has its own, and that of the rest.
  const auto add_time = [&](const std::string& name, const auto& time_of) {
    std::vector<std::size_t> added;
    if (is_split) {
      added.push_back(add(name + "_date",
                          [&](std::size_t row) { return spelled_time(time_of(row), form).first; }));
    }
    added.push_back(add(is_split ? name + "_time" : name, [&](std::size_t row) {
      const auto [date, rest] = spelled_time(time_of(row), form);
      return is_split || date.empty() ? rest : date + " " + rest;
    }));
    return added;
  };
  const std::size_t names = random.below(5U);
  const auto start =
      add_time(std::array{"start", "arrival", "departure", "first_seen", "ts"}.at(names),
               [&](std::size_t row) { return starts[row]; });
  const bool has_end = !random.one_in(3);
  std::vector<std::size_t> end;
  if (has_end) {
    end = add_time(std::array{"end", "departure", "arrival", "last_seen", "te"}.at(names),
                   [&](std::size_t row) { return starts[row] + lengths[row]; });
  }
  if (!has_end || random.one_in(2)) {
    const bool as_clock = form != TimeForm::seconds && random.one_in(2);
    const std::size_t duration =
        add(one_of(random, {"duration", "holding_time", "Dur"}), [&](std::size_t row) {
          return as_clock ? clock_of(lengths[row]) : Weight(lengths[row], 4).text();
        });
    if (!has_end) end = {duration};
  }
  finish(table, random);
  RC_LOG() << table.text;

  // The calls, with their times counted from the first start, since each form has its own zero.
  Graph graph;
  std::vector<Weight> times;
  for (std::size_t row = 0; row < rows; ++row) {
    graph.add_edge(table.columns[0].cells[row], table.columns[1].cells[row],
                   has_weights ? Weight::parse(table.columns[2].cells[row]) : 1);
    times.emplace_back(starts[row] - starts[0], 4);
    times.emplace_back(starts[row] + lengths[row] - starts[0], 4);
  }
  const std::pair expected(undirected(graph), times);
  ReadOptions options;
  const auto read = [&] { return calls_in(table.text, options); };
  const auto verdict = is_right(read, expected);
  RC_TAG(table.has_header ? "header" : "no header", verdict ? "read" : "refused");
  RC_ASSERT(verdict.value_or(true));

  const auto option_for = [&](const std::vector<std::size_t>& columns) {
    return detail::join(columns, "+", [&](std::size_t column) { return table.option_for(column); });
  };
  options.ends = table.option_for(0) + "," + table.option_for(1);
  options.weight_column = has_weights ? table.option_for(2) : "none";
  options.header = table.has_header;
  options.times = option_for(start) + (has_end ? "," + option_for(end) : "");
  if (!has_end) options.duration = option_for(end);
  if (form == TimeForm::day_first) options.time_format = "%d/%m/%Y %T";
  if (form == TimeForm::month_first) options.time_format = "%m/%d/%Y %H:%M:%S";
  options.strict = random.one_in(2);
  RC_ASSERT(read() == expected);
}

}  // namespace
}  // namespace wec::test
