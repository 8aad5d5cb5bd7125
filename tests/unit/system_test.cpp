// The test portable.unit runs these once more, on the forms that systems other than Linux get.
#include "wec/core/detail/system.hpp"

#include <cerrno>
#include <csignal>

#include <fcntl.h>
#include <pthread.h>
#include <sys/mman.h>
#include <unistd.h>

#include "unit/helpers.hpp"

namespace wec::test {
namespace {

TEST(System, APipeIsNotInheritedAndOutlivesItsReaderWithoutASignal) {
  std::array<int, 2> ends{};
  ASSERT_TRUE(detail::open_pipe(ends));
  for (const int end : ends) EXPECT_EQ(fcntl(end, F_GETFD), FD_CLOEXEC);
  EXPECT_EQ(detail::write_without_sigpipe(ends[1], "abc"), 3);
  close(ends[0]);
  const auto before = std::signal(SIGPIPE, SIG_DFL);
  const ssize_t count = detail::write_without_sigpipe(ends[1], "abc");
  const int error = errno;
  EXPECT_EQ(std::signal(SIGPIPE, before), SIG_DFL);
  EXPECT_EQ(count, -1);
  EXPECT_EQ(error, EPIPE);
  close(ends[1]);
}

TEST(System, AThreadRunsOnAMappedStackWhoseSizeIsNotOverstated) {
  constexpr std::size_t size = std::size_t{1} << 20U;
  void* const stack = detail::map_stack(size);
  ASSERT_NE(stack, nullptr);
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  ASSERT_EQ(pthread_attr_setstack(&attributes, stack, size), 0);
  const auto ask = [](void* answer) -> void* {
    *static_cast<std::size_t*>(answer) = detail::stack_size();
    return nullptr;
  };
  std::size_t told = SIZE_MAX;
  pthread_t thread{};
  ASSERT_EQ(pthread_create(&thread, &attributes, ask, &told), 0);
  pthread_join(thread, nullptr);
  EXPECT_LE(told, size);
  pthread_attr_destroy(&attributes);
  munmap(stack, size);
}

}  // namespace
}  // namespace wec::test
