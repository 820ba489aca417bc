name: Performance gate

on: pull_request

permissions:
  contents: read

concurrency:
  group: gate-${{ github.ref }}
  cancel-in-progress: true

jobs:
  measure:
    runs-on: ubuntu-latest
    timeout-minutes: 25
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2]
    steps:
      # A pull request is checked out merged into its target, so the first parent is the base.
      - uses: actions/checkout@v4
        with:
          fetch-depth: 2
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      # The verdict is the next job's; only bad input stops this one.
      - name: Measure
        run: |
          scripts/knapbench gate --base HEAD~1 --shard ${{ matrix.shard }}/2 \
            --out "$RUNNER_TEMP/pairs/${{ matrix.shard }}.json" || [[ $? == [13] ]]
      - uses: actions/upload-artifact@v4
        with:
          name: pairs-${{ matrix.shard }}
          path: ${{ runner.temp }}/pairs

  verdict:
    needs: measure
    # A skipped job would count as passed, so this one also runs, and fails, without its shards.
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - uses: actions/download-artifact@v4
        with:
          pattern: pairs-*
          merge-multiple: true
          path: pairs
      - name: Judge
        run: |
          code=0
          scripts/knapbench gate --merge pairs/*.json --format markdown >> "$GITHUB_STEP_SUMMARY" || code=$?
          if [[ $code == 3 ]]; then
            echo "::warning::The performance gate is inconclusive; see the job summary."
            code=0
          fi
          exit "$code"
