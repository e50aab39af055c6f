# Needs Wirebook among the dependencies in package.json, and a committed lockfile.
# If it was installed from a tarball, commit that too.
name: Docs
on: [push, pull_request]

jobs:
  docs:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - run: npm ci
      - run: npx --no wirebook check --strict
      - run: npx --no wirebook build
      - uses: actions/upload-artifact@v4
        with:
          name: site
          path: dist
          include-hidden-files: true
