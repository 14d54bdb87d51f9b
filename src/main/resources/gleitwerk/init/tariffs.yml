# Checks every change, and lists the prices that a pull request moves. Both are kept as the artifact "report".
# Set the repository variable GLEITWERK_JAR_URL to where you keep gleitwerk.jar.
name: Tariffs
on: [push, pull_request]
permissions:
  contents: read
jobs:
  tariffs:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with: { fetch-depth: 0 }
      - uses: actions/setup-java@v6
        with: { distribution: temurin, java-version: 17 }
      - name: Install Gleitwerk
        id: install
        env: { URL: "${{ vars.GLEITWERK_JAR_URL }}" }
        run: |
          curl --fail --location --output "$RUNNER_TEMP/gleitwerk.jar" "$URL"
          printf '#!/bin/sh\nexec java -jar "%s/gleitwerk.jar" "$@"\n' "$RUNNER_TEMP" > "$RUNNER_TEMP/gleitwerk"
          chmod +x "$RUNNER_TEMP/gleitwerk"
          echo "$RUNNER_TEMP" >> "$GITHUB_PATH"
          mkdir "$RUNNER_TEMP/report"
      - name: Check
        # Naming the shell turns on pipefail, so that tee does not hide a failure.
        shell: bash
        run: gleitwerk check --junit "$RUNNER_TEMP/report/checks.xml" 2>&1 | tee "$RUNNER_TEMP/report/checks.txt"
      - name: Prices that change
        # A failed check is when the reviewer needs this most.
        if: ${{ !cancelled() && steps.install.outcome == 'success' && github.event_name == 'pull_request' }}
        shell: bash
        # Exit 1 only means that prices differ, which is for the reviewer to judge.
        run: |
          git worktree add --detach "$RUNNER_TEMP/old" "origin/$GITHUB_BASE_REF"
          year=$(date +%Y)
          gleitwerk diff "$RUNNER_TEMP/old" --from "$((year - 10))-01-01" --to "$((year + 1))-12-31" --format markdown \
            > "$RUNNER_TEMP/report/diff.md" || [ $? -eq 1 ]
          cat "$RUNNER_TEMP/report/diff.md" >> "$GITHUB_STEP_SUMMARY"
      - name: Keep the report
        if: ${{ !cancelled() && steps.install.outcome == 'success' }}
        uses: actions/upload-artifact@v7
        with:
          name: report
          path: ${{ runner.temp }}/report
