#include "wec/io/worst_case_file.hpp"

#include <charconv>

#include <fmt/format.h>

#include "wec/core/detail/text.hpp"
#include "wec/io/detail/certificate_document.hpp"

namespace wec {
namespace {

using detail::Json;

template <class Number>
std::string numbers_text(const std::vector<Number>& numbers) {
  return detail::join(numbers, " ", [](Number each) { return std::to_string(each); });
}

std::string state_text(const VertexState& state) {
  return numbers_text(state.loads) + "; " + numbers_text(state.rooms);
}

class WorstCaseReader {
 public:
  explicit WorstCaseReader(const Source& source) : source_(source), document_(source) {}

  std::optional<WorstCaseCertificate> read() const {
    const Json* kind = document_.root().find("kind");
    if (kind == nullptr || kind->text() != "worst-case") return std::nullopt;
    const Json* upper = document_.root().find("upper_bound");
    const bool is_unbounded = upper != nullptr && upper->kind() == Json::Kind::null;
    const auto count = [&](std::string_view key) { return static_cast<int>(document_.count(key)); };
    WorstCaseCertificate certificate{
        {count("m"), count("grid"), count("lightest"), count("heaviest")},
        document_.one_of("rule", {"first-fit", "answers"}) == "first-fit",
        {count("lower_bound"), is_unbounded ? Interval::unbounded : count("upper_bound")}};
    for (const Json& each : items("recipe")) certificate.recipe.push_back(step(each));
    for (const Json& each : items("closed_set")) certificate.closed_set.push_back(state(each));
    for (const Json& row : items("answers")) {
      certificate.answers.push_back(
          numbers<Color>(row, document_.expect(row, Json::Kind::string).text()));
    }
    return certificate;
  }

 private:
  const std::vector<Json>& items(std::string_view key) const {
    return document_.field(key, Json::Kind::array).items();
  }

  RecipeStep step(const Json& object) const {
    const Json& root = document_.member(object, "root", Json::Kind::string);
    if (root.text() != "u" && root.text() != "v") {
      source_.fail(root.offset(), "the root must be u or v");
    }
    return {static_cast<std::size_t>(document_.count(object, "u")),
            static_cast<std::size_t>(document_.count(object, "v")),
            static_cast<int>(document_.count(object, "weight")),
            static_cast<Color>(document_.count(object, "color")),
            root.text() == "v",
            state(document_.member(object, "state", Json::Kind::string))};
  }

  VertexState state(const Json& value) const {
    const std::string_view text = document_.expect(value, Json::Kind::string).text();
    const std::size_t semicolon = text.find(';');
    if (semicolon == std::string_view::npos) {
      source_.fail(value.offset(), "a state is its loads, a semicolon and its rooms");
    }
    return {numbers<std::int64_t>(value, text.substr(0, semicolon)),
            numbers<int>(value, text.substr(semicolon + 1))};
  }

  /// `text` is a part of `value`, which gives the place of a fault.
  template <class Number>
  std::vector<Number> numbers(const Json& value, std::string_view text) const {
    std::vector<Number> all;
    for (text = detail::trim(text); !text.empty(); text = detail::trim(text)) {
      std::uint32_t number = 0;
      const char* const end = text.data() + text.size();
      const auto [stop, error] = std::from_chars(text.data(), text.data() + text.size(), number);
      if (error != std::errc() || number > INT32_MAX || (stop != end && *stop != ' ')) {
        source_.fail(value.offset(),
                     "expected whole numbers from 0 to 2^31 - 1, not " + detail::quote(text));
      }
      all.push_back(static_cast<Number>(number));
      text = {stop, text.end()};
    }
    return all;
  }

  const Source& source_;
  detail::CertificateDocument document_;
};

}  // namespace

void write_certificate(const WorstCaseCertificate& certificate,
                       const std::function<void(std::string_view)>& write) {
  const auto& [scope, is_first_fit, colors, recipe, closed_set, answers] = certificate;
  std::string opening =
      Json::object(
          {{"format", "wec-certificate"},
           {"version", detail::CertificateDocument::version},
           {"kind", "worst-case"},
           {"lower_bound", colors.lower},
           {"upper_bound", colors.upper == Interval::unbounded ? Json() : Json(colors.upper)},
           {"rule", is_first_fit ? "first-fit" : "answers"},
           {"m", scope.m},
           {"grid", scope.grid},
           {"lightest", scope.lightest},
           {"heaviest", scope.heaviest}})
          .dump(1);
  // The lists follow within the same object.
  opening.erase(opening.rfind('\n'));
  write(opening);
  const auto write_list = [&](std::string_view key, const auto& items, const auto& json_of) {
    write(fmt::format(",\n  \"{}\": [", key));
    for (const auto& item : items) {
      write((&item == items.data() ? "\n    " : ",\n    ") + json_of(item).dump());
    }
    write(items.empty() ? "]" : "\n  ]");
  };
  write_list("recipe", recipe, [](const RecipeStep& step) {
    return Json::object({{"u", step.u},
                         {"v", step.v},
                         {"weight", step.weight},
                         {"color", step.color},
                         {"root", step.root_is_v ? "v" : "u"},
                         {"state", state_text(step.state)}});
  });
  write_list("closed_set", closed_set,
             [](const VertexState& state) { return Json(state_text(state)); });
  write_list("answers", answers, [](const Coloring& row) { return Json(numbers_text(row)); });
  write("\n}\n");
}

std::optional<WorstCaseCertificate> read_worst_case_certificate(const Source& source) {
  return WorstCaseReader(source).read();
}

}  // namespace wec
