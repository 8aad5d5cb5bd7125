#include "wec/io/table/columns.hpp"

#include <array>
#include <numeric>

#include <fmt/core.h>

#include "wec/core/detail/text.hpp"
#include "wec/io/table/numbers.hpp"

namespace wec::detail {
namespace {

constexpr std::array<std::pair<Role, std::string_view>, 6> vocabulary = {{
    {Role::source,
     " source src from u origin start tail sender input in ingress node1 vertex1 v1 n1 nodea von "
     "quelle de origen origine "},
    {Role::target,
     " target tgt to v dst dest destination end head sink receiver recipient output out egress "
     "node2 vertex2 v2 n2 nodeb nach ziel vers destino cible "},
    {Role::weight, " weight weights gewicht poids peso "},
    {Role::amount,
     " w wt value values val size sizes demand load capacity bandwidth rate flow traffic volume "
     "amount cost count score strength distance length frequency freq quantity qty wert menge "
     "valeur valor "},
    {Role::color, " color colour colors colours bin farbe couleur "},
    {Role::label,
     "  id index idx key no nr row edge item label name type kind directed date time timestamp "
     "year timeset note notes comment comments unnamed0 "},
}};

Role look_up(const std::string& word) {
  for (const auto& [role, words] : vocabulary) {
    if (is_among(word, words)) return role;
  }
  return Role::unknown;
}

std::string names_of(const std::vector<Column>& columns, std::span<const std::size_t> which) {
  constexpr std::size_t most_listed = 12;
  const std::size_t listed = std::min(which.size(), most_listed);
  return join(which.first(listed), ", ", [&](std::size_t i) { return name_of(columns, i); }) +
         (listed < which.size() ? fmt::format(" and {} more", which.size() - listed) : "");
}

template <class Test>
std::vector<std::size_t> select(const std::vector<Column>& columns, const Test& test) {
  std::vector<std::size_t> found;
  for (std::size_t i = 0; i < columns.size(); ++i) {
    if (!columns[i].is_taken && test(columns[i])) found.push_back(i);
  }
  return found;
}

/// Such as link_id, flowId or SUID.
bool is_identifier(std::string_view name) {
  const std::string lower = lower_case(name);
  if (!lower.ends_with("id") || name.size() < 3) return false;
  const char before = name[name.size() - 3];
  const bool starts_a_word = name[name.size() - 2] == 'I' && 'a' <= before && before <= 'z';
  return starts_a_word || std::string_view(" _-.").find(before) != std::string_view::npos ||
         is_among(lower, " suid uid uuid guid fid oid eid ");
}

bool is_marked_number(std::string_view text) {
  text.remove_prefix(text.find('=') + 1);
  for (const std::string_view times : {"x", "X", "×", "*"}) {
    if (text.starts_with(times)) text.remove_prefix(times.size());
  }
  text = trim(text);
  return !text.empty() && is_digit(text.front());
}

}  // namespace

bool is_among(std::string_view word, std::string_view words) {
  return word.find(' ') == std::string_view::npos &&
         words.find(fmt::format(" {} ", word)) != std::string_view::npos;
}

bool is_arrow(std::string_view word) { return is_among(word, " -- -> <-> --> => - – — → ↔ "); }

bool is_relation(std::string_view word) {
  return is_among(
      word,
      " pp pd pr rc cr gl pm mp interacts interacts_with interacts-with activates inhibits binds ");
}

std::string word_of(std::string_view name) {
  std::string word = lower_case(name.substr(0, name.find_first_of("([")));
  std::erase_if(word, [](char letter) {
    return std::string_view(" _-.:#").find(letter) != std::string_view::npos;
  });
  return word;
}

Role role_of(std::string_view name) {
  std::string word = word_of(name);
  if (const Role role = look_up(word); role != Role::unknown) return role;
  for (const std::string_view affix :
       {"nid", "id", "name", "node", "vertex", "edge", "link", "item"}) {
    if (word.size() > affix.size() + 1 && word.ends_with(affix)) {
      word.resize(word.size() - affix.size());
    }
    if (word.size() > affix.size() + 1 && word.starts_with(affix)) word.erase(0, affix.size());
  }
  return look_up(word);
}

void Column::observe(std::string_view value) {
  if (trim(value).empty()) return;
  const bool is_number = looks_like_number(value);
  ++(is_number ? numbers : words);
  if (!is_number && is_marked_number(value)) {
    ++marked;
    marked_example = value;
  }
}

std::optional<std::size_t> find_role(const std::vector<Column>& columns, Role role) {
  const auto found =
      select(columns, [&](const Column& column) { return role_of(column.name) == role; });
  return found.empty() ? std::nullopt : std::optional(found.front());
}

std::size_t named_column(const Source& source, std::size_t offset,
                         const std::vector<Column>& columns, std::string_view option,
                         const std::string& wanted) {
  auto found = select(columns, [&](const Column& column) { return column.name == wanted; });
  if (found.empty()) {
    found = select(columns, [&](const Column& column) {
      return lower_case(column.name) == lower_case(wanted);
    });
  }
  if (found.size() == 1) return found.front();
  const auto all = select(columns, [](const Column&) { return true; });
  for (const std::size_t i : all) {
    if (std::to_string(i + 1) == wanted) return i;
  }
  source.fail(offset,
              fmt::format("{} {} does not name one column; there is {}", option, quote(wanted),
                          all.empty() ? "none besides the ends" : names_of(columns, all)));
}

std::optional<std::size_t> choose_weight(const Source& source, std::size_t offset,
                                         const std::vector<Column>& columns,
                                         const ReadOptions& options) {
  if (options.weight_column == "none") return std::nullopt;
  if (!options.weight_column.empty()) {
    return named_column(source, offset, columns, "--weight-column", options.weight_column);
  }

  const auto with_name = [&](std::string_view name) {
    return select(columns, [&](const Column& column) { return column.name == name; });
  };
  const auto with_role = [&](Role role) {
    return select(columns, [&](const Column& column) {
      return role_of(column.name) == role &&
             (role != Role::unknown || (column.numbers > 0 && !is_identifier(column.name)));
    });
  };
  for (const auto& found : {with_name("exact_weight"), with_name("weight"), with_role(Role::weight),
                            with_role(Role::amount), with_role(Role::unknown)}) {
    if (found.size() == 1) return found.front();
    if (found.empty()) continue;
    source.fail(offset, fmt::format("the weight could be any of {}; choose with --weight-column, "
                                    "or give it none for weight 1",
                                    names_of(columns, found)));
  }
  return std::nullopt;
}

std::optional<std::size_t> rounded_beside(const std::vector<Column>& columns,
                                          std::optional<std::size_t> weight,
                                          const ReadOptions& options) {
  if (!weight || columns[*weight].name != "exact_weight" || !options.weight_column.empty()) {
    return std::nullopt;
  }
  return find_role(columns, Role::weight);
}

std::string name_of(const std::vector<Column>& columns, std::size_t place) {
  const bool is_nameless =
      place >= columns.size() || columns[place].is_unnamed || columns[place].name.empty();
  return is_nameless ? fmt::format("column {}", place + 1) : quote(columns[place].name);
}

void describe_columns(
    const std::vector<Column>& columns,
    const std::vector<std::pair<std::string_view, std::optional<std::size_t>>>& uses,
    Reading& reading) {
  std::vector<std::string> parts;
  std::vector<std::size_t> others(columns.size());
  std::iota(others.begin(), others.end(), 0);
  for (const auto& [meaning, place] : uses) {
    if (place) parts.push_back(fmt::format("{} is {}", name_of(columns, *place), meaning));
    if (!place && meaning == "the weight") parts.emplace_back("each edge weighs 1");
    std::erase(others, place);
  }
  reading.choices.push_back(join(parts, ", ", std::identity()));
  if (others.empty()) return;
  const bool has_numbers =
      std::ranges::any_of(others, [&](std::size_t i) { return columns[i].numbers > 0; });
  reading.choices.push_back("left out " + names_of(columns, others) +
                            (has_numbers ? " (see --weight-column)" : ""));
}

void doubt_marked_numbers(const std::vector<Column>& columns, Reading& reading) {
  const auto found = select(columns, [](const Column& column) {
    return column.holds_marked_numbers() && role_of(column.name) != Role::label;
  });
  if (found.empty()) return;
  reading.doubts.push_back(fmt::format(
      "Values such as {} in {} were taken for labels; if they are numbers, remove the text beside "
      "them",
      quote(columns[found[0]].marked_example), name_of(columns, found[0])));
}

}  // namespace wec::detail
