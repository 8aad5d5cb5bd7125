// The files that several commands read and write.
#pragma once

#include <functional>

#include "cli/command.hpp"
#include "wec/coloring/algorithms.hpp"
#include "wec/commands/verify.hpp"
#include "wec/io/read.hpp"
#include "wec/io/write.hpp"
#include "wec/oracle/protocol.hpp"

namespace wec::cli {

/// What --output-format or the name of the output asks for.
OutputFormat chosen_output_format(const Arguments& arguments);

Source open_input(const Arguments& arguments, std::string_view argument = "FILE");
/// Passes on what the reader had to choose.
void tell_notes(Source& source);

/// For a command that was given no FILE, says which of the options of reading have no effect.
void tell_if_nothing_is_read(const Arguments& arguments);

/// The graphs of FILE, read and checked.
class Graphs {
 public:
  explicit Graphs(const Arguments& arguments, ColorColumn colors = ColorColumn::ignored);

  /// Of a FILE that is open already.
  Graphs(Source source, const Arguments& arguments, ColorColumn colors);

  bool is_several() const { return file_.size() > 1; }
  const std::string& name() const { return source_.name(); }
  /// Throws InputError if there are several, which `user` cannot take.
  const GraphInput& only(std::string_view user);
  /// Throws InputError, before anything is printed, if a graph is outside the algorithm's class.
  void require_class_of(const Algorithm& algorithm);
  /// The gravest exit code; undecided if Ctrl-C leaves some graphs out.
  Exit for_each(const std::function<Exit(const GraphInput&)>& visit);
  bool was_stopped() const { return was_stopped_; }

 private:
  Source source_;
  GraphFile file_;
  bool was_stopped_ = false;
};

/// The colors that came with the graph, or those of the file COLORS.
Coloring given_colors(const Arguments& arguments, const GraphInput& input);

/// To the file that --certificate names, if it was given.
void write_certificate(const Arguments& arguments, const CertificateText& certificate);

/// "first-fit: ", or nothing for the one algorithm whose name would read as a verdict.
std::string heading_for(const Algorithm& algorithm);

}  // namespace wec::cli
