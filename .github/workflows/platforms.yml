# The tests on macOS and Windows. A release does not wait for them.
name: Platforms
on:
  pull_request:
  push:
    branches: [main]
permissions:
  contents: read
jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      # On Node 20 the scripts fetch a newer Node, here from npm. So this tests that too.
      - uses: actions/setup-node@v6
        with:
          node-version: 20
          package-manager-cache: false
      - if: runner.os == 'macOS'
        run: brew install redis
      - run: npm test
