#pragma once

#include <string>
#include <string_view>

namespace wec {

/// A file that is written whole or not at all: the text goes to a temporary file beside it, which
/// `commit` renames. A device or a pipe is written directly, and "-" is standard output. Every
/// failure, a full disk included, throws FileError.
class OutputFile {
 public:
  explicit OutputFile(const std::string& path);
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  /// Without `commit`, leaves the old file as it was.
  ~OutputFile();

  void write(std::string_view text);
  void commit();

 private:
  [[noreturn]] void fail() const;
  void open();

  std::string name_;
  std::string target_;
  std::string temporary_;
  int descriptor_ = -1;
};

inline void write_file(const std::string& path, std::string_view text) {
  OutputFile file(path);
  file.write(text);
  file.commit();
}

}  // namespace wec
