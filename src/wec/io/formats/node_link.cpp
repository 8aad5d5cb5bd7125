// Node-link JSON, as networkx and d3 write it.
#include <array>
#include <map>
#include <set>

#include <fmt/format.h>

#include "wec/core/detail/text.hpp"
#include "wec/io/detail/formats.hpp"
#include "wec/io/detail/json.hpp"
#include "wec/io/table/columns.hpp"

namespace wec::detail {
namespace {

using Kind = Json::Kind;

/// A key in another case counts only if there is none in this one.
const Json* member(const Json& object, std::initializer_list<std::string_view> names) {
  for (const std::string_view name : names) {
    if (const Json* exact = object.find(name)) return exact;
  }
  for (const std::string_view name : names) {
    for (std::size_t i = 0; i < object.keys().size(); ++i) {
      if (lower_case(object.keys()[i]) == name) return &object.items()[i];
    }
  }
  return nullptr;
}

/// An id may be a list, as networkx writes a tuple, or the node itself, as d3 leaves it.
std::string name_of(const Json& id) {
  if (const Json* inner = member(id, {"id", "name"})) return name_of(*inner);
  if (id.kind() == Kind::number && id.text().ends_with(".0")) {
    return id.text().substr(0, id.text().size() - 2);
  }
  return id.kind() == Kind::array || id.kind() == Kind::object ? id.dump() : id.text();
}

/// The names of the nodes, if links refer to them by position; empty if they give ids.
std::vector<std::string> names_by_position(const Json* nodes, const Json& links) {
  if (nodes == nullptr || nodes->kind() != Kind::array) return {};
  std::vector<std::string> names;
  for (const Json& node : nodes->items()) {
    const Json* label =
        node.kind() == Kind::object ? member(node, {"id", "key", "name", "label"}) : &node;
    names.push_back(label == nullptr ? "" : name_of(*label));
  }
  const std::set<std::string> known(names.begin(), names.end());
  bool all_known = true;
  for (const Json& link : links.items()) {
    for (const Json* end : {member(link, {"source", "from"}), member(link, {"target", "to"})}) {
      if (end == nullptr || end->kind() != Kind::number) return {};
      all_known = all_known && known.contains(name_of(*end));
    }
  }
  if (all_known) return {};
  if (known.size() < names.size() || known.contains("")) {
    for (std::size_t i = 0; i < names.size(); ++i) names[i] = std::to_string(i);
  }
  return names;
}

void take_members(const Json& object, Record& record, const Json* u, const Json* v) {
  for (std::size_t i = 0; i < object.keys().size(); ++i) {
    const Json& value = object.items()[i];
    const std::string& key = object.keys()[i];
    if (&value == u || &value == v) continue;
    if (value.kind() == Kind::object && role_of(key) != Role::weight) {
      // Graphology and JGF keep an edge's data one level down.
      if (key == "attributes" || key == "metadata" || key == "data") {
        take_members(value, record, u, v);
      }
    } else {
      record.attributes.emplace_back(key, value.items().empty() ? value.text() : value.dump());
    }
  }
}

struct Link {
  Record record;
  /// Which of the ends were strings.
  std::array<bool, 2> is_string{};
  /// Of a multigraph's edge; empty if there is none.
  std::string key;
};

Link link_of(const Source& source, const Json& link, const std::vector<std::string>& names) {
  const bool is_list =
      link.kind() == Kind::array && (link.items().size() == 2 || link.items().size() == 3);
  const Json* data = member(link, {"data"});  // Cytoscape wraps the whole edge.
  const Json& holder =
      data != nullptr && member(link, {"source", "from"}) == nullptr ? *data : link;
  const Json* u = is_list ? link.items().data() : member(holder, {"source", "from"});
  const Json* v = is_list ? &link.items()[1] : member(holder, {"target", "to"});
  if (u == nullptr || v == nullptr) {
    source.fail(link.offset(),
                R"(expected an edge like {"source": "a", "target": "b", "weight": 0.5})");
  }
  const auto name = [&](const Json& end) {
    if (names.empty()) return name_of(end);
    return names[read_count(source, name_of(end), link.offset(), "a position among the nodes",
                            names.size() - 1)];
  };
  Record record{name(*u), name(*v), {}, link.offset()};
  take_members(holder, record, u, v);
  if (is_list && link.items().size() == 3) {
    const Json& third = link.items()[2];
    if (third.kind() != Kind::object) record.attributes.emplace_back("weight", third.text());
    take_members(third, record, u, v);
  }
  const Json* key = holder.find("key");
  return {std::move(record),
          {u->kind() == Kind::string, v->kind() == Kind::string},
          key == nullptr ? "" : key->dump()};
}

/// 1 and "1" are two nodes. Where both occur, the string keeps its quotes.
void part_strings_from_numbers(std::vector<Link>& links, Reading& reading) {
  std::set<std::string> others;
  for (const auto& [record, is_string, key] : links) {
    if (!is_string[0]) others.insert(record.u);
    if (!is_string[1]) others.insert(record.v);
  }
  std::string example;
  for (auto& [record, is_string, key] : links) {
    for (const auto& [name, was_string] :
         {std::pair(&record.u, is_string[0]), {&record.v, is_string[1]}}) {
      if (was_string && others.contains(*name)) example = *name = '"' + *name + '"';
    }
  }
  if (!example.empty()) {
    reading.choices.push_back("a string such as " + quote(example) +
                              " is another node than the number");
  }
}

/// As networkx reads them: unless it is a multigraph, and there unless the keys differ, a repeated
/// pair updates the edge that it has.
std::vector<Record> merge_repeats(std::vector<Link> links, const Json& holder, Reading& reading) {
  const Json* multigraph = holder.find("multigraph");
  const Json* directed = holder.find("directed");
  const bool is_simple = multigraph != nullptr && multigraph->text() == "false";
  std::map<std::array<std::string, 3>, std::size_t> places;
  std::vector<Record> records;
  for (auto& [record, is_string, key] : links) {
    std::array<std::string, 3> identity{record.u, record.v, is_simple ? "" : key};
    if ((directed == nullptr || directed->text() != "true") && record.v < record.u) {
      std::swap(identity[0], identity[1]);
    }
    const bool may_repeat = is_simple || (multigraph != nullptr && !key.empty());
    const std::size_t place =
        may_repeat ? places.try_emplace(identity, records.size()).first->second : records.size();
    if (place == records.size()) {
      records.push_back(std::move(record));
      continue;
    }
    for (auto& attribute : record.attributes) {
      std::erase_if(records[place].attributes,
                    [&](const auto& old) { return old.first == attribute.first; });
      records[place].attributes.push_back(std::move(attribute));
    }
  }
  if (records.size() < links.size()) {
    reading.choices.push_back(
        fmt::format("{} only updated an earlier one, since {}",
                    count_of(links.size() - records.size(), "repeated edge"),
                    is_simple ? R"("multigraph" is false)" : "its key is the same"));
  }
  return records;
}

}  // namespace

GraphInput read_node_link(Source& source, const ReadOptions& options) {
  const Json document = Json::parse(source);
  const Json* holder = &document;
  const Json* inner = member(document, {"elements", "graph"});
  if (member(document, {"links", "edges"}) == nullptr && inner != nullptr) holder = inner;
  if (member(*holder, {"links"}) != nullptr && member(*holder, {"edges"}) != nullptr) {
    source.fail(holder->offset(), R"(there are both "links" and "edges"; remove one)");
  }
  const Json* links =
      document.kind() == Kind::array ? &document : member(*holder, {"links", "edges"});
  if (links == nullptr || links->kind() != Kind::array) {
    source.fail(document.offset(),
                R"(this JSON has no "links" or "edges" list; export it as node-link data)");
  }
  const std::vector<std::string> names = names_by_position(member(*holder, {"nodes"}), *links);
  Reading reading{"node-link JSON"};
  if (!names.empty()) reading.choices.emplace_back("the ends are positions among the nodes");
  std::vector<Link> found;
  for (const Json& link : links->items()) found.push_back(link_of(source, link, names));
  part_strings_from_numbers(found, reading);
  const std::vector<Record> records = merge_repeats(std::move(found), *holder, reading);
  return build_from_records(source, options, records, std::move(reading));
}

}  // namespace wec::detail
