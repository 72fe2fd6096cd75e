# Packs on each platform, since Native AOT does not cross-compile, and gathers one set of packages. It publishes nothing.
# The work is in scripts that .ci/run runs too.
name: release

on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

env:
  NGWIRE_PLATFORMS: linux-x64 linux-arm64 osx-x64 osx-arm64 win-x64 win-arm64

jobs:
  pack:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { platform: linux-x64, runner: ubuntu-24.04 }
          - { platform: linux-arm64, runner: ubuntu-24.04-arm }
          - { platform: osx-x64, runner: macos-15-intel }
          - { platform: osx-arm64, runner: macos-15 }
          - { platform: win-x64, runner: windows-2025 }
          - { platform: win-arm64, runner: windows-11-arm }
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - if: github.ref_type == 'tag'
        run: scripts/release/check-tag "$GITHUB_REF_NAME"
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - uses: ruby/setup-ruby@v1
        with:
          ruby-version: '3.4'
      - if: runner.os == 'Linux'
        uses: mamba-org/setup-micromamba@v2
      - if: runner.os == 'Linux'
        name: Link against glibc 2.28
        run: |
          sysroot=$(scripts/install-sysroot)
          echo "NGWIRE_SYSROOT=$sysroot" >> "$GITHUB_ENV"
      - run: scripts/install-graphviz
      - run: scripts/install-npm-packages
      - run: scripts/pack
      - run: scripts/test-command
      - run: scripts/test-packages --native
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.platform }}
          path: artifacts/packages
          if-no-files-found: error

  gather:
    needs: pack
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with:
          path: artifacts/platforms
      - run: scripts/release/gather artifacts/platforms artifacts/packages
      - uses: actions/upload-artifact@v4
        with:
          name: packages
          path: artifacts/packages
