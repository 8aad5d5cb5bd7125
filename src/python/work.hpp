#pragma once

#include <exception>
#include <functional>
#include <optional>

#include "python/values.hpp"
#include "wec/commands/subject.hpp"
#include "wec/core/interruption.hpp"

namespace wec::python {

/// Marks the time that a thread spends in this module. An interpreter that exits ends its daemon
/// threads wherever they are, which C++ does not survive, and then the library's tables are freed.
/// So before that, each thread in here comes to rest for good. All but `is_late` need the GIL.
class Visit {
 public:
  Visit();
  Visit(const Visit&) = delete;
  Visit& operator=(const Visit&) = delete;
  ~Visit();

  static void end_all_at_exit();
  /// Whether another thread has begun to exit the interpreter.
  static bool is_late();
  /// Never returns if so.
  static void rest_if_late();
};

/// For a long loop that holds the GIL. Throws what the handler of a signal raises.
void check_signals();
/// Releases the GIL, and gives `body` a large stack, whatever that of the thread is.
void call_without_gil(const std::function<void()>& body);
/// Never returns if the exception that is being handled is the interpreter's ending of this thread.
void rest_if_ended();

/// Runs the library without the GIL. Ctrl-C, or an exception in a function of the user's, stops the
/// work, and is raised once the library has returned.
class Work {
 public:
  template <class Body>
  auto run(const Body& body) {
    std::optional<decltype(body())> result;
    try {
      call_without_gil([&] { result.emplace(body()); });
    } catch (...) {
      // Whatever went wrong after the work was told to stop is not the cause.
      if (!pending_) throw;
    }
    if (pending_) std::rethrow_exception(pending_);
    return std::move(result).value();
  }

  /// From within `run`, does something in Python. Returns nothing once the work is to stop.
  template <class Body>
  auto in_python(const Body& body) -> std::optional<decltype(body())> {
    if (Visit::is_late()) {
      interruption_.raise();
      return std::nullopt;
    }
    const py::gil_scoped_acquire acquired;
    try {
      if (!pending_) return body();
    } catch (...) {
      rest_if_ended();
      pending_ = std::current_exception();
      interruption_.raise();
    }
    return std::nullopt;
  }

 private:
  static bool has_no_signal() {
    if (PyErr_CheckSignals() != 0) throw py::error_already_set();
    return true;
  }

  Visit visit_;
  std::exception_ptr pending_;
  Interruption interruption_{[this] { return !in_python(has_no_signal); }};
};

/// `subject` is None, or a Subject of wec/_subject.py. Python keeps each run under a number, so
/// that no object of Python's is ever held without the GIL.
commands::Function function_of(const py::object& subject, Work& work);

/// Each adds its functions to the module.
void add_solving(py::module_& module);
void add_attacks(py::module_& module);
void add_drawing(py::module_& module);

}  // namespace wec::python
