# To release: raise the version in package.json, run "npm run bundle", and merge both to main.
name: Release

on:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  ci:
    uses: ./.github/workflows/ci.yml

  release:
    needs: ci
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
      - uses: ./
        with:
          # dist/ has this version built in, so the tag must be the same.
          version-file: package.json
          create-release: true
          floating-tags: major
