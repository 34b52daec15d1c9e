package org.paradiam.benchmarks.study;

import static java.util.stream.Collectors.toMap;
import static org.paradiam.benchmarks.study.Figures.byAlgorithm;
import static org.paradiam.benchmarks.study.Figures.code;
import static org.paradiam.benchmarks.study.Figures.line;
import static org.paradiam.benchmarks.study.Figures.table;
import static org.paradiam.benchmarks.study.Figures.twoDigits;
import static org.paradiam.benchmarks.study.Figures.where;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoublePredicate;
import org.apache.commons.math3.stat.StatUtils;

/** What the parameter adds to the bounds: each pruned variant beside its control. */
final class Controls {
  private Controls() {}

  static String finding(List<Row> survey) {
    List<Row> variants =
        where(survey, row -> row.has("kind", "pruned") || row.has("kind", "control"));
    return table(
        List.of(
            "Pruned variant",
            "Problem",
            "Networks",
            "Same work as its control",
            "Half or less",
            "Double or more",
            "Time over its control"),
        byAlgorithm(variants).stream().map(Controls::compare).toList());
  }

  /** Only networks on which both finished count, since the work of a time-out is not known. */
  private static String compare(List<Row> rows) {
    Map<String, Row> controls =
        where(rows, row -> row.finished() && row.has("kind", "control")).stream()
            .collect(toMap(Row::graph, row -> row));
    List<Row> pruned =
        where(
            rows,
            row ->
                row.finished() && row.has("kind", "pruned") && controls.containsKey(row.graph()));
    double[] work = ratios(pruned, controls, "edges_scanned");
    return line(
        code(rows.get(0).algorithm()),
        rows.get(0).problem(),
        pruned.size(),
        count(work, ratio -> ratio == 1),
        count(work, ratio -> ratio <= 0.5),
        count(work, ratio -> ratio >= 2),
        twoDigits(StatUtils.geometricMean(ratios(pruned, controls, "seconds"))) + "×");
  }

  private static double[] ratios(List<Row> pruned, Map<String, Row> controls, String column) {
    return pruned.stream()
        .mapToDouble(
            row -> {
              double own = row.number(column);
              double control = Objects.requireNonNull(controls.get(row.graph())).number(column);
              // Both counts may be 0.
              return own == control ? 1 : own / control;
            })
        .toArray();
  }

  private static long count(double[] ratios, DoublePredicate holds) {
    return Arrays.stream(ratios).filter(holds).count();
  }
}
