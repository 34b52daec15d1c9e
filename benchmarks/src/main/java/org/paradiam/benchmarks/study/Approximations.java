package org.paradiam.benchmarks.study;

import static java.util.stream.Collectors.toMap;
import static org.paradiam.benchmarks.study.Figures.byAlgorithm;
import static org.paradiam.benchmarks.study.Figures.code;
import static org.paradiam.benchmarks.study.Figures.largest;
import static org.paradiam.benchmarks.study.Figures.line;
import static org.paradiam.benchmarks.study.Figures.median;
import static org.paradiam.benchmarks.study.Figures.percent;
import static org.paradiam.benchmarks.study.Figures.share;
import static org.paradiam.benchmarks.study.Figures.table;
import static org.paradiam.benchmarks.study.Figures.twoDigits;
import static org.paradiam.benchmarks.study.Figures.where;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The time and the error of approximations, beside the fastest exact answer in each race. */
final class Approximations {
  private final List<Row> rows;

  /** For each race in which an exact algorithm finished, the least time of one. */
  private final Map<List<String>, Double> exactSeconds;

  Approximations(List<Row> rows) {
    this.rows = rows;
    this.exactSeconds =
        where(rows, row -> row.finished() && !row.has("kind", "approximate")).stream()
            .collect(toMap(Row::race, Row::seconds, Math::min));
  }

  /** A line for each approximation, over the races that have an exact answer. */
  String finding() {
    List<Row> judged =
        where(rows, row -> row.has("kind", "approximate") && exactSeconds.containsKey(row.race()));
    return table(
        List.of(
            "Approximation",
            "Finished on",
            "Twice as fast as exact on",
            "Median time over exact",
            "Exactly right",
            "Worst error"),
        byAlgorithm(judged).stream().map(this::summary).toList());
  }

  private String summary(List<Row> races) {
    List<Row> finished = where(races, Row::finished);
    return line(
        code(races.get(0).algorithm()),
        share(races, Row::finished),
        where(finished, row -> overExact(row) <= 0.5).size(),
        (finished.size() < races.size() ? "≥ " : "")
            + twoDigits(median(races, this::overExact))
            + "×",
        where(finished, row -> row.number("error") == 0).size(),
        percent(largest(finished, row -> row.number("error"))));
  }

  /** A time-out counts at the limit. */
  private double overExact(Row row) {
    return row.seconds() / Objects.requireNonNull(exactSeconds.get(row.race()));
  }
}
