name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: bash .ci/run

  installers:
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: ubuntu-latest
            program: dist/installers/linux-unpacked/stowage
            launcher: xvfb-run --auto-servernum
          - os: windows-latest
            program: dist/installers/win-unpacked/Stowage.exe
          - os: macos-latest
            program: dist/installers/mac-arm64/Stowage.app/Contents/MacOS/Stowage
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    env:
      STOWAGE_REQUIRE_ELECTRON: '1'
      STOWAGE_PACKAGED: ${{ matrix.program }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: npm ci
      - name: Download Electron
        run: node node_modules/electron/install.js
      - run: npm run installers
      - name: Allow the sandbox
        if: runner.os == 'Linux'
        # Ubuntu's AppArmor denies unpackaged programs the user namespaces that the sandbox needs.
        run: sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - name: Smoke test, from the checkout and as packaged
        run: ${{ matrix.launcher }} npx vitest run test/e2e/electron-smoke.test.ts
      - uses: actions/upload-artifact@v4
        with:
          name: stowage-${{ matrix.os }}
          if-no-files-found: error
          path: |
            dist/installers/*.AppImage
            dist/installers/*.exe
            dist/installers/*.dmg
