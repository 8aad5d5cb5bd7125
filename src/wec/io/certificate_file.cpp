#include "wec/io/certificate_file.hpp"

#include <unordered_map>

#include <fmt/format.h>

#include "wec/core/detail/text.hpp"
#include "wec/io/detail/certificate_document.hpp"
#include "wec/io/table/numbers.hpp"

namespace wec {
namespace {

using detail::Json;
using Kind = Json::Kind;

/// A certificate holds exact fractions of the capacity, which are longer than the numbers that were
/// read. Their common denominator is the product of at most three parts, each within the limit on
/// input: that of the fractions, that of the decimals, and the capacity.
constexpr int most_digits = 3 * detail::WeightReader::max_denominator_digits;

constexpr std::array<std::string_view, 3> evidence_names = {"m", "odd set", "edge values"};

Json opening(std::string_view kind, Interval bins, bool by_search) {
  return Json::object({{"format", "wec-certificate"},
                       {"version", detail::CertificateDocument::version},
                       {"kind", kind},
                       {"lower_bound", bins.lower},
                       {"upper_bound", bins.upper},
                       {"lower_bound_by", by_search ? "search" : "values"}});
}

void set_values(Json& json, const ValueBound& bound) {
  json.set("bin_value", bound.bin_value);
  json.set("values", Json::array_of(bound.values));
}

class Reader {
 public:
  explicit Reader(const Source& source) : source_(source), document_(source) {}

  AnyCertificate read() {
    const Interval bins{document_.count("lower_bound"), document_.count("upper_bound")};
    const bool by_search = document_.one_of("lower_bound_by", {"values", "search"}) == "search";
    const std::string_view kind = document_.one_of("kind", {"packing", "measure", "coloring"});
    if (kind == "coloring") return coloring(bins, by_search);
    ValueBound bound = values();
    if (kind == "packing") {
      PackingCertificate certificate{{},
                                     bins,
                                     packing(document_.field("assignment", Kind::array)),
                                     std::move(bound),
                                     by_search};
      Weight denominator = 1;
      for (const Json& size : document_.field("sizes", Kind::array).items()) {
        certificate.sizes.push_back(weight(size));
        widen(denominator, certificate.sizes.back(), size.offset());
      }
      return certificate;
    }
    MeasureCertificate certificate{graph(), bins, {}, 0, std::move(bound), by_search};
    for (const Json& each : document_.field("packings", Kind::array).items()) {
      certificate.packings.push_back(packing(each));
    }
    const Json& vertex = document_.field("vertex", Kind::string);
    if (certificate.graph.edge_count() > 0) certificate.vertex = vertex_named(vertex);
    return certificate;
  }

 private:
  ColoringCertificate coloring(Interval count, bool by_search) {
    using Evidence = ColoringCertificate::Evidence;
    const std::string_view name = document_.one_of("evidence", {"m", "odd set", "edge values"});
    const auto evidence =
        static_cast<Evidence>(std::ranges::find(evidence_names, name) - evidence_names.begin());
    ColoringCertificate certificate{
        graph(), count,    packing(document_.field("colors", Kind::array)), evidence, {},
        {},      by_search};
    if (evidence != Evidence::odd_set) certificate.bound = values();
    if (evidence == Evidence::edge_values) return certificate;
    for (const Json& vertex : document_.field("vertices", Kind::array).items()) {
      certificate.vertices.push_back(vertex_named(vertex));
    }
    return certificate;
  }

  ValueBound values() const {
    ValueBound bound{{}, whole(document_.field("bin_value", Kind::string))};
    for (const Json& value : document_.field("values", Kind::array).items()) {
      bound.values.push_back(whole(value));
    }
    return bound;
  }

  /// Of the graph that has been read.
  Vertex vertex_named(const Json& name) const {
    const auto found = vertices_.find(document_.expect(name, Kind::string).text());
    if (found == vertices_.end()) source_.fail(name.offset(), "no edge has this vertex");
    return found->second;
  }

  Weight whole(const Json& value) const {
    return whole(document_.expect(value, Kind::string).text(), value.offset());
  }
  /// It is read in pieces, since it may be longer than `Weight::parse` allows.
  Weight whole(std::string_view digits, std::size_t offset) const {
    if (!detail::all_digits(digits) || digits.size() > most_digits) {
      source_.fail(offset, fmt::format("expected a whole number of at most {} digits, not {}",
                                       most_digits, detail::quote(digits)));
    }
    Weight number;
    for (std::size_t at = 0; at < digits.size(); at += Weight::max_exponent) {
      const std::string_view part = digits.substr(at, Weight::max_exponent);
      number = number * Weight::parse(fmt::format("1e{}", part.size())) + Weight::parse(part);
    }
    return number;
  }

  Weight weight(const Json& value) {
    const std::string_view text = document_.expect(value, Kind::string).text();
    const std::size_t slash = text.find('/');
    if (text.size() <= Weight::max_length || slash == std::string_view::npos) {
      return weights_.read(text, value.offset());
    }
    const Weight above = whole(text.substr(0, slash), value.offset());
    const Weight below = whole(text.substr(slash + 1), value.offset());
    if (below == 0 || above > below) {
      source_.fail(value.offset(), "the weight " + detail::quote(text) + " is outside [0, 1]");
    }
    return above / below;
  }

  void widen(Weight& denominator, const Weight& added, std::size_t offset) const {
    static const Weight limit = whole(std::string(most_digits, '9'), 0);
    denominator = common_denominator(denominator, added);
    if (denominator > INT64_MAX && denominator > limit) {
      source_.fail(offset, fmt::format("the common denominator of the weights that meet here "
                                       "passes the limit of {} digits",
                                       most_digits));
    }
  }

  Packing packing(const Json& list) const {
    Packing bins;
    for (const Json& bin : document_.expect(list, Kind::array).items()) {
      bins.push_back(
          detail::read_color(source_, document_.expect(bin, Kind::number).text(), bin.offset()));
    }
    return bins;
  }

  Graph graph() {
    Graph graph;
    std::vector<Weight> denominators;
    for (const Json& edge : document_.field("edges", Kind::array).items()) {
      const std::vector<Json>& parts = document_.expect(edge, Kind::array).items();
      for (const Json& part : parts) document_.expect(part, Kind::string);
      if (parts.size() != 3 || parts[0].text() == parts[1].text()) {
        source_.fail(edge.offset(), "expected [u, v, weight] with two different ends");
      }
      graph.add_edge(parts[0].text(), parts[1].text(), weight(parts[2]));
      denominators.resize(graph.vertex_count(), 1);
      const Edge& added = graph.edges().back();
      vertices_.emplace(parts[0].text(), added.u);
      vertices_.emplace(parts[1].text(), added.v);
      for (const Vertex end : {added.u, added.v}) {
        widen(denominators[end], added.weight, edge.offset());
      }
    }
    return graph;
  }

  const Source& source_;
  detail::CertificateDocument document_;
  std::unordered_map<std::string_view, Vertex> vertices_;
  ReadOptions exact_{.decimal_mark = '.'};
  detail::WeightReader weights_{source_, exact_};
};

}  // namespace

std::string certificate_text(const PackingCertificate& certificate) {
  Json json = opening("packing", certificate.bins, certificate.by_search);
  set_values(json, certificate.bound);
  json.set("sizes", Json::array_of(certificate.sizes));
  json.set("assignment", Json::numbers(certificate.packing));
  return json.dump(1) + "\n";
}

std::string certificate_text(const MeasureCertificate& certificate) {
  const Graph& graph = certificate.graph;
  Json json = opening("measure", certificate.m, certificate.by_search);
  set_values(json, certificate.bound);
  json.set("vertex", graph.edge_count() == 0 ? "" : graph.name(certificate.vertex));
  json.set("edges", Json::edges_of(graph));
  Json packings = Json::array();
  for (const Packing& packing : certificate.packings) packings.push(Json::numbers(packing));
  json.set("packings", std::move(packings));
  return json.dump(1) + "\n";
}

std::string certificate_text(const ColoringCertificate& certificate) {
  using Evidence = ColoringCertificate::Evidence;
  Json json = opening("coloring", certificate.count, certificate.by_search);
  json.set("evidence", evidence_names.at(static_cast<std::size_t>(certificate.evidence)));
  if (certificate.evidence != Evidence::edge_values) {
    Json names = Json::array();
    for (const Vertex vertex : certificate.vertices) names.push(certificate.graph.name(vertex));
    json.set("vertices", std::move(names));
  }
  if (certificate.evidence != Evidence::odd_set) set_values(json, certificate.bound);
  json.set("edges", Json::edges_of(certificate.graph));
  json.set("colors", Json::numbers(certificate.colors));
  return json.dump(1) + "\n";
}

AnyCertificate read_any_certificate(const Source& source) { return Reader(source).read(); }

Certificate read_certificate(const Source& source) {
  AnyCertificate any = read_any_certificate(source);
  if (auto* packing = std::get_if<PackingCertificate>(&any)) return std::move(*packing);
  if (auto* measure = std::get_if<MeasureCertificate>(&any)) return std::move(*measure);
  source.fail(0, "this certificate is about a coloring; read it with read_any_certificate");
}

}  // namespace wec
