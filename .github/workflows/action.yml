name: Action

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  # Runs from the bare checkout, as it does for users. The examples are flawed on purpose, so nothing is published.
  examples:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - id: audit
        uses: ./
        with:
          path: fixtures/examples
          preset: all
          fail-on: never
          upload-sarif: false
          annotations: false
          comment: false
      - name: Check that the flaws were found and the reports written
        shell: bash
        env:
          ERRORS: ${{ steps.audit.outputs.errors }}
          SARIF: ${{ steps.audit.outputs.sarif-file }}
          HTML: ${{ steps.audit.outputs.html-file }}
        run: |
          test "$ERRORS" -gt 0
          test -s "$SARIF"
          test -s "$HTML"
