#!/usr/bin/env bash
# Builds the fuzz targets with the engine's own CXX, CXXFLAGS and LIB_FUZZING_ENGINE.
set -euo pipefail

# The distribution's C++ libraries are built against libstdc++.
export CXXFLAGS=${CXXFLAGS//-stdlib=libc++/}
build=${WORK:?}/build
cmake -S . -B "$build" -DCMAKE_BUILD_TYPE=None -DWEC_BUILD_COMMAND=OFF -DWEC_BUILD_FUZZERS=ON \
  -DCMAKE_EXE_LINKER_FLAGS="-Wl,--disable-new-dtags,-rpath,\$ORIGIN/lib"
cmake --build "$build" --parallel "$(nproc)"

mkdir -p "${OUT:?}/lib"
for corpus in tests/fuzz/corpus/*; do
  target=fuzz-$(basename "$corpus")
  cp "$build/tests/fuzz/$target" "$OUT/"
  (cd "$corpus" && cmake -E tar cf "$OUT/${target}_seed_corpus.zip" --format=zip -- *)
  # The machine that runs the targets has none of our packages.
  ldd "$build/tests/fuzz/$target" | awk '$3 ~ /^\// && $1 !~ /^lib(c|m|dl|rt|pthread|resolv)\.so/ {print $3}' |
    xargs cp -t "$OUT/lib"
done
