// Boost.Graph's edge_coloring behind the protocol of `wec conform`: it reads "u v weight" lines,
// takes every weight for 1, and prints a color, from 0, for each.
#include <iostream>
#include <string>
#include <vector>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/edge_coloring.hpp>

int main() {
  using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS,
                                      boost::no_property, std::size_t>;
  std::ios::sync_with_stdio(false);
  Graph graph;
  std::vector<Graph::edge_descriptor> edges;
  std::string weight;
  for (std::size_t u = 0, v = 0; std::cin >> u >> v >> weight;) {
    edges.push_back(boost::add_edge(u, v, graph).first);
  }
  boost::edge_coloring(graph, boost::get(boost::edge_bundle, graph));
  for (const auto& edge : edges) std::cout << graph[edge] << '\n';
}
