name: Test and build

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:

permissions:
  contents: read

jobs:
  core:
    name: Command and library, Node ${{ matrix.node }}
    runs-on: ubuntu-latest
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        # The oldest release of each line that package.json admits, and the newest.
        node: ['20.19.0', '22.13.0', '24.0.0', latest]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      - name: Install PARI/GP, which the tests compare with
        run: sudo apt-get update && sudo apt-get install -y --no-install-recommends pari-gp
      - run: npm ci
      - run: npm run lint
      - run: npm run typecheck
      - run: npm run test:core
      - run: npm run test:install

  app:
    name: App, ${{ matrix.os }}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          cache: npm
      - name: Install PARI/GP, and give Electron a display and the user namespaces that its sandbox needs
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y --no-install-recommends pari-gp xvfb xauth libgtk-3-0t64 libnss3 libasound2t64 libgbm1 libxss1
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - run: npm ci
      - run: npm test
      - run: npm run test:long
      - run: npm run test:package
      - run: npm run dist
        env:
          CSC_IDENTITY_AUTO_DISCOVERY: 'false'
      - name: Install the deb, and start it as its menu entry does
        if: runner.os == 'Linux'
        run: sudo apt-get install -y ./release/*.deb && npm run test:deb
      - uses: actions/upload-artifact@v4
        with:
          name: TanPi-${{ runner.os }}
          if-no-files-found: error
          path: |
            release/*.AppImage
            release/*.deb
            release/*.tar.gz
            release/*.exe
            release/*.dmg
