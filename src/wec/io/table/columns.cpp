#include "wec/io/table/columns.hpp"

#include <array>
#include <numeric>
#include <set>

#include <fmt/format.h>

#include "wec/core/detail/text.hpp"
#include "wec/io/table/numbers.hpp"

namespace wec::detail {
namespace {

constexpr std::array<std::pair<Role, std::string_view>, 7> vocabulary = {{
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
     "year timeset note notes comment comments remark remarks description status unnamed0  suid "
     "uid uuid guid fid oid eid "},
    {Role::party,
     " person friend user player team teacher student class course room job task machine customer "
     "order product part sku code ref seq serial round week day match game season group matchday "
     "court period vlan flight ekey "},
}};

/// The text with each run of digits as one 9, and each run of letters as one a.
std::string shape_of(std::string_view text) {
  std::string shape = lower_case(text);
  for (char& each : shape) {
    if (is_digit(each)) each = '9';
    if ('a' <= each && each <= 'z') each = 'a';
  }
  shape.erase(std::unique(shape.begin(), shape.end()), shape.end());
  return shape;
}

template <class Test>
bool all_values(const Column& column, const Test& test) {
  return !column.values.empty() && std::ranges::all_of(column.values, test);
}

}  // namespace

bool is_among(std::string_view word, std::string_view words) {
  return word.find(' ') == std::string_view::npos &&
         words.find(fmt::format(" {} ", word)) != std::string_view::npos;
}

std::string word_of(std::string_view name) {
  std::string word = lower_case(name.substr(0, name.find_first_of("([")));
  std::erase_if(word, [](char letter) {
    return std::string_view(" _-.:#").find(letter) != std::string_view::npos;
  });
  return word;
}

Role role_of(std::string_view name) {
  constexpr std::size_t longest_name = 32;
  const std::string word = word_of(name);
  for (const auto& [role, words] : vocabulary) {
    if (is_among(word, words)) return role;
  }
  // In "flow_id" the last word says that the column names flows, and does not measure them.
  const bool is_id =
      name.size() > 2 && word.ends_with("id") &&
      (name[name.size() - 2] == 'I' || word_of(name.substr(name.size() - 3)) == "id");
  for (const std::string_view affix :
       {"id", "nid", "name", "node", "vertex", "edge", "link", "item"}) {
    if (word.size() < affix.size() + 2 || word.size() > longest_name) continue;
    Role role = word.starts_with(affix) ? role_of(word.substr(affix.size())) : Role::unknown;
    if (word.ends_with(affix)) role = role_of(word.substr(0, word.size() - affix.size()));
    if ((role == Role::amount || role == Role::weight) && word.ends_with("id")) return Role::party;
    if (role != Role::unknown) return word == "itemid" ? Role::party : role;
  }
  return is_id ? Role::party : Role::unknown;
}

bool mentions(std::string_view name, std::string_view words) {
  if (is_among(word_of(name), words)) return true;
  for (name = name.substr(0, name.find_first_of("([")); !name.empty();) {
    const std::string_view word = name.substr(0, name.find_first_of(" _-"));
    if (word.size() > 2 && is_among(word_of(word), words)) return true;
    name.remove_prefix(std::min(word.size() + 1, name.size()));
  }
  return false;
}

bool names_quantity(std::string_view name) {
  return word_of(name).starts_with("numberof") ||
         mentions(name,
                  " quantity quantities qty count counts copies pieces pcs multiplicity anzahl "
                  "stück menge quantité quantite qté cantidad ");
}

bool are_twins(std::string_view first, std::string_view second) {
  constexpr std::array<std::string_view, 26> pairs = {
      "1",    "2",    "a",     "b",      "home",   "away",        "left",   "right",      "from",
      "to",   "src",  "dst",   "src",    "dest",   "source",      "target", "in",         "out",
      "orig", "dest", "first", "second", "source", "destination", "origin", "destination"};
  const std::string word = word_of(first.substr(0, 100));
  const std::string other = word_of(second.substr(0, 100));
  for (std::size_t i = 0; i < pairs.size() && word.size() > 1; ++i) {
    for (auto at = word.find(pairs[i]); at != std::string::npos; at = word.find(pairs[i], at + 1)) {
      if (std::string(word).replace(at, pairs[i].size(), pairs[i ^ 1U]) == other) return true;
    }
  }
  return false;
}

bool is_arrow(std::string_view word) { return is_among(word, " -- -> <-> --> => - – — → ↔ "); }

bool is_relation(std::string_view word) {
  return is_among(
      word,
      " pp pd pr rc cr gl pm mp interacts interacts_with interacts-with activates inhibits binds ");
}

bool is_date(std::string_view cell) {
  const std::string shape = shape_of(cell);
  const std::string_view day = std::string_view(shape).substr(0, shape.find_first_of(" a"));
  return (cell.size() > 5 && is_among(day, " 9-9-9 9/9/9 9.9.9 ")) ||
         (cell.size() > 3 && is_among(day, " 9:9 9:9:9 ")) ||
         (shape.find('9') != std::string::npos &&
          mentions(cell,
                   " jan feb mar apr may jun jul aug sep oct nov dec january february march april "
                   "june july august september october november december "));
}

std::string_view marked_number(std::string_view cell) {
  const std::size_t first = cell.find_first_of("0123456789");
  if (first == std::string_view::npos || looks_like_number(cell)) return "";
  const std::string_view before = trim(cell.substr(0, first));
  const std::string_view number = cell.substr(first, cell.find_last_of("0123456789") + 1 - first);
  const bool may_lead = before.empty() || before.ends_with('=') || is_among(before, " x X × * ");
  return may_lead && looks_like_number(number) ? number : "";
}

std::string mark_of(std::string_view cell) {
  std::string mark(cell);
  std::erase_if(mark, [](char each) { return is_digit(each) || each == '.' || each == ' '; });
  return mark;
}

void Column::observe(std::string_view value) {
  constexpr std::size_t most_kept = 500;
  if (trim(value).empty() || value == missing_in_python) return;
  has_numbers = has_numbers || looks_like_number(value);
  if (values.size() < most_kept) values.push_back(value);
}

bool Column::holds_numbers() const { return all_values(*this, looks_like_number); }
bool Column::holds_dates() const { return all_values(*this, is_date); }
bool Column::holds_whole_numbers() const {
  return all_values(*this, [](auto value) { return all_digits(without_decimal_zero(value)); });
}
bool Column::holds_marked_numbers() const {
  return all_values(*this, [&](std::string_view value) {
    // Rooms such as 7a and 7b are names, but 10 Mbps and 1 Gbps are amounts.
    const std::string mark = mark_of(value);
    return !marked_number(value).empty() &&
           (mark == mark_of(values[0]) || (mark.size() > 1 && mark.size() < 6));
  });
}
std::size_t Column::count_different() const {
  return std::set(values.begin(), values.end()).size();
}
bool Column::is_constant() const { return values.size() > 1 && count_different() == 1; }

bool Column::counts_up() const {
  std::set<std::pair<std::string_view, long>> starts;
  long row = 0;
  for (const std::string_view value : values) {
    const std::size_t digits = value.find_last_not_of("0123456789") + 1;
    if (digits == value.size() || value.size() - digits > 18) return false;
    starts.emplace(value.substr(0, digits), std::stol(std::string(value.substr(digits))) - row++);
  }
  return row > 2 && starts.size() == 1 && (holds_whole_numbers() || !has_numbers);
}

Place find_role(const Columns& columns, Role role) {
  const Places found = select(columns, [&](const Column& column) { return column.role() == role; });
  return found.empty() ? Place() : found.front();
}

std::size_t named_column(const Source& source, std::size_t offset, const Columns& columns,
                         std::string_view option, const std::string& wanted) {
  Places found = select(columns, [&](const Column& column) { return column.name == wanted; });
  if (found.empty()) {
    found = select(columns, [&](const Column& column) {
      return lower_case(column.name) == lower_case(wanted);
    });
  }
  if (found.size() == 1) return found.front();
  const Places all = select(columns, [](const Column&) { return true; });
  for (const std::size_t i : all) {
    if (std::to_string(i + 1) == wanted) return i;
  }
  source.fail(offset,
              fmt::format("{} {} does not name one column that has no other role; there is {}",
                          option, quote(wanted), all.empty() ? "none" : names_of(columns, all)));
}

Places likeliest_weights(const Columns& columns) {
  for (const std::string_view name : {"exact_weight", "weight"}) {
    Places found = select(columns, [&](const Column& column) { return column.name == name; });
    if (!found.empty()) return found;
  }
  for (const Role role : {Role::weight, Role::amount, Role::unknown}) {
    Places found = select(columns, [&](const Column& column) {
      return column.role() == role && (role != Role::unknown || column.has_numbers);
    });
    if (!found.empty()) return found;
  }
  return {};
}

Place rounded_beside(const Columns& columns, Place weight, const ReadOptions& options) {
  const bool is_exact =
      weight && *weight < columns.size() && columns[*weight].name == "exact_weight";
  return is_exact && options.weight_column.empty() ? find_role(columns, Role::weight) : Place();
}

std::string names_of(const Columns& columns, const Places& places) {
  constexpr std::size_t most_listed = 12;
  const std::size_t listed = std::min(places.size(), most_listed);
  const auto name_of = [&](std::size_t i) {
    return columns[i].name.empty() ? fmt::format("column {}", i + 1) : quote(columns[i].name);
  };
  return join(std::span(places).first(listed), ", ", name_of) +
         (listed < places.size() ? fmt::format(" and {} more", places.size() - listed) : "");
}

Places describe_columns(const Columns& columns,
                        const std::vector<std::pair<std::string_view, Place>>& uses,
                        Reading& reading) {
  std::vector<std::string> parts;
  Places others(columns.size());
  std::iota(others.begin(), others.end(), 0);
  for (const auto& [meaning, place] : uses) {
    if (place) parts.push_back(fmt::format("{} is {}", names_of(columns, {*place}), meaning));
    if (!place && meaning == "the weight") parts.emplace_back("each edge weighs 1");
    std::erase(others, place);
  }
  reading.choices.push_back(join(parts, ", ", std::identity()));
  if (others.empty()) return others;
  const bool has_numbers =
      std::ranges::any_of(others, [&](std::size_t i) { return columns[i].has_numbers; });
  reading.choices.push_back("left out " + names_of(columns, others) +
                            (has_numbers ? " (see --weight-column)" : ""));
  return others;
}

}  // namespace wec::detail
