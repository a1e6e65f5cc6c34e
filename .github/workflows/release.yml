# Keeps a "Version packages" pull request open, and publishes when that is merged.
# npm's trusted publishing names this file, so do not rename it.
name: Release
on:
  push:
    branches: [main]
concurrency: release
permissions: {}
jobs:
  # The tests run strategies, so they stay out of the job that may publish.
  checks:
    uses: ./.github/workflows/checks.yml
    permissions:
      contents: read
  release:
    needs: checks
    if: vars.RELEASE == 'true'
    runs-on: ubuntu-latest
    environment: npm
    permissions:
      contents: write
      pull-requests: write
      id-token: write
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      # Node 24 brings an npm that is new enough for trusted publishing, which needs 11.5.1.
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          package-manager-cache: false
      - run: npm install --global "$(node -p "require('./package.json').packageManager")"
      - run: pnpm install --frozen-lockfile
      - uses: changesets/action@v2
        with:
          version-script: pnpm release:version
          publish-script: pnpm release:publish
