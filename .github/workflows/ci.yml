name: CI
on:
  push:
  pull_request:
permissions: read-all
jobs:
  ci:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    container: debian:12
    steps:
      # The checkout needs git to be there first, or the linters would find no repository.
      - run: apt-get update && apt-get install -y --no-install-recommends git ca-certificates
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory "$PWD" && .ci/run
