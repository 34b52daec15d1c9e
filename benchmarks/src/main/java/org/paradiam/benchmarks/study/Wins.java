package org.paradiam.benchmarks.study;

import static java.util.stream.Collectors.toSet;
import static org.paradiam.benchmarks.study.Figures.where;

import java.util.List;
import java.util.Set;

/** The wins of the papers' algorithms over the published rivals that held in a second run. */
final class Wins {
  private final List<Row> rows;
  private final Set<List<String>> cells;
  private final Set<List<String>> cellsOverAuto;

  /** Takes that run's races against the rivals, and the same races against {@code auto}. */
  Wins(List<Row> againstRivals, List<Row> againstAuto) {
    rows = where(againstRivals, row -> row.ofPaper() && row.won());
    cells = cells(rows);
    cellsOverAuto = cells(where(againstAuto, Row::won));
  }

  private static Set<List<String>> cells(List<Row> rows) {
    return rows.stream().map(Row::cell).collect(toSet());
  }

  /** The wins as the second run measured them. */
  List<Row> all() {
    return rows;
  }

  /** Those of them that belong to these rows of the first run. */
  List<Row> among(List<Row> firstRun) {
    Set<List<String>> wanted = cells(firstRun);
    return where(rows, row -> wanted.contains(row.cell()));
  }

  boolean include(Row row) {
    return cells.contains(row.cell());
  }

  boolean includeOverAuto(Row row) {
    return include(row) && cellsOverAuto.contains(row.cell());
  }
}
