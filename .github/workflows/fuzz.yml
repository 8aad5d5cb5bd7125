name: Nightly fuzzing
on:
  schedule:
    - cron: "0 3 * * *"
  workflow_dispatch:
permissions: read-all
jobs:
  batch:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        sanitizer: [address, undefined]
    steps:
      # The build step reads the base system from .clusterfuzzlite/project.yaml, so it must be there.
      - uses: actions/checkout@v4
      - uses: google/clusterfuzzlite/actions/build_fuzzers@v1
        with:
          github-token: ${{ secrets.GITHUB_TOKEN }}
          language: c++
          sanitizer: ${{ matrix.sanitizer }}
      - uses: google/clusterfuzzlite/actions/run_fuzzers@v1
        with:
          github-token: ${{ secrets.GITHUB_TOKEN }}
          mode: batch
          fuzz-seconds: 7200
          sanitizer: ${{ matrix.sanitizer }}
