// Algorithm 1 in C++.
//   g++ -std=c++20 next_fit.cpp -lgmpxx -lgmp -o next_fit
//   wec conform --algorithm next-fit -- ./next_fit
#include <algorithm>
#include <iostream>
#include <map>
#include <set>

#include <gmpxx.h>

int main() {
  struct Open {
    int color = 0;
    mpq_class load;
  };
  std::map<std::pair<int, int>, Open> open_between;
  std::map<int, std::set<int>> not_empty;
  mpq_class weight;
  for (int u = 0, v = 0; std::cin >> u >> v >> weight;) {
    Open& open = open_between[std::minmax(u, v)];
    if (open.color == 0 || open.load + weight > 1) {
      open = {1, 0};
      while (not_empty[u].contains(open.color) || not_empty[v].contains(open.color)) ++open.color;
      not_empty[u].insert(open.color);
      not_empty[v].insert(open.color);
    }
    open.load += weight;
    std::cout << open.color << '\n' << std::flush;
  }
}
