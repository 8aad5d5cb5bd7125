#include "cli/outputs.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <filesystem>
#include <optional>

#include <fmt/format.h>

#include "wec/core/contract.hpp"
#include "wec/core/detail/text.hpp"
#include "wec/io/output_file.hpp"

namespace wec::cli {
namespace {

/// Endings that promise a format, and the formats of ours that keep the promise. Any other ending,
/// such as .txt or .out, promises nothing.
struct Promise {
  std::string_view endings;
  std::string_view formats;
};
constexpr std::string_view compressed = ".gz .bz2 .xz .zst .zip .tar .tgz .7z";
constexpr std::array<Promise, 13> promises = {{
    {".edges .edgelist", "edges sizes"},
    {".events", "events"},
    {".csv", "csv"},
    {".dot .gv", "dot"},
    {".graphml", "graphml"},
    {".json .jsonl", "json"},
    {".svg", "svg"},
    {".tex .tikz", "tikz"},
    {".html .htm", "html"},
    {".xml", "graphml junit svg"},
    {compressed, ""},
    {".png .jpg .jpeg .gif .webp .bmp .tif .tiff .avif .ico .pdf .ps .eps .emf .svgz .pgf", ""},
    {".xls .xlsx .ods .doc .docx .pptx .parquet .yaml .yml .gml .gexf .mtx .g6 .s6 .dimacs", ""},
}};

bool is_listed(std::string_view word, std::string_view list) {
  return fmt::format(" {} ", list).find(fmt::format(" {} ", word)) != std::string::npos;
}

std::string ending_of(const std::string& path) {
  std::string ending = std::filesystem::path(path).extension();
  for (char& letter : ending) {
    letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
  }
  return ending;
}

std::string usual_ending(std::string_view format) {
  if (format == "junit") return ".xml";
  return format == "sizes" ? ".txt" : "." + std::string(format);
}

/// The format that the options ask for. Only the main output has options for that.
std::optional<std::string> format_asked(const Option& option, const Arguments& arguments) {
  if (option.long_name() != "--output") return std::nullopt;
  if (arguments.has("--json")) return "json";
  if (arguments.has("--output-format")) return arguments.text("--output-format");
  return std::nullopt;
}

std::string way_out(const std::string& format, const std::string& ending) {
  const std::string name = "FILE" + usual_ending(format);
  if (is_listed(ending, compressed)) return "name it " + name + ", and compress that";
  if (format != "svg") return "name it " + name;
  return "name it FILE.svg, and convert that, as with rsvg-convert -f pdf -o FILE.pdf FILE.svg, or "
         "-f png; LaTeX takes the PDF";
}

}  // namespace

void require_separate_outputs(const Command& command, const Arguments& arguments) {
  struct Output {
    std::string label;
    std::string path;
  };
  std::vector<Output> outputs;
  bool prints = true;
  for (const Option& option : command.options) {
    const std::string name = option.long_name();
    if (option.formats.empty() || !arguments.has(name)) continue;
    const std::string path = arguments.text(name);
    WEC_REQUIRE(!path.empty(), name + " needs the name of a file");
    outputs.push_back({name + " " + detail::quote(path), path});
    if (name == "--output") prints = false;
  }
  if (prints) outputs.push_back({"standard output", "-"});
  for (auto output = outputs.begin(); output != outputs.end(); ++output) {
    const OutputFile file(output->path);
    for (auto earlier = outputs.begin(); earlier != output; ++earlier) {
      WEC_REQUIRE(!file.is_same_file(OutputFile(earlier->path)),
                  fmt::format("{} and {} are the same file; give each output a file of its own",
                              earlier->label, output->label));
    }
    // Messages may share a stream with an output, but would be lost with a file that is replaced.
    WEC_REQUIRE(file.is_descriptor() || !file.is_same_file(OutputFile("/dev/fd/2")),
                output->label + " is also standard error; give the output a file of its own");
  }
}

void settle_output_formats(const Command& command, Arguments& arguments) {
  for (const Option& option : command.options) {
    const std::string name = option.long_name();
    if (option.formats.empty() || !arguments.has(name)) continue;
    const std::string ending = ending_of(arguments.text(name));
    const auto* const promise = std::ranges::find_if(
        promises, [&](const Promise& each) { return is_listed(ending, each.endings); });
    if (promise == promises.end()) continue;

    const std::optional<std::string> asked = format_asked(option, arguments);
    const std::vector<std::string> choices = asked ? std::vector{*asked} : option.formats;
    const auto format = std::ranges::find_if(
        choices, [&](const std::string& each) { return is_listed(each, promise->formats); });
    WEC_REQUIRE(format != choices.end(),
                fmt::format("{} {} would hold {}, which is not what {} says; {}", name,
                            detail::quote(arguments.text(name)), detail::printable(choices.front()),
                            ending, way_out(choices.front(), ending)));
    if (asked || name != "--output" || *format == option.formats.front()) continue;
    arguments.given[*format == "json" ? "--json" : "--output-format"] = {*format};
  }
}

}  // namespace wec::cli
