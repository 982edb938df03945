name: build
on: [push, pull_request]

permissions:
  contents: read

jobs:
  fmu:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven

      # Leave this step out if your own Maven repository holds heliofmu.
      - name: Install heliofmu
        env:
          # Set both among the repository's variables. The commit must have the version that pom.xml names.
          HELIOFMU_URL: ${{ vars.HELIOFMU_URL }}
          HELIOFMU_COMMIT: ${{ vars.HELIOFMU_COMMIT }}
        run: |
          git clone "$HELIOFMU_URL" "$RUNNER_TEMP/heliofmu"
          cd "$RUNNER_TEMP/heliofmu"
          git checkout "$HELIOFMU_COMMIT"
          mvn --batch-mode -Dmaven.test.skip=true install

      - name: Test, export, check and verify
        run: mvn --batch-mode verify

      - uses: actions/upload-artifact@v4
        with:
          name: fmus
          path: target/fmu/
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: test-results
          path: target/*-reports/
