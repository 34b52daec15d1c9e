package org.paradiam.benchmarks.study;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import com.google.common.math.Quantiles;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** How the study groups and counts its rows, and writes the result. */
final class Figures {
  private Figures() {}

  static List<Row> where(Collection<Row> rows, Predicate<Row> holds) {
    return rows.stream().filter(holds).toList();
  }

  /** The rows with equal keys, in the order in which the keys first occur. */
  static List<List<Row>> groups(Collection<Row> rows, Function<Row, Object> key) {
    return List.copyOf(
        rows.stream().collect(groupingBy(key, LinkedHashMap::new, toList())).values());
  }

  /** The rows of each problem and algorithm, in the order of their names. */
  static List<List<Row>> byAlgorithm(Collection<Row> rows) {
    return groups(
        rows.stream()
            .sorted(Comparator.comparing(Row::problem).thenComparing(Row::algorithm))
            .toList(),
        row -> List.of(row.problem(), row.algorithm()));
  }

  static double median(Collection<Row> rows, ToDoubleFunction<Row> figure) {
    return Quantiles.median().compute(rows.stream().mapToDouble(figure).toArray());
  }

  static double largest(Collection<Row> rows, ToDoubleFunction<Row> figure) {
    return rows.stream().mapToDouble(figure).max().orElseThrow();
  }

  static String whole(double number) {
    return String.format(Locale.ROOT, "%,.0f", number);
  }

  /** As in "3 of 12". */
  static String share(List<Row> rows, Predicate<Row> holds) {
    return whole(where(rows, holds).size()) + " of " + whole(rows.size());
  }

  static String twoDigits(double number) {
    BigDecimal rounded = BigDecimal.valueOf(number).round(new MathContext(2));
    return rounded.doubleValue() >= 10 ? whole(rounded.doubleValue()) : rounded.toPlainString();
  }

  static String percent(double share) {
    return whole(100 * share) + "%";
  }

  static String time(double seconds) {
    return seconds < 1e-3
        ? twoDigits(seconds * 1e6) + " µs"
        : seconds < 1 ? twoDigits(seconds * 1e3) + " ms" : twoDigits(seconds) + " s";
  }

  static String code(String id) {
    return "`" + id + "`";
  }

  /** A line of a Markdown table. */
  static String line(Object... cells) {
    return Arrays.stream(cells).map(String::valueOf).collect(joining(" | ", "| ", " |"));
  }

  /** A Markdown table from its lines. */
  static String table(List<String> heading, List<String> lines) {
    return line(heading.toArray())
        + "\n|"
        + "---|".repeat(heading.size())
        + "\n"
        + String.join("\n", lines);
  }
}
