package org.paradiam.benchmarks.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** One algorithm in one race: a row of a table of races, whose columns docs/report.md explains. */
record Row(CSVRecord fields) {
  /** The rows of the table {@code NAME.csv.gz} in a folder. */
  static List<Row> read(Path folder, String name) {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    try (InputStream packed = Files.newInputStream(folder.resolve(name + ".csv.gz"));
        CSVParser table = CSVParser.parse(new GZIPInputStream(packed), UTF_8, format)) {
      return table.stream().map(Row::new).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String text(String column) {
    return fields.get(column);
  }

  boolean has(String column, String text) {
    return text(column).equals(text);
  }

  /** The number in a column; NaN if it is empty. */
  double number(String column) {
    return text(column).isEmpty() ? Double.NaN : Double.parseDouble(text(column));
  }

  String graph() {
    return text("graph");
  }

  String problem() {
    return text("problem");
  }

  String algorithm() {
    return text("algorithm");
  }

  /** What the rows of one race share. */
  List<String> race() {
    return List.of(graph(), problem(), text("sets"));
  }

  /** What the rows of one algorithm in one race share, in whichever table. */
  List<String> cell() {
    return List.of(graph(), problem(), text("sets"), algorithm(), text("options"));
  }

  double k() {
    return number("k");
  }

  boolean finished() {
    return has("status", "ok");
  }

  boolean won() {
    return has("verdict", "win");
  }

  /** Whether it is an FPT algorithm as its paper states it. */
  boolean ofPaper() {
    return has("kind", "fpt");
  }

  /** Its time, or the limit if it did not finish. */
  double seconds() {
    return number(finished() ? "seconds" : "limit_seconds");
  }

  /** The time of its best rival, or the limit if that did not finish. */
  double rivalSeconds() {
    return number(has("rival_status", "ok") ? "rival_value" : "limit_seconds");
  }

  /** Its time over the rival's, which is infinite if it did not finish. */
  double ratio() {
    return finished() ? seconds() / rivalSeconds() : Double.POSITIVE_INFINITY;
  }
}
