# Tests and packages the workbench on Linux, Windows and macOS. This workflow has not been run yet.
name: Build

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  build:
    name: ${{ matrix.system }}
    runs-on: ${{ matrix.system }}
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        include:
          - system: ubuntu-latest
            command: lipsam-workbench
            package: target/application/*.deb
          - system: windows-latest
            command: target/application/lipsam-workbench/lipsam.exe
            package: target/application/lipsam-workbench
          - system: macos-latest
            command: target/application/lipsam-workbench.app/Contents/MacOS/lipsam-workbench
            package: target/application/*.dmg
    steps:
      - uses: actions/checkout@v4

      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven

      - name: Install what the window's tests and the .deb need
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y fakeroot libpangoft2-1.0-0 fontconfig fonts-dejavu-core

      - name: Test
        run: mvn --batch-mode --no-transfer-progress verify

      - name: Package
        run: src/scripts/package

      - name: Install the .deb
        if: runner.os == 'Linux'
        run: sudo apt-get install -y ./${{ matrix.package }}

      - name: Restore a recording with the packaged application
        run: |
          room=sample-audio/rooms/simulated-office.wav
          ${{ matrix.command }} simulate sample-audio/speech/french-june.wav --rir $room -o target/wet.wav
          ${{ matrix.command }} restore target/wet.wav --rir $room -o target/restored.m4a
          ${{ matrix.command }} repair target/restored.m4a -o target/repaired.flac

      - name: Remove the .deb
        if: runner.os == 'Linux'
        run: sudo apt-get remove -y lipsam-workbench

      - uses: actions/upload-artifact@v4
        with:
          name: lipsam-workbench-${{ runner.os }}
          path: ${{ matrix.package }}
          if-no-files-found: error
