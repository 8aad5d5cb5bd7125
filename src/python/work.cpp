#include "python/work.hpp"

#include <atomic>
#include <chrono>
#include <thread>

#include <sys/mman.h>
#include <ucontext.h>
#include <unistd.h>

#include "wec/core/detail/system.hpp"

namespace wec::python {
namespace {

/// The visits of all threads that have not come to rest, and those of this thread.
std::atomic<int> all_visits = 0;
thread_local int own_visits = 0;

std::atomic<bool> is_exiting = false;
thread_local bool leads_the_exit = false;

[[noreturn]] void rest_forever() {
  all_visits -= own_visits;
  for (;;) pause();
}

void wait_for_visits() {
  using namespace std::chrono_literals;
  if (!leads_the_exit) return;
  is_exiting = true;
  const py::gil_scoped_release released;
  // A thread may be stuck in a function of the user's, and must not keep the process alive.
  const auto deadline = std::chrono::steady_clock::now() + 3s;
  while (all_visits > own_visits && std::chrono::steady_clock::now() < deadline) {
    std::this_thread::sleep_for(1ms);
  }
}

/// The usual stack of a main thread, which the depth of the solvers is made for.
constexpr std::size_t large_stack = std::size_t{8} << 20U;

bool has_small_stack() {
  // The system keeps a little of a main thread's stack for itself.
  return detail::stack_size() < large_stack / 8 * 7;
}

/// The thread stays the same, so a function of the user's still finds its thread's own variables.
void call_on_large_stack(const std::function<void()>& body) {
  void* const memory = detail::map_stack(large_stack);
  if (memory == nullptr) {
    body();
    return;
  }
  // An overflow then stops at the lowest page, and does not write over other memory.
  mprotect(memory, static_cast<std::size_t>(getpagesize()), PROT_NONE);
  thread_local const std::function<void()>* next = nullptr;
  next = &body;
  ucontext_t caller;
  ucontext_t callee;
  getcontext(&callee);
  callee.uc_stack.ss_sp = memory;
  callee.uc_stack.ss_size = large_stack;
  callee.uc_link = &caller;
  makecontext(&callee, [] { (*next)(); }, 0);
  swapcontext(&caller, &callee);
  munmap(memory, large_stack);
}

}  // namespace

Visit::Visit() {
  rest_if_late();
  ++all_visits;
  ++own_visits;
}

Visit::~Visit() {
  --own_visits;
  --all_visits;
}

void Visit::end_all_at_exit() {
  // Another handler may still join a thread that uses wec, so the wait must come after them all.
  // That is when Python frees their arguments, such as this capsule.
  py::module_::import("atexit").attr("register")(
      py::cpp_function([](py::handle) { leads_the_exit = true; }), py::capsule(wait_for_visits));
}

bool Visit::is_late() { return is_exiting && !leads_the_exit; }

void Visit::rest_if_late() {
  if (!is_late()) return;
  PyEval_SaveThread();
  rest_forever();
}

void check_signals() {
  Visit::rest_if_late();
  if (PyErr_CheckSignals() != 0) throw py::error_already_set();
}

void rest_if_ended() {
  // The unwinding that ends a thread is no exception of C++.
  if (!std::current_exception()) rest_forever();
}

void call_without_gil(const std::function<void()>& body) {
  thread_local const bool needs_stack = has_small_stack();
  std::exception_ptr thrown;
  const auto guarded = [&] {
    try {
      body();
    } catch (...) {
      rest_if_ended();
      thrown = std::current_exception();
    }
  };
  PyThreadState* const state = PyEval_SaveThread();
  if (needs_stack) {
    call_on_large_stack(guarded);
  } else {
    guarded();
  }
  if (Visit::is_late()) rest_forever();
  PyEval_RestoreThread(state);
  if (thrown) std::rethrow_exception(thrown);
}

}  // namespace wec::python
