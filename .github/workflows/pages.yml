# Tests every pull request, and publishes the page from main. In the repository's settings, set the
# source of Pages to "GitHub Actions".
name: Pages

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: pages-${{ github.ref }}

env:
  # A newer Rust brings new lints, and warnings are errors here. Raise this with rust-version in Cargo.toml.
  RUSTUP_TOOLCHAIN: 1.95.0

jobs:
  test:
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      - uses: actions/cache@v6
        with:
          path: ~/.cache/revembed
          key: tools-${{ hashFiles('scripts/lib/setup.sh', 'Cargo.lock') }}
          restore-keys: tools-
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal
      # This also builds dist/, so what is published is what was tested.
      - run: scripts/test
        env:
          CHROMIUM: /usr/bin/google-chrome
          FIREFOX: /usr/bin/firefox
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist

  publish:
    if: github.ref == 'refs/heads/main'
    needs: test
    runs-on: ubuntu-24.04
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5
