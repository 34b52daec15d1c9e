package org.paradiam.harness.cli.internal.graphs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the advice of describe against the committed races of the study. */
class RegimeTest {
  @ParameterizedTest
  @CsvSource({
    "NEARLY_A_TREE, survey, confirm",
    "NEARLY_A_TREE, crossovers, confirm-crossovers",
    "NEARLY_A_CLIQUE, crossovers, confirm-crossovers",
    "NARROW_RING, crossovers, confirm-crossovers"
  })
  void aRegimeIsMostlyWinsAndHoldsMostWins(Regime regime, String first, String second)
      throws IOException {
    List<String> won =
        races(second, regime).stream()
            .filter(row -> row.get("verdict").equals("win"))
            .map(row -> row.get("graph"))
            .toList();
    List<String> expected =
        races(first, regime).stream()
            .filter(row -> !row.get("k").isEmpty())
            .filter(
                row ->
                    regime.admits(Integer.parseInt(row.get("n")), Double.parseDouble(row.get("k"))))
            .map(row -> row.get("graph"))
            .toList();
    long right = expected.stream().filter(won::contains).count();
    assertThat(2 * right).isGreaterThan(expected.size()).isGreaterThan(won.size());
  }

  private static List<CSVRecord> races(String table, Regime regime) throws IOException {
    Path file = Path.of("..", "results", "races", table + ".csv.gz");
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    try (CSVParser rows =
        CSVParser.parse(new GZIPInputStream(Files.newInputStream(file)), UTF_8, format)) {
      return rows.stream()
          .filter(row -> row.get("problem").equals("diameter"))
          .filter(row -> row.get("algorithm").equals(regime.algorithm))
          .toList();
    }
  }
}
