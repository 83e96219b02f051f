# Save as .github/workflows/javadoc-check.yml, and fill in OWNER and the release.
name: javadoc-check

on:
  push:
    branches: [main]
  pull_request:

permissions:
  # The upload needs these two in a private repository.
  actions: read
  contents: read
  security-events: write

jobs:
  javadoc-check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - id: check
        uses: OWNER/javadoc-check@v0.2.0
      # A failed check must still reach code scanning.
      - if: ${{ !cancelled() && steps.check.outputs.sarif-file != '' }}
        uses: github/codeql-action/upload-sarif@v4
        with:
          sarif_file: ${{ steps.check.outputs.sarif-file }}
          category: javadoc-check
