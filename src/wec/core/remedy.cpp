#include "wec/core/remedy.hpp"

#include <algorithm>

#include "wec/core/detail/text.hpp"

namespace wec {
namespace {

bool is_one_of(std::string_view word, std::string_view words) {
  return !word.empty() && words.find(" " + std::string(word) + " ") != std::string_view::npos;
}

/// How a language writes an option with its value.
struct Language {
  std::string before;
  std::string equals;
  std::string quote;
  std::string yes;
  std::string no;
  /// What stands between "wec" and the name of a command.
  std::string after_wec;
};

/// The argument for the word after an option, or nothing if that word only goes on with the
/// sentence.
std::string argument_for(std::string_view word, const Language& language) {
  constexpr std::string_view keywords =
      " max none point comma tab table matrix bpplib symmetric directed rows-columns exact "
      "partition bound proper small full "
      "fraction decimal dyadic unit any simple forest bipartite cactus simple-forest "
      "simple-bipartite packing best optimal ";
  if (word == "yes" || word == "no") return word == "yes" ? language.yes : language.no;
  if (detail::all_digits(word) || is_one_of(word, " C N W K M ") || word.starts_with('\'')) {
    return std::string(word);
  }
  return is_one_of(word, keywords) || (!word.empty() && detail::is_digit(word[0]))
             ? language.quote + std::string(word) + language.quote
             : "";
}

/// Spells the option that starts the text, and takes it off.
std::string take_option(std::string_view& text, const Language& language) {
  std::string name(text.substr(2, text.find_first_not_of("abcdefghijklmnopqrstuvwxyz-", 2) - 2));
  text.remove_prefix(name.size() + 2);
  std::ranges::replace(name, '-', '_');
  if (is_one_of(name,
                " drop_loops sides strict no_zero unaided offline online local no_shrink "
                "skip_bad_rows keep_columns ")) {
    return language.before + name + language.equals + language.yes;
  }
  name.insert(0, language.before);
  if (!text.starts_with(' ')) return name;
  std::string_view word = text.substr(1, text.find_first_of(" \n;)", 1) - 1);
  if (word.ends_with(',') || word.ends_with('.')) word.remove_suffix(1);
  const std::string argument = argument_for(word, language);
  if (argument.empty()) return name;
  text.remove_prefix(word.size() + 1);
  return name + language.equals + argument + (text.starts_with(" --") ? "," : "");
}

std::string respelled(std::string_view message, const Language& language) {
  std::string spelled;
  while (!message.empty()) {
    const bool starts_word =
        spelled.empty() || std::string_view(" \n(").find(spelled.back()) != std::string_view::npos;
    if (starts_word && message.starts_with("--") && message.size() > 2 && 'a' <= message[2] &&
        message[2] <= 'z') {
      spelled += take_option(message, language);
    } else if (starts_word && message.starts_with("wec ") &&
               is_one_of(message.substr(4, message.find_first_of(" .,;\n", 4) - 4),
                         " color pack route search worst check measure ")) {
      spelled += "wec" + language.after_wec;
      message.remove_prefix(4);
    } else {
      const std::size_t closing = starts_word && message[0] == '\'' ? message.find('\'', 1) : 0;
      const std::size_t length = closing == std::string_view::npos ? 1 : closing + 1;
      spelled += message.substr(0, length);
      message.remove_prefix(length);
    }
  }
  return spelled;
}

}  // namespace

std::string in_words_of_arguments(std::string_view message) {
  return respelled(message, {"", "=", "'", "True", "False", "."});
}

std::string detail::in_words_of_members(std::string_view message) {
  return respelled(message, {".", " = ", "\"", "true", "false", " "});
}

}  // namespace wec
