# Packs on each platform, since Native AOT does not cross-compile, and gathers one set of packages. It publishes nothing.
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

jobs:
  pack:
    strategy:
      fail-fast: false
      matrix:
        include:
          # A binary needs the glibc of the system that built it, or a newer one.
          - { platform: linux-x64, runner: ubuntu-22.04 }
          - { platform: linux-arm64, runner: ubuntu-22.04-arm }
          - { platform: osx-x64, runner: macos-15-intel }
          - { platform: osx-arm64, runner: macos-15 }
          - { platform: win-x64, runner: windows-2025 }
          - { platform: win-arm64, runner: windows-11-arm }
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 60
    env:
      NGWIRE_PLATFORMS: linux-x64 linux-arm64 osx-x64 osx-arm64 win-x64 win-arm64
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - uses: ruby/setup-ruby@v1
        with:
          ruby-version: '3.4'
      - name: Compare the tag with the version
        if: github.ref_type == 'tag'
        run: grep -F "<Version>${GITHUB_REF_NAME#v}</Version>" Directory.Build.props
      - run: scripts/install-npm-packages
      - run: scripts/pack
      - name: Test the native command, and its install
        run: |
          NGWIRE=$(find artifacts/native -name ngwire -o -name ngwire.exe) node --test tests/behaviour/*.test.js
          node --test --test-name-pattern='the tool is native' tests/packages/nuget-tool.test.js
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.platform }}
          path: artifacts/packages
          if-no-files-found: error

  gather:
    needs: pack
    runs-on: ubuntu-latest
    steps:
      - uses: actions/download-artifact@v4
        with:
          path: platforms
      - name: Take the portable packages from Linux
        run: |
          mkdir packages
          for folder in platforms/* platforms/linux-x64; do cp "$folder"/* packages; done
      - uses: actions/upload-artifact@v4
        with:
          name: packages
          path: packages
