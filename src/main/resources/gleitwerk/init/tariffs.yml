# Checks every change, and lists the prices that a pull request moves.
# Set the repository variable GLEITWERK_JAR_URL to where you keep gleitwerk.jar.
name: Tariffs
on: [push, pull_request]
permissions:
  contents: read
jobs:
  tariffs:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with: { fetch-depth: 0 }
      - uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: 17 }
      - name: Install Gleitwerk
        env: { URL: "${{ vars.GLEITWERK_JAR_URL }}" }
        run: |
          curl --fail --location --output "$RUNNER_TEMP/gleitwerk.jar" "$URL"
          printf '#!/bin/sh\nexec java -jar "%s/gleitwerk.jar" "$@"\n' "$RUNNER_TEMP" > "$RUNNER_TEMP/gleitwerk"
          chmod +x "$RUNNER_TEMP/gleitwerk"
          echo "$RUNNER_TEMP" >> "$GITHUB_PATH"
      - name: Check
        run: gleitwerk check --junit "$RUNNER_TEMP/checks.xml"
      - name: Prices that change
        if: github.event_name == 'pull_request'
        # Exit 1 only means that prices differ, which is for the reviewer to judge.
        run: |
          git worktree add --detach "$RUNNER_TEMP/old" "origin/$GITHUB_BASE_REF"
          year=$(date +%Y)
          gleitwerk diff "$RUNNER_TEMP/old" --from "$((year - 10))-01-01" --to "$((year + 1))-12-31" --format markdown \
            >> "$GITHUB_STEP_SUMMARY" || [ $? -eq 1 ]
