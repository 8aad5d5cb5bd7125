// GraphML. Vertices are named by their ids; nested graphs are flattened.
#include <algorithm>
#include <map>
#include <set>

#include <fmt/format.h>
#include <pugixml.hpp>

#include "wec/core/detail/text.hpp"
#include "wec/io/detail/formats.hpp"
#include "wec/io/detail/json.hpp"

namespace wec::detail {
namespace {

/// The namespace that the element's prefix stands for there.
std::string_view namespace_of(pugi::xml_node node) {
  const std::string_view name = node.name();
  const std::size_t colon = name.find(':');
  const std::string declaration =
      colon == std::string_view::npos ? "xmlns" : fmt::format("xmlns:{}", name.substr(0, colon));
  for (; !node.empty(); node = node.parent()) {
    if (const pugi::xml_attribute found = node.attribute(declaration.c_str())) return found.value();
  }
  return name.substr(0, colon == std::string_view::npos ? 0 : colon);
}

/// The element's name without its prefix; empty if it is not in the namespace of the root.
std::string_view tag_of(pugi::xml_node node) {
  const std::string_view name = node.name();
  const std::string_view own = namespace_of(node);
  const bool is_ours =
      own.empty() || own == namespace_of(node.root().find_child([](pugi::xml_node child) {
                       return child.type() == pugi::node_element;
                     }));
  return is_ours ? name.substr(name.find(':') + 1) : "";
}

std::size_t offset_of(pugi::xml_node node) {
  return static_cast<std::size_t>(std::max<std::ptrdiff_t>(node.offset_debug(), 0));
}

/// All of the element's text, even if a comment splits it.
std::string text_of(pugi::xml_node node) {
  std::string text;
  for (const pugi::xml_node part : node.children()) text += part.value();
  return text;
}

class GraphmlReader {
 public:
  GraphmlReader(const Source& source, pugi::xml_node root) : source_(source) {
    for (const pugi::xml_node key : root.children()) {
      const std::string_view scope = key.attribute("for").as_string("all");
      if (tag_of(key) != "key" || (scope != "edge" && scope != "all")) continue;
      const std::string id = key.attribute("id").value();
      names_[id] = key.attribute("attr.name").as_string(id.c_str());
      for (const pugi::xml_node child : key.children()) {
        if (tag_of(child) == "default") defaults_[names_[id]] = text_of(child);
      }
    }
    constexpr std::size_t most_defaults = 100;
    if (defaults_.size() > most_defaults) {
      source.fail(offset_of(root),
                  fmt::format("more edge keys have defaults than the limit of {}; remove some",
                              most_defaults));
    }
  }

  void collect(pugi::xml_node parent, int depth, std::vector<Record>& records,
               std::set<std::string>& nodes) const {
    if (depth > Json::max_depth) {
      source_.fail(
          offset_of(parent),
          fmt::format("the nesting is deeper than the limit of {}; flatten it", Json::max_depth));
    }
    for (const pugi::xml_node node : parent.children()) {
      const std::string_view tag = tag_of(node);
      if (tag == "hyperedge") {
        source_.fail(offset_of(node), "a hyperedge has no meaning here; split it into edges");
      }
      if (tag == "edge") records.push_back(record_of(node));
      if (tag == "node") nodes.insert(node.attribute("id").value());
      // What is inside data, or inside an extension, is not part of the graph.
      if (!tag.empty() && tag != "data" && tag != "desc") collect(node, depth + 1, records, nodes);
    }
  }

 private:
  Record record_of(pugi::xml_node edge) const {
    Record record{
        edge.attribute("source").value(), edge.attribute("target").value(), {}, offset_of(edge)};
    auto unset = defaults_;
    for (const pugi::xml_node data : edge.children()) {
      if (tag_of(data) != "data") continue;
      const std::string key = data.attribute("key").value();
      record.attributes.emplace_back(names_.contains(key) ? names_.at(key) : key, text_of(data));
      unset.erase(record.attributes.back().first);
    }
    if (const pugi::xml_attribute inline_weight = edge.attribute("weight")) {
      record.attributes.emplace_back("weight", inline_weight.value());
      unset.erase("weight");
    }
    record.attributes.insert(record.attributes.end(), unset.begin(), unset.end());
    return record;
  }

  const Source& source_;
  std::map<std::string, std::string> names_;
  std::map<std::string, std::string> defaults_;
};

}  // namespace

std::vector<GraphInput> read_graphml(Source& source, const ReadOptions& options) {
  // The parser expands no entities, so "&w;" would be taken for a name.
  if (const std::size_t entity = source.text().find("<!ENTITY"); entity != std::string_view::npos) {
    source.fail(
        entity,
        "XML entities are not expanded; write their text out: xmllint --noent --dropdtd FILE");
  }
  pugi::xml_document document;
  const pugi::xml_parse_result parsed = document.load_buffer(
      source.text().data(), source.text().size(), pugi::parse_default, pugi::encoding_utf8);
  if (!parsed) {
    source.fail(static_cast<std::size_t>(parsed.offset),
                fmt::format("this is not well-formed XML ({}); is the file cut short?",
                            lower_case(parsed.description())));
  }
  const pugi::xml_node root = document.document_element();
  if (tag_of(root) != "graphml") {
    source.fail(offset_of(root),
                fmt::format("this is {} XML, which wec does not read; export GraphML or CSV",
                            quote(root.name())));
  }
  if (const pugi::xml_node second = root.next_sibling()) {
    source.fail(offset_of(second), "a second document follows the first; give one a file");
  }

  constexpr std::size_t most_told = 5;
  const GraphmlReader reader(source, root);
  std::vector<GraphInput> graphs;
  for (const pugi::xml_node graph : root.children()) {
    if (tag_of(graph) == "edge") {
      source.fail(offset_of(graph), "this edge is outside any <graph>; move it inside");
    }
    if (tag_of(graph) != "graph") continue;
    std::vector<Record> records;
    std::set<std::string> nodes;
    reader.collect(graph, 2, records, nodes);
    graphs.push_back(
        build_from_records(source, options, records, {graphs.size() < most_told ? "GraphML" : ""}));
    const auto stray = std::ranges::find_if(records, [&](const Record& each) {
      return !nodes.contains(each.u) || !nodes.contains(each.v);
    });
    if (stray != records.end() && graphs.size() <= most_told) {
      source.note(stray->offset, "no <node> has the id " +
                                     quote(nodes.contains(stray->u) ? stray->v : stray->u) +
                                     ", so it was taken as one more vertex");
    }
  }
  if (graphs.empty()) source.fail(offset_of(root), "there is no <graph> in this GraphML");
  return graphs;
}

}  // namespace wec::detail
