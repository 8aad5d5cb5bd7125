#pragma once

#include <concepts>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "wec/core/coloring.hpp"
#include "wec/core/graph.hpp"
#include "wec/core/interval.hpp"
#include "wec/io/source.hpp"

namespace wec::detail {

/// A JSON value that keeps each number's own text and its place in the file. nlohmann/json does
/// the parsing; its own tree would round numbers to doubles.
class Json {
 public:
  enum class Kind : std::uint8_t { null, boolean, number, string, array, object, verbatim };
  static constexpr int max_depth = 100;

  Json() = default;
  template <std::integral Integer>
  Json(Integer number) : kind_(Kind::number), text_(std::to_string(number)) {}
  Json(bool truth) : kind_(Kind::boolean), text_(truth ? "true" : "false") {}
  Json(std::string_view text) : kind_(Kind::string), text_(text) {}
  Json(const std::string& text) : Json(std::string_view(text)) {}
  Json(const char* text) : Json(std::string_view(text)) {}
  /// An exact string, such as "7/20".
  Json(const Weight& weight) : Json(weight.fraction()) {}
  /// {"lower": ..., "upper": ...}, with null for no upper end.
  Json(Interval interval);

  static Json object(std::initializer_list<std::pair<std::string_view, Json>> members = {});
  static Json array(std::initializer_list<Json> items = {});
  template <class Items>
  static Json array_of(const Items& items) {
    Json list = array();
    for (const auto& item : items) list.push(item);
    return list;
  }
  /// [[u, v, weight], ...], all as strings.
  static Json edges_of(const Graph& graph);
  /// An array for writing only, at a few bytes an item.
  static Json numbers(std::span<const Color> colors);

  /// Throws FileError on bad syntax, on a key given twice, and on nesting beyond `max_depth`.
  static Json parse(const Source& source);

  void set(std::string_view key, Json value);
  void push(Json item) { items_.push_back(std::move(item)); }

  Kind kind() const { return kind_; }
  /// Of a string, a number or a boolean.
  const std::string& text() const { return text_; }
  /// The items of an array, or the values of an object.
  const std::vector<Json>& items() const { return items_; }
  const std::vector<std::string>& keys() const { return keys_; }
  /// Null if there is no such member.
  const Json* find(std::string_view key) const;
  std::size_t offset() const { return offset_; }

  /// On one line, except that each item within the outer `open_levels` gets its own.
  std::string dump(int open_levels = 0) const;

 private:
  class Parser;
  Json(Kind kind, std::string text) : kind_(kind), text_(std::move(text)) {}
  void write(std::string& out, int open_levels, std::size_t indent) const;

  Kind kind_ = Kind::null;
  std::string text_;
  std::vector<Json> items_;
  std::vector<std::string> keys_;
  std::size_t offset_ = 0;
};

}  // namespace wec::detail
