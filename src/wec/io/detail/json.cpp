#include "wec/io/detail/json.hpp"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "wec/core/detail/text.hpp"

namespace wec::detail {
namespace {

/// Walks the text and tells how far the parser has come, which its events do not.
struct Cursor {
  // NOLINTBEGIN(readability-identifier-naming): the names that iterators must have.
  using iterator_category = std::input_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = const char&;
  // NOLINTEND(readability-identifier-naming)

  const char* at = nullptr;
  const char** reached = nullptr;

  const char& operator*() const { return *at; }
  Cursor& operator++() {
    *reached = at++;
    return *this;
  }
  bool operator==(const Cursor& other) const { return at == other.at; }
};

void write_string(std::string& out, const std::string& text) {
  const bool only_ascii = printable(text) != text;  // Nothing raw may reach a terminal.
  out += nlohmann::json(text).dump(-1, ' ', only_ascii, nlohmann::json::error_handler_t::replace);
}

/// Breaks a line that our own readers would refuse, at a space between two values.
void break_long_lines(std::string& json) {
  // A file is read in blocks, and so a line may be found too long a little before the limit.
  constexpr std::size_t width = Source::max_line_bytes - (std::size_t{1} << 20U);
  if (json.size() <= width) return;
  std::size_t line_start = 0;
  std::size_t last_space = 0;
  bool is_in_string = false;
  for (std::size_t at = 0; at < json.size(); ++at) {
    if (json[at] == '\n') line_start = at;
    if (json[at] == ' ' && !is_in_string) last_space = at;
    if (json[at] == '"') is_in_string = !is_in_string;
    if (json[at] == '\\') ++at;
    if (at - line_start <= width) continue;
    WEC_REQUIRE(last_space > line_start,
                fmt::format("a name would take more than the limit of {} bytes in JSON, and could "
                            "not be read back; shorten it",
                            width));
    json[last_space] = '\n';
    line_start = last_space;
  }
}

}  // namespace

/// Receives the events of nlohmann's SAX interface.
class Json::Parser {
 public:
  explicit Parser(const Source& source) : source_(source), reached_(source.text().data()) {}

  Json parse() && {
    const char* const start = reached_;
    open_.push_back(array());
    nlohmann::json::sax_parse(
        Cursor{start, &reached_}, Cursor{start + source_.text().size(), &reached_}, this,
        nlohmann::json::input_format_t::json, /*strict=*/true, /*ignore_comments=*/true);
    return std::move(open_.front().items_.front());
  }

  bool null() { return add(Json()); }
  bool boolean(bool truth) { return add(truth); }
  bool number_integer(std::int64_t number) { return add(number); }
  bool number_unsigned(std::uint64_t number) { return add(number); }
  bool number_float(double /*rounded*/, const std::string& text) {
    return add({Kind::number, text});
  }
  bool string(std::string& text) { return add({Kind::string, std::move(text)}); }
  static bool binary(nlohmann::json::binary_t& /*never in text*/) { return false; }
  bool start_object(std::size_t /*size*/) { return open(Kind::object); }
  bool start_array(std::size_t /*size*/) { return open(Kind::array); }
  bool key(std::string& name) {
    open_.back().keys_.push_back(std::move(name));
    return true;
  }
  bool end_object() {
    std::vector<std::string_view> keys(open_.back().keys_.begin(), open_.back().keys_.end());
    std::ranges::sort(keys);
    if (const auto twice = std::ranges::adjacent_find(keys); twice != keys.end()) {
      source_.fail(open_.back().offset_,
                   "this object has the key " + quote(*twice) + " twice; remove one");
    }
    return end_array();
  }
  bool end_array() {
    Json done = std::move(open_.back());
    open_.pop_back();
    open_.back().push(std::move(done));
    return true;
  }
  bool parse_error(std::size_t /*position*/, const std::string& token,
                   const nlohmann::json::exception& error) {
    constexpr int number_overflow = 406;
    if (error.id == number_overflow) {
      source_.fail(offset(), quote(token) + " is beyond the limit on a JSON number; rescale it");
    }
    if (token.ends_with('N') || token.ends_with('I')) {
      const std::string_view rest = source_.text().substr(offset());
      if (rest.starts_with("NaN") || rest.starts_with("Infinity")) {
        source_.fail(offset(), "NaN and Infinity are not JSON; write a number, or null");
      }
    }
    const std::string_view message = error.what();
    const std::string_view cause = message.substr(message.find(": ") + 2);
    source_.fail(offset(),
                 fmt::format("this is not valid JSON ({}); correct it, or export it again",
                             printable(cause.substr(
                                 0, std::min<std::size_t>(cause.find("; last read"), 160)))));
  }

 private:
  std::size_t offset() const { return static_cast<std::size_t>(reached_ - source_.text().data()); }
  bool add(Json value) {
    value.offset_ = offset();
    open_.back().push(std::move(value));
    return true;
  }
  bool open(Kind kind) {
    if (std::ssize(open_) > max_depth) {
      source_.fail(offset(), fmt::format("the nesting is deeper than the limit of {}; flatten it",
                                         max_depth));
    }
    open_.push_back({kind, ""});
    open_.back().offset_ = offset();
    return true;
  }

  const Source& source_;
  const char* reached_;
  std::vector<Json> open_;
};

Json Json::parse(const Source& source) { return Parser(source).parse(); }

Json::Json(Interval interval)
    : Json(object(
          {{"lower", interval.lower},
           {"upper", interval.upper == Interval::unbounded ? Json() : Json(interval.upper)}})) {}

Json Json::object(std::initializer_list<std::pair<std::string_view, Json>> members) {
  Json json(Kind::object, "");
  for (const auto& [key, value] : members) json.set(key, value);
  return json;
}

Json Json::array(std::initializer_list<Json> items) {
  Json json(Kind::array, "");
  json.items_ = items;
  return json;
}

Json Json::edges_of(const Graph& graph) {
  Json edges = array();
  for (const Edge& edge : graph.edges()) {
    edges.push(array({graph.name(edge.u), graph.name(edge.v), edge.weight}));
  }
  return edges;
}

Json Json::numbers(std::span<const Color> colors) {
  return {Kind::verbatim,
          "[" + join(colors, ", ", [](Color color) { return std::to_string(color); }) + "]"};
}

void Json::set(std::string_view key, Json value) {
  keys_.emplace_back(key);
  items_.push_back(std::move(value));
}

const Json* Json::find(std::string_view key) const {
  const auto found = std::ranges::find(keys_, key);
  return found == keys_.end() ? nullptr : &items_[static_cast<std::size_t>(found - keys_.begin())];
}

std::string Json::dump(int open_levels) const {
  std::string out;
  write(out, open_levels, 0);
  break_long_lines(out);
  return out;
}

void Json::write(std::string& out, int open_levels, std::size_t indent) const {
  if (kind_ == Kind::string) {
    write_string(out, text_);
    return;
  }
  if (kind_ != Kind::array && kind_ != Kind::object) {
    out += kind_ == Kind::null ? "null" : text_;
    return;
  }
  const bool is_open = open_levels > 0 && !items_.empty();
  out += kind_ == Kind::array ? '[' : '{';
  for (std::size_t i = 0; i < items_.size(); ++i) {
    if (i > 0) out += is_open ? "," : ", ";
    if (is_open) out += "\n" + std::string(indent + 2, ' ');
    if (kind_ == Kind::object) {
      write_string(out, keys_[i]);
      out += ": ";
    }
    items_[i].write(out, open_levels - 1, indent + 2);
  }
  if (is_open) out += "\n" + std::string(indent, ' ');
  out += kind_ == Kind::array ? ']' : '}';
}

}  // namespace wec::detail
