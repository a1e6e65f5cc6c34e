# Runs a pull request's code, so it has no secrets and a token that can only read.
name: Checks
on:
  pull_request:
  # On main, the Release workflow calls it.
  workflow_call:
permissions:
  contents: read
jobs:
  checks:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0
          persist-credentials: false
      # On Node 20 the scripts fetch a newer Node, here from conda-forge. So this tests that too.
      - uses: actions/setup-node@v6
        with:
          node-version: 20
          package-manager-cache: false
      - uses: mamba-org/setup-micromamba@v3
        with:
          init-shell: none
      - run: .ci/run
      - name: Score the changed strategies
        if: github.event_name == 'pull_request'
        run: npm run --silent summary -- "$BASE" >> "$GITHUB_STEP_SUMMARY"
        env:
          BASE: ${{ github.event.pull_request.base.sha }}
