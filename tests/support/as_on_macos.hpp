#pragma once

// scripts/newest includes this first. On macOS, std::int64_t is long long and not long, so GMP
// takes none, and std::uint64_t is another type than std::size_t. This makes glibc define them in
// that way.
#include <bits/types.h>

#define __int64_t long long
#define __uint64_t unsigned long long
