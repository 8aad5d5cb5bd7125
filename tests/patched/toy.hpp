#pragma once

#include <map>
#include <set>

#include "wec/core/coloring.hpp"
#include "wec/core/graph.hpp"

namespace wec {

/// It ignores the weights, and takes the least color that neither end has.
class ToyColorer {
 public:
  Color color(Vertex u, Vertex v, const Weight& /*weight*/) {
    Color color = 1;
    while (used_[u].contains(color) || used_[v].contains(color)) ++color;
    used_[u].insert(color);
    used_[v].insert(color);
    return color;
  }

 private:
  std::map<Vertex, std::set<Color>> used_;
};

}  // namespace wec
