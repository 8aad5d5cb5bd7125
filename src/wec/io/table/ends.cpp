// Which two columns hold the ends of the edges.
#include <set>

#include "wec/core/detail/text.hpp"
#include "wec/io/table/layout.hpp"

namespace wec::detail {
namespace {

/// Dates, fractions and gaps name no vertex, unless there is no other column to do it.
bool can_be_end(const Column& column) {
  return !column.values.empty() && !column.holds_dates() &&
         (column.holds_whole_numbers() || !column.holds_numbers());
}
/// Ids and a repeated word are poor ends, though they are just what the edges of a star look like.
bool is_poor_end(const Column& column) {
  return !can_be_end(column) || column.is_constant() || column.counts_up();
}

/// What the values say of two columns as the ends.
struct Evidence {
  Ends ends;
  /// 2 if they share a word, and 1 if they share two numbers, as weights and counts may do too.
  int link = 0;
  bool are_twins = false;
  bool are_alike = false;
  bool are_words = false;
  /// Both hold addresses such as 192.0.2.1. That only puts the pair early among the offers.
  bool are_addresses = false;
  int poor_ends = 0;

  Evidence(const Table& table, Ends pair) : ends(pair) {
    const Column& first = table.columns[pair.first];
    const Column& second = table.columns[pair.second];
    std::set<std::string_view> unseen(first.values.begin(), first.values.end());
    std::size_t shared = 0;
    for (const std::string_view value : second.values) shared += unseen.erase(value);
    are_twins = detail::are_twins(first.name, second.name);
    are_alike = first.holds_numbers() == second.holds_numbers();
    are_words = are_alike && !first.holds_numbers();
    poor_ends = (is_poor_end(first) ? 1 : 0) + (is_poor_end(second) ? 1 : 0);
    are_addresses = table.times && !first.values.empty() && !second.values.empty() &&
                    std::ranges::count(first.values[0], '.') == 3 &&
                    std::ranges::count(second.values[0], '.') == 3;
    if (shared > 1) link = 1;
    if (shared > 0 && are_words) link = 2;
  }
  int rank() const {
    return (are_addresses ? 8 : 0) + (are_twins ? 4 : 0) + link + (are_alike ? 1 : 0) - poor_ends;
  }
};

/// For each pair of the first few places, in their order.
std::vector<Evidence> pairs_of(const Table& table, Places places) {
  places.resize(std::min<std::size_t>(places.size(), 40));
  std::vector<Evidence> pairs;
  for (auto i = places.begin(); i != places.end(); ++i) {
    for (auto j = i + 1; j != places.end(); ++j) pairs.emplace_back(table, Ends(*i, *j));
  }
  return pairs;
}

/// The columns with that role. One that is called source outranks one that is called start.
Places named_end(const Columns& columns, Role role, std::string_view best_name) {
  const Places best =
      select(columns, [&](auto& each) { return lower_case(each.name) == best_name; });
  if (!best.empty()) return {best[0]};
  return select(columns, [&](auto& each) { return each.role() == role && !each.holds_dates(); });
}

/// The first two columns stand if no later one competes. In the order u v weight, one more column
/// of numbers is accounted for.
bool stands_by_position(const Table& table, const Places& pool, const Evidence& first) {
  const Columns& columns = table.columns;
  Places others(pool.begin() + 2, pool.end());
  if (table.weight && table.header.empty() && first.poor_ends == 0 && first.are_alike) {
    others.clear();
  }
  std::erase_if(others, [&](std::size_t i) {
    return (first.are_words && columns[i].has_numbers &&
            (first.poor_ends == 0 || pool.size() == 3)) ||
           (first.poor_ends == 0 && first.are_alike && !table.header.empty() &&
            is_poor_end(columns[i]));
  });
  // One column of words beside two of numbers has no partner, unless the first only counts the
  // rows.
  const auto is_words = [&](std::size_t i) { return !columns[i].holds_numbers(); };
  if (!table.header.empty() && first.are_alike && std::ranges::count_if(pool, is_words) == 1 &&
      (first.link > 0 || !columns[pool[0]].counts_up())) {
    std::erase_if(others, is_words);
  }
  const Places weights =
      table.weight || table.header.empty() ? Places() : likeliest_weights(columns);
  const bool is_weight = others.size() == 1 && std::ranges::count(weights, others[0]) > 0;
  return (others.empty() || is_weight) && !is_outdone(table, first.ends);
}

/// Chooses among the columns of the pool, which are at least two and can all be ends.
std::optional<Ends> ends_by_evidence(const Table& table, const Places& pool) {
  const Columns& columns = table.columns;
  const std::vector<Evidence> pairs = pairs_of(table, pool);
  const Evidence& first = pairs[0];
  const auto twins = std::ranges::find(pairs, true, &Evidence::are_twins);
  // Twins of numbers may only describe the ends, as in "team, opponent, score1, score2".
  if (twins != pairs.end() &&
      (twins->are_words || twins->ends.first == pool[0] || first.link < 2)) {
    // Later twins of words compete, unless they name the same vertices, as name1 does beside id1.
    const auto competes = [&](const Evidence& pair) {
      return pair.are_twins && pair.are_words &&
             columns[pair.ends.first].count_different() !=
                 columns[twins->ends.first].count_different();
    };
    const bool is_late = !twins->are_words && first.are_words;
    return is_late || std::ranges::any_of(pairs, competes) ? std::nullopt
                                                           : std::optional(twins->ends);
  }
  const auto strongest = std::ranges::max_element(pairs, {}, &Evidence::link);
  const bool is_alone = std::ranges::count(pairs, strongest->link, &Evidence::link) == 1;
  if (first.link == 2 ||
      (is_alone && first.link == 1 && strongest->link == 1 && first.poor_ends == 0)) {
    return first.ends;
  }
  if (strongest->link == 2) return is_alone ? std::optional(strongest->ends) : std::nullopt;
  if (strongest->link > first.link && !first.are_words &&
      columns[pool[0]].role() == Role::unknown) {
    return std::nullopt;
  }

  return stands_by_position(table, pool, first) ? std::optional(first.ends) : std::nullopt;
}

}  // namespace

std::vector<Ends> possible_ends(const Table& table) {
  std::vector<Evidence> pairs = pairs_of(table, select(table.columns, can_be_end));
  std::ranges::stable_sort(pairs, std::greater(), &Evidence::rank);
  std::vector<Ends> ends(pairs.size());
  std::ranges::transform(pairs, ends.begin(), &Evidence::ends);
  return ends;
}

bool is_outdone(const Table& table, Ends ends) {
  const Evidence own(table, ends);
  const Column& first = table.columns[ends.first];
  const Column& second = table.columns[ends.second];
  const bool is_remark =
      first.holds_dates() || (first.is_constant() && !own.are_alike && !table.header.empty());
  const Places pool = select(table.columns, [](const Column& column) {
    return can_be_end(column) && column.role() != Role::weight && column.role() != Role::amount &&
           column.role() != Role::label;
  });
  return std::ranges::any_of(pairs_of(table, pool), [&](const Evidence& other) {
    // A word that is repeated between two numbers may join them, as in "1 x 2".
    const bool is_joined = other.ends == Ends(0, 2) && second.is_constant() && !second.has_numbers;
    return (own.poor_ends > 0 && other.poor_ends == 0 &&
            other.link > (own.are_words ? 1 : own.link)) ||
           (other.are_alike && (is_joined || is_remark));
  });
}

std::optional<Ends> find_ends(const Table& table) {
  const Columns& columns = table.columns;
  const Places sources = named_end(columns, Role::source, "source");
  const Places targets = named_end(columns, Role::target, "target");
  if (sources.size() > 1 || targets.size() > 1) return std::nullopt;
  if (!sources.empty() && !targets.empty()) return Ends(sources[0], targets[0]);
  const Places named = sources.empty() ? targets : sources;
  Places pool = select(columns, [&](const Column& column) {
    return column.role() == Role::unknown || column.role() == Role::party ||
           (columns.size() == 2 && !find_role(columns, Role::weight));
  });
  for (const std::size_t end : named) {
    std::erase(pool, end);
    pool.insert(pool.begin(), end);
  }
  if (pool.size() < 2) return std::nullopt;
  const Ends by_position(pool[0], pool[1]);
  std::erase_if(pool, [&](std::size_t i) { return !can_be_end(columns[i]); });
  const std::optional<Ends> ends = pool.size() < 2 ? by_position : ends_by_evidence(table, pool);
  // What is left of "date, person, hours" without its dates is no pair of ends.
  if (!ends || (ends != by_position && !Evidence(table, *ends).are_alike) ||
      (!named.empty() && ends->first != named[0])) {
    return std::nullopt;
  }
  return targets.empty() ? *ends : Ends(ends->second, ends->first);
}

}  // namespace wec::detail
