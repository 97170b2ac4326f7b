# Checks the library, and posts what a pull request changes.
# Set the repository's variable RELMODEL_SOURCE to what pip is to install: your copy of relmodel, at one version.
name: models

on:
  push:
    branches: [main, master]
  pull_request:

permissions:
  contents: read
  pull-requests: write

env:
  LIBRARY: @LIBRARY@

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - name: Install relmodel
        env:
          RELMODEL_SOURCE: ${{ vars.RELMODEL_SOURCE }}
        run: pip install "${RELMODEL_SOURCE:?Set this variable in the settings of the repository}"
      - name: Check the models
        run: relmodel check --strict --github "./$LIBRARY"
      - name: Check their layout
        run: relmodel fmt --diff "./$LIBRARY"
      - name: Compare with the base branch
        if: github.event_name == 'pull_request'
        env:
          BASE: ${{ github.event.pull_request.base.sha }}
        # diff exits with 1 if it finds changes, and with 2 if it cannot run.
        run: |
          if git cat-file -e "$BASE:./$LIBRARY/library.yaml"; then
            relmodel diff "$BASE:./$LIBRARY" "./$LIBRARY" --markdown > "$RUNNER_TEMP/diff.md" || test $? -eq 1
          else
            echo "This pull request adds the library." > "$RUNNER_TEMP/diff.md"
          fi
          cat "$RUNNER_TEMP/diff.md" >> "$GITHUB_STEP_SUMMARY"
      - name: Post the comparison
        # A fork's run may not write comments. Its comparison is in the job's summary.
        if: github.event.pull_request.head.repo.full_name == github.repository
        env:
          GH_TOKEN: ${{ github.token }}
          NUMBER: ${{ github.event.pull_request.number }}
        run: gh pr comment "$NUMBER" --body-file "$RUNNER_TEMP/diff.md" --edit-last --create-if-none
