// A local rule as a colorer, a packer or a router. docs/worst-cases.md gives its protocol.
#include <charconv>
#include <map>
#include <sstream>

#include "wec/oracle/detail/channel.hpp"

namespace wec::detail {
namespace {

class LocalChannel : public Channel {
 public:
  LocalChannel(std::unique_ptr<Channel> rule, const Contract& contract)
      : rule_(std::move(rule)),
        is_packing_(contract.problem == Problem::packing),
        capacity_(contract.capacity.value_or(1)),
        first_color_(contract.first_color) {}

  /// A question depends on the answers before it, so the lines always go one at a time.
  Transcript ask(const Script& script) override {
    using enum Transcript::Ending;
    Budget whole = Budget::seconds(script.total_seconds);
    Transcript transcript;
    std::size_t answers = 0;
    for (const std::string& line : script.lines) {
      Call call = take(line);
      const std::string question = question_for(call);
      const auto accept = [&](std::string_view answer) {
        std::from_chars(answer.data(), answer.data() + answer.size(), call.color);
        return script.accept(answer);
      };
      transcript = rule_->ask(
          {{&question, 1}, accept, script.timeout_seconds, whole.seconds_left(), true, false});
      if (transcript.ending == finished && !add(call)) {
        transcript = {crashed, 0, "a color that no list of loads can hold"};
      }
      answers += transcript.answers;
      if (transcript.ending == finished && whole.is_out_of_time()) {
        transcript.ending = Budget::interrupted() ? interrupted : timed_out;
      }
      if (transcript.ending != finished) break;
    }
    if (transcript.ending == finished && script.is_last) {
      transcript = rule_->ask({{}, script.accept, script.timeout_seconds});
    }
    transcript.answers = answers;
    return transcript;
  }

 private:
  struct Call {
    /// Only a call that may depart has one.
    std::string id;
    std::string u;
    std::string v;
    Weight weight;
    std::int64_t color = -1;
  };

  /// Lets the departures in front of the line leave, and returns the edge that follows them.
  Call take(const std::string& line) {
    std::istringstream words(line);
    Call call;
    for (char sign = 0; (words >> std::ws).peek() == '-' || words.peek() == '+';) {
      words >> sign >> call.id;
      if (sign == '+') break;
      const Call leaving = std::move(live_.extract(call.id).mapped());
      change_loads(leaving, 0 - leaving.weight);
    }
    if (!is_packing_) words >> call.u >> call.v;
    std::string weight;
    words >> weight;
    call.weight = Weight::parse(weight) / capacity_;
    return call;
  }

  /// K is the capacity if there is one, and otherwise the least that makes every number whole.
  std::string question_for(const Call& call) {
    Weight grid = capacity_ * (call.weight * capacity_).denominator();
    for (const std::string& end : {call.u, call.v}) {
      for (const Weight& load : loads_[end]) grid *= (load * grid).denominator();
    }
    std::string question = grid.fraction() + " " + (call.weight * grid).fraction();
    for (const std::string& end : {call.u, call.v}) {
      question += loads_[end].empty() ? "; " : ";";
      for (const Weight& load : loads_[end]) question += " " + (load * grid).fraction();
    }
    return question;
  }

  bool add(const Call& call) {
    constexpr std::int64_t highest_listed = 1'000'000;
    if (call.color < first_color_ || call.color > highest_listed) return false;
    change_loads(call, call.weight);
    if (!call.id.empty()) live_[call.id] = call;
    return true;
  }

  void change_loads(const Call& call, const Weight& by) {
    const auto place = static_cast<std::size_t>(call.color - first_color_);
    for (const std::string& end : {call.u, call.v}) {
      std::vector<Weight>& loads = loads_[end];
      loads.resize(std::max(loads.size(), place + 1));
      loads[place] += by;
      while (!loads.empty() && loads.back() == 0) loads.pop_back();
      // The items of a list are parallel edges, so both ends have the same loads.
      if (is_packing_) break;
    }
  }

  std::unique_ptr<Channel> rule_;
  bool is_packing_;
  Weight capacity_;
  std::int64_t first_color_;
  std::map<std::string, std::vector<Weight>> loads_;
  std::map<std::string, Call> live_;
};

}  // namespace

std::unique_ptr<Channel> open_local_rule(std::unique_ptr<Channel> rule, const Contract& contract) {
  return std::make_unique<LocalChannel>(std::move(rule), contract);
}

}  // namespace wec::detail
