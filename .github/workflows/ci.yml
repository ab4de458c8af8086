name: CI

on:
    push:
        branches: [main]
    pull_request:

permissions:
    contents: read

jobs:
    check:
        runs-on: ubuntu-24.04
        timeout-minutes: 60
        env:
            # The runner comes with Chrome, and Ubuntu's own Chromium is a snap.
            CHROMIUM: /usr/bin/google-chrome
        steps:
            - uses: actions/checkout@v4
            - uses: actions/setup-node@v4
              with:
                  node-version: 20
                  cache: npm
            - run: .ci/run
