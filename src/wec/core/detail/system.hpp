#pragma once

// The calls that differ between systems. Where Linux has a better one, it stands beside a portable
// form. WEC_PORTABLE chooses the portable forms on Linux too, so that the tests can run them.

#include <array>
#include <cstddef>
#include <string>
#include <string_view>

#include <spawn.h>
#include <sys/types.h>

namespace wec::detail {

/// The folder that has an entry for each open descriptor of this process.
const char* descriptor_folder();

/// Opens a file without a name for writing. Returns -1 if the system or the folder has none.
int open_nameless(const std::string& folder);
/// Gives such a file a name. Returns false, and sets errno, if it cannot.
bool give_name(int nameless, const std::string& name);

/// Opens a pipe that no program from `spawn` inherits. Returns false, and sets errno, if it cannot.
bool open_pipe(std::array<int, 2>& ends);
/// Does what posix_spawnp does, with this process's environment.
int spawn(pid_t& id, const posix_spawn_file_actions_t& actions, const posix_spawnattr_t& attributes,
          char* const* arguments);
/// Does what write does, but raises no SIGPIPE.
ssize_t write_without_sigpipe(int descriptor, std::string_view text);

/// Asks for huge pages behind the memory. It is only a hint.
void prefer_huge_pages(void* memory, std::size_t size);

/// The size of this thread's stack, or 0 if the system does not tell.
std::size_t stack_size();
/// Maps memory for a stack, which munmap frees. Returns null if there is none.
void* map_stack(std::size_t size);

}  // namespace wec::detail
