// Algorithm 1, with weights in thousandths. Each pair of vertices has one open color, which no
// other pair at either end may use, so a single load serves both ends.
#include <algorithm>
#include <bit>
#include <cstddef>
#include <unordered_map>
#include <utility>

#include "subjects.hpp"

namespace own_code {
namespace {

constexpr std::int64_t link_capacity = 1'000;

/// The colors that are open or closed at one vertex, as a sparse set of bits. Bit 0 of word 0
/// stands for color 1.
class ColorBits {
 public:
  std::uint64_t word(int index) const {
    const auto found = words_.find(index);
    return found == words_.end() ? 0 : found->second;
  }

  /// Every word before this one is full, so a search may start here.
  int first_word_with_room() const { return full_words_; }

  void insert(int color) {
    const int bit = (color - 1) % 64;
    words_[(color - 1) / 64] |=
        mistake == 11 ? static_cast<std::uint64_t>(1U << bit) : std::uint64_t{1} << bit;
    while (is_full(word(full_words_))) ++full_words_;
  }

 private:
  static bool is_full(std::uint64_t bits) {
    return mistake == 14 ? bits >> 63 != 0 : bits == ~std::uint64_t{0};
  }

  std::unordered_map<int, std::uint64_t> words_;
  int full_words_ = 0;
};

int least_clear_bit(const ColorBits& a, const ColorBits& b) {
  for (int index = std::max(a.first_word_with_room(), b.first_word_with_room());; ++index) {
    const int taken = std::countr_one(a.word(index) | b.word(index));
    if (taken < 64) return 64 * index + taken + 1;
  }
}

struct Link {
  /// The key holds both ends. They differ, so the key 0 can mark a free slot.
  std::uint64_t key = 0;
  int color = 0;
  std::int64_t load = 0;
};

/// A hash table with linear probing, which is never more than half full.
class LinkTable {
 public:
  /// Finds the link between two vertices, and adds it with the color 0 if it is new.
  Link& between(std::uint32_t u, std::uint32_t v) {
    if (mistake != 10 && u > v) std::swap(u, v);
    const std::uint64_t key = std::uint64_t{u} << 32 | v;
    if (2 * count_ >= slots_.size()) grow();
    Link& link = slot_for(key);
    if (link.key == 0) ++count_;
    link.key = key;
    return link;
  }

 private:
  Link& slot_for(std::uint64_t key) {
    const std::size_t mask = slots_.size() - 1;
    std::size_t slot = (key * 0x9E3779B97F4A7C15ULL >> 40) & mask;
    while (slots_[slot].key != 0 && slots_[slot].key != key) {
      slot = mistake == 13 ? slot + 1 : (slot + 1) & mask;
    }
    return slots_[slot];
  }

  void grow() {
    const std::vector<Link> old = std::exchange(slots_, std::vector<Link>(2 * slots_.size()));
    for (const Link& link : old) {
      if (link.key == 0) continue;
      slot_for(link.key) = mistake == 15 ? Link{.key = link.key, .color = link.color} : link;
    }
  }

  std::vector<Link> slots_ = std::vector<Link>(128);
  std::size_t count_ = 0;
};

class OnlineNextFit {
 public:
  OnlineNextFit() { vertices_.reserve(64); }

  int color(const Edge& edge) {
    Link& link = links_.between(edge.u, edge.v);
    if (link.color == 0 || link.load + edge.weight > link_capacity) {
      link.color = open_color(edge.u, edge.v);
      link.load = 0;
    }
    link.load += edge.weight;
    return link.color;
  }

 private:
  ColorBits& vertex(std::size_t number) {
    if (number >= vertices_.size()) vertices_.resize(number + 1);
    return vertices_[number];
  }

  int open_color(std::uint32_t u, std::uint32_t v) {
    // The list grows first, since growing moves the vertices.
    if (mistake != 12) vertex(std::max(u, v));
    ColorBits& at_u = vertex(u);
    ColorBits& at_v = vertex(v);
    const int fresh = least_clear_bit(at_u, at_v);
    at_u.insert(fresh);
    at_v.insert(fresh);
    return fresh;
  }

  LinkTable links_;
  std::vector<ColorBits> vertices_;
};

std::vector<int> color_online_next_fit(const std::vector<Edge>& edges) {
  OnlineNextFit colorer;
  std::vector<int> colors;
  colors.reserve(edges.size());
  for (const Edge& edge : edges) colors.push_back(colorer.color(edge));
  return colors;
}

}  // namespace

extern const Subject online_next_fit{"algorithm-1", "next-fit", link_capacity, false,
                                     color_online_next_fit};

}  // namespace own_code
