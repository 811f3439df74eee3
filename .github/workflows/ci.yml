name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        flags: ['', '--in-depth']
    # Debian, as root, where the scripts can install a browser and all else that they need. Nothing is cached.
    container:
      image: node:20-bookworm
      options: --init --shm-size=2g
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - name: npm test
        run: .ci/run ${{ matrix.flags }}
      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: screenshots${{ matrix.flags }}
          path: .cache/screenshots
          include-hidden-files: true

  start:
    runs-on: ubuntu-latest
    container:
      image: node:20-bookworm
      options: --init
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v4
      - name: npm start serves an editor
        shell: bash
        env:
          PORT: 8080
        run: |
          npm start &
          until curl --fail --silent "http://127.0.0.1:$PORT/healthz"; do
            kill -0 $!
            sleep 2
          done
