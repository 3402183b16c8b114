name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    # Debian, because Ubuntu has Firefox only as a snap.
    container:
      image: node:20-bookworm
      options: --shm-size=2g
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory "$PWD"
      # The real map extracts are not in the repository.
      - run: .ci/run --without-data
