name: Newest compiler and libraries
on:
  schedule:
    - cron: "0 4 * * 1"
  workflow_dispatch:
permissions: read-all
jobs:
  newest:
    runs-on: ubuntu-24.04
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
          micromamba-binary-path: ${{ runner.temp }}/bin/micromamba
      - run: PATH="$RUNNER_TEMP/bin:$PATH" scripts/newest
