#include "wec/testing/detail/fuzzer.hpp"

#include <bit>
#include <csignal>
#include <cstdlib>
#include <fstream>
#include <iostream>
#include <sstream>

#include <fmt/format.h>

#include "wec/coloring/measure.hpp"
#include "wec/core/contract.hpp"
#include "wec/core/detail/text.hpp"
#include "wec/core/remedy.hpp"
#include "wec/oracle/attack/impossible.hpp"
#include "wec/oracle/detail/suite.hpp"
#include "wec/testing/decoder.hpp"
#include "wec/testing/detail/input_maker.hpp"
#include "wec/testing/detail/request.hpp"

namespace wec::testing::detail {
namespace {

/// Ends the program as the command does on bad input.
[[noreturn]] void refuse(const std::string& cause) {
  std::cerr << "WEC_FUZZ: " << cause << '\n';
  std::exit(2);
}

std::string bytes_of(const std::string& path) {
  std::ostringstream bytes;
  std::ifstream file(path, std::ios::binary);
  file.peek();
  if (file.fail()) refuse("cannot read " + wec::detail::quote(path));
  bytes << file.rdbuf();
  return bytes.str();
}

/// Keeps the four highest bits, so that large numbers do not fill the corpus with inputs that
/// hardly differ.
std::int64_t roughly(std::int64_t number) {
  const auto bits = static_cast<std::uint64_t>(std::max<std::int64_t>(number, 0));
  const auto dropped = std::bit_width(bits >> 4U);
  return static_cast<std::int64_t>(bits >> dropped << dropped);
}

ConformOptions fuzz_request(const Subject& subject, const Options& options, bool isolates) {
  WEC_REQUIRE(!options.cases, "--cases is for the properties; give the fuzzer -runs=N");
  WEC_REQUIRE(!options.seed, "--seed is for the properties; give the fuzzer -seed=N");
  WEC_REQUIRE(!options.search_time,
              "--search-time is for the properties; give the fuzzer -max_total_time=SECONDS");
  WEC_REQUIRE(options.skip.empty(),
              "--skip is for the properties, since a fuzzer's cases have no ids");
  ConformOptions request = request_for(subject, options, isolates);
  // Colors that are the reference's on every input are online and have its closed bins.
  Contract& contract = request.contract;
  if (contract.expectation() == Expectation::bound ||
      contract.expectation() == Expectation::proper) {
    contract.further_checks = {has_closed_bins(contract), contract.answers_at_once() ? 1U : 0U};
  }
  return request;
}

}  // namespace

class Fuzzer::State {
 public:
  State(std::string name, const Subject& subject, const Options& options, ByteMutator mutate_bytes)
      : name_(std::move(name)),
        request_(fuzz_request(subject, options, false)),
        isolated_(fuzz_request(subject, options, true)),
        mutate_bytes_(mutate_bytes) {}

  void start(int& count, char**& words) {
    program_ = wec::detail::shell_word(words[0]);
    if (count > 1 && std::string_view(words[1]).starts_with("--explain")) {
      if (count != 3 || std::string_view(words[1]) != "--explain") {
        refuse("the usage is: " + program_ + " --explain FILE");
      }
      std::exit(explain(words[2]));
    }
    if (mutate_bytes_ == nullptr) return;
    std::cerr << "WEC_FUZZ: after a crash or a timeout, this shrinks the input to an edge list: "
              << program_ << " --explain FILE\n";
    // A long case needs room, and a hang should not take twenty minutes to be seen.
    add_default_flags(count, words, {"-max_len=2000000", "-timeout=20", "-entropic=0"});
  }

  void run(std::string_view input) {
    const Graph graph = decoder_.decoded(input);
    if (graph.edge_count() == 0) return;
    // A bound that so few steps do not settle gives no finding, and the next input comes sooner.
    constexpr std::int64_t steps_for_the_bound = 2'000;
    const Contract& contract = request_.contract;
    const auto palette = wec::detail::palette_for(contract, graph, steps_for_the_bound);
    wec::detail::Run run =
        wec::detail::run_case(contract, graph, {}, {.palette = palette ? &*palette : nullptr});
    if (run.failure) {
      // The engine's alarm would take the shrinking for a hang.
      static_cast<void>(std::signal(SIGALRM, SIG_IGN));
      report(request_, std::move(*run.failure), "");
      std::abort();
    }
    ++passed_;
    const std::int64_t room_left = run.allowed ? spare_colors(*run.allowed, run.taken) : 0;
    feed_back({roughly(simple_bound_on_m(graph)), roughly(run.allowed ? room_left : run.taken)});
    if (inputs_) inputs_->hear(graph, run.colors);
  }

  std::string mutate(std::string_view input, std::string_view other, unsigned seed) {
    // The engine's seed is known only now.
    if (!inputs_) {
      fail_if_no_function_can_pass();
      inputs_.emplace(request_, seed, number_mutator());
    }
    return as_listed(inputs_->next(input, other));
  }

 private:
  static std::int64_t spare_colors(const Weight& allowed, std::int64_t taken) {
    return std::clamp<Weight>(allowed - taken, 0, INT32_MAX).to_integer();
  }

  CaseMaker::NumberMutator number_mutator() const {
    if (mutate_bytes_ == nullptr) return {};
    return [this](std::int64_t number) {
      mutate_bytes_(reinterpret_cast<std::uint8_t*>(&number), sizeof number, sizeof number);
      return number;
    };
  }

  /// A theorem may show that the bound fails only on graphs far larger than a fuzzer would make.
  void fail_if_no_function_can_pass() const {
    if (request_.scale == Scale::small || !wec::detail::find_impossibility(request_.contract)) {
      return;
    }
    static_cast<void>(std::signal(SIGALRM, SIG_IGN));
    ConformOptions request = request_;
    request.contract = only_the_bound(request.contract).value_or(request.contract);
    print(request, conform(request), "");
    std::_Exit(1);
  }

  /// Returns the exit code.
  int explain(const std::string& path) const {
    const Graph graph = decoder_.decoded(bytes_of(path));
    if (graph.edge_count() == 0) refuse(wec::detail::quote(path) + " stands for no edge");
    std::optional<Failure> failure =
        try_case(isolated_.contract, graph, {}, isolated_.timeout_seconds);
    if (failure) {
      report(isolated_, std::move(*failure), "--explain ");
      return 1;
    }
    std::cerr << "The function passes this input when it gets no other before it.\nSaved:  "
              << save_case(name_, graph, "the input " + wec::detail::printable(path)) << '\n';
    return 0;
  }

  void report(ConformOptions request, Failure failure, const std::string& flag) const {
    constexpr std::size_t every_prefix_of_a_short_case = 24;
    request.contract.further_checks.prefixes *= every_prefix_of_a_short_case;
    Conformance result;
    result.passed.resize(passed_);
    wec::detail::set_failure(result, "fuzz", std::move(failure));
    wec::detail::examine_failure(request, result);
    print(request, result, flag);
  }

  void print(const ConformOptions& request, const Conformance& result,
             const std::string& flag) const {
    std::cerr << '\n'
              << report_of(request, result, name_,
                           [&](const std::string& path) {
                             return program_ + " " + flag + wec::detail::shell_word(path);
                           })
              << '\n';
  }

  std::string name_;
  std::string program_ = "FUZZER";
  ConformOptions request_;
  ConformOptions isolated_;
  ByteMutator mutate_bytes_;
  CaseMaker decoder_{request_, 0};
  std::optional<InputMaker> inputs_;
  std::size_t passed_ = 0;
};

void add_default_flags(int& count, char**& words, std::vector<std::string> flags) {
  // The engine reads the words after this function has returned.
  static std::vector<std::string> kept;
  static std::vector<char*> longer;
  kept = std::move(flags);
  longer = {words[0]};
  for (std::string& flag : kept) longer.push_back(flag.data());
  longer.insert(longer.end(), words + 1, words + count + 1);
  count = static_cast<int>(longer.size()) - 1;
  words = longer.data();
}

Fuzzer::Fuzzer(const std::string& name, const Subject& subject, const Options& options,
               ByteMutator mutate_bytes) {
  try {
    state_ = std::make_unique<State>(name, subject, options, mutate_bytes);
  } catch (const InputError& error) {
    refuse(wec::detail::in_words_of_members(error.what()));
  }
}

Fuzzer::~Fuzzer() = default;

void Fuzzer::start(int& count, char**& words) try {
  state_->start(count, words);
} catch (const InputError& error) {
  refuse(error.what());
}

void Fuzzer::run(std::string_view input) { state_->run(input); }

std::string Fuzzer::mutate(std::string_view input, std::string_view other, unsigned seed) {
  return state_->mutate(input, other, seed);
}

int Fuzzer::replay(int count, char** words) {
  if (count < 2 || words[1][0] == '-') {
    refuse(
        "this build has no fuzzing engine, and only replays the files that it is given. To fuzz, "
        "build with clang, or set LIB_FUZZING_ENGINE");
  }
  for (const char* const path : std::span(words + 1, words + count)) run(bytes_of(path));
  return 0;
}

}  // namespace wec::testing::detail
