name: Test
on:
  push:
  pull_request:
permissions: read-all
jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    container: debian:12
    env:
      CXX: clang++-19
      WEC_GIT_URL: ${{ vars.WEC_GIT_URL }}
    steps:
      - name: Install the compiler, and the libraries that wec needs
        run: >
          apt-get update && apt-get install -y --no-install-recommends git ca-certificates
          g++ make cmake pkg-config libgmp-dev libfmt-dev libcli11-dev nlohmann-json3-dev libpugixml-dev
          coinor-libclp-dev zlib1g-dev libcadical-dev libgtest-dev clang-19 libclang-rt-19-dev llvm-19
      - uses: actions/checkout@v4
      - name: Build
        run: |
          cmake -B build -DWEC_GIT_URL="${WEC_GIT_URL:?set this variable of the repository to the git URL of wec}"
          cmake --build build --parallel "$(nproc)"
      - name: Run the properties, a minute of fuzzing, and conform
        run: ctest --test-dir build --output-on-failure
      - name: Keep what was found
        if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: findings
          path: |
            build/findings
            build/crash-*
            build/leak-*
            build/oom-*
            build/timeout-*
