#include "wec/io/table/columns.hpp"

#include <array>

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
    if (words.find(" " + word + " ") != std::string_view::npos) return role;
  }
  return Role::unknown;
}

std::string names_of(const std::vector<Column>& columns, std::span<const std::size_t> which) {
  constexpr std::size_t most_listed = 12;
  return join(which.first(std::min(which.size(), most_listed)), ", ",
              [&](std::size_t i) { return quote(columns[i].name); });
}

template <class Test>
std::vector<std::size_t> select(const std::vector<Column>& columns, const Test& test) {
  std::vector<std::size_t> found;
  for (std::size_t i = 0; i < columns.size(); ++i) {
    if (!columns[i].is_end && test(columns[i])) found.push_back(i);
  }
  return found;
}

std::size_t named_column(const Source& source, std::size_t offset,
                         const std::vector<Column>& columns, const std::string& wanted) {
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
              fmt::format("--weight-column {} does not name one column; there is {}", quote(wanted),
                          all.empty() ? "none besides the ends" : names_of(columns, all)));
}

}  // namespace

Role role_of(std::string_view name) {
  std::string word = lower_case(name.substr(0, name.find_first_of("([")));
  std::erase_if(word, [](char letter) {
    return std::string_view(" _-.:#").find(letter) != std::string_view::npos;
  });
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
  if (!trim(value).empty()) ++(looks_like_number(value) ? numbers : words);
}

std::optional<std::size_t> find_role(const std::vector<Column>& columns, Role role) {
  const auto found =
      select(columns, [&](const Column& column) { return role_of(column.name) == role; });
  return found.empty() ? std::nullopt : std::optional(found.front());
}

std::optional<std::size_t> choose_weight(Source& source, std::size_t offset,
                                         const std::vector<Column>& columns,
                                         const ReadOptions& options) {
  if (options.weight_column == "none") return std::nullopt;
  if (!options.weight_column.empty()) {
    return named_column(source, offset, columns, options.weight_column);
  }

  const auto with_role = [&](Role role) {
    return select(columns, [&](const Column& column) {
      return role_of(column.name) == role && (role != Role::unknown || column.numbers > 0);
    });
  };
  std::vector<std::size_t> found = with_role(Role::weight);
  if (found.empty()) found = with_role(Role::amount);
  if (found.empty()) found = with_role(Role::unknown);
  if (found.size() > 1) {
    source.fail(offset, fmt::format("the weight could be any of {}; choose with --weight-column, "
                                    "or give it none for weight 1",
                                    names_of(columns, found)));
  }
  if (found.size() == 1) {
    if (role_of(columns[found.front()].name) != Role::weight && columns.size() > 1) {
      source.note(offset, "took " + names_of(columns, found) +
                              " for the weight; --weight-column overrules");
    }
    return found.front();
  }
  const auto others =
      select(columns, [](const Column& column) { return role_of(column.name) != Role::color; });
  if (!others.empty()) {
    source.note(offset, "took none of " + names_of(columns, others) +
                            " for a weight, so each is 1; --weight-column overrules");
  }
  return std::nullopt;
}

}  // namespace wec::detail
