package org.paradiam.benchmarks.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the published text of the study equal to its committed tables of races. */
class FindingsTest {
  private static final Path RESULTS = Path.of("..", "results");
  private static final Path TABLES = RESULTS.resolve("races");
  private static final List<String> FINDINGS =
      new Findings(TABLES).all().stream().map(FindingsTest::plain).toList();

  private static String plain(String markdown) {
    return markdown.replace("**", "").replaceAll("\\s+", " ");
  }

  private static String between(Path page, String start, String end) throws IOException {
    String text = plain(Files.readString(page));
    return text.substring(text.indexOf(start), text.indexOf(end));
  }

  /** What is left of a text without the findings, its code and the targets of its links. */
  private static String ownWords(String text) {
    return FINDINGS.stream()
        .reduce(text, (rest, finding) -> rest.replace(finding, ""))
        .replaceAll("`[^`]*`|\\]\\([^)]*\\)", "");
  }

  @Test
  void theStudyStatesEveryFinding() throws IOException {
    assertThat(plain(Files.readString(RESULTS.resolve("README.md"))))
        .as("renew it from 'benchmarks/run study.Findings results/races'")
        .contains(FINDINGS);
  }

  @Test
  void everyNumberAmongTheResultsIsAFinding() throws IOException {
    assertThat(ownWords(between(RESULTS.resolve("README.md"), "# The study", "## Method")))
        .doesNotContainPattern("\\d");
    assertThat(ownWords(between(Path.of("..", "README.md"), "## Findings", "## Speed")))
        .doesNotContainPattern("\\d");
  }

  @ParameterizedTest
  @CsvSource({"survey, confirm", "crossovers, confirm-crossovers"})
  void everyPossibleWinWasMeasuredAgain(String first, String second) throws IOException {
    assertThat(RESULTS.resolve("suites/" + second + ".json"))
        .hasContent(Candidates.suite(TABLES, first));
    assertThat(Row.read(TABLES, second).stream().map(Row::cell))
        .containsAll(
            Row.read(TABLES, first).stream()
                .filter(row -> row.ofPaper() && row.won())
                .map(Row::cell)
                .toList());
  }
}
