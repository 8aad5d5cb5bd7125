#include "wec/oracle/detail/session.hpp"

#include <array>
#include <charconv>

#include <poll.h>

#include "wec/core/detail/text.hpp"

namespace wec::detail {

bool Session::take_answers(Coloring& colors) {
  constexpr std::size_t longest_answer = 200;
  std::string_view rest = received_;
  for (std::size_t end = 0; (end = rest.find('\n')) != std::string_view::npos;
       rest.remove_prefix(end + 1)) {
    const std::string_view answer = trim(rest.substr(0, end));
    if (answer.empty()) continue;
    Color color = 0;
    const auto [stop, error] = std::from_chars(answer.begin(), answer.end(), color);
    if (stop != answer.end() || error != std::errc()) return false;
    colors.push_back(color + 1 - contract_.first_color);
  }
  received_ = std::string(rest);
  return received_.size() < longest_answer;
}

std::optional<Coloring> Session::color(const Graph& graph, double timeout_seconds) {
  std::string requests;
  for (const auto& [u, v, weight] : graph.edges()) {
    sent_.push_back({vertices_ + u, vertices_ + v, weight});
    requests +=
        contract_.request(std::to_string(vertices_ + u), std::to_string(vertices_ + v), weight) +
        "\n";
  }
  vertices_ += static_cast<Vertex>(graph.vertex_count());

  Coloring colors;
  for (Budget patience = Budget::seconds(timeout_seconds); colors.size() < graph.edge_count();) {
    if (!requests.empty() && !child_.input.write_from(requests)) return std::nullopt;
    std::array<pollfd, 3> watched = {{{requests.empty() ? -1 : child_.input.number(), POLLOUT, 0},
                                      {child_.output.number(), POLLIN, 0},
                                      {child_.errors.number(), POLLIN, 0}}};
    poll(watched.data(), watched.size(), 20);
    std::string ignored;
    if (watched[2].revents != 0) child_.errors.read_into(ignored);
    child_.output.read_into(received_);
    if (!take_answers(colors) || !child_.output.is_open() || patience.is_out_of_time()) {
      return std::nullopt;
    }
  }
  return colors;
}

}  // namespace wec::detail
