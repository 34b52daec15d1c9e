package org.paradiam.benchmarks.study;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.paradiam.benchmarks.study.Figures.code;
import static org.paradiam.benchmarks.study.Figures.groups;
import static org.paradiam.benchmarks.study.Figures.largest;
import static org.paradiam.benchmarks.study.Figures.line;
import static org.paradiam.benchmarks.study.Figures.table;
import static org.paradiam.benchmarks.study.Figures.twoDigits;
import static org.paradiam.benchmarks.study.Figures.where;
import static org.paradiam.benchmarks.study.Figures.whole;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** The largest k at which each paper's algorithm wins on planted graphs, for each size. */
final class Crossovers {
  /** The papers' algorithms in the sweeps, by ascending size within each. */
  private final List<Row> swept;

  /** Their wins over the published rivals that held in the second run. */
  private final List<Row> wins;

  private final Set<List<String>> won;
  private final Set<List<String>> wonOverAuto;

  Crossovers(List<Row> sweeps, List<Row> confirm, List<Row> confirmAgainstAuto) {
    swept =
        where(sweeps, Row::ofPaper).stream()
            .sorted(
                Comparator.comparing(Row::problem)
                    .thenComparing(Row::algorithm)
                    .thenComparingDouble(row -> row.number("n")))
            .toList();
    wins = where(confirm, row -> row.ofPaper() && row.won());
    won = wins.stream().map(Row::cell).collect(toSet());
    wonOverAuto =
        where(confirmAgainstAuto, row -> row.won() && won.contains(row.cell())).stream()
            .map(Row::cell)
            .collect(toSet());
  }

  String finding() {
    return table(
        List.of(
            "Algorithm", "Problem", "n", "Largest k won", "Also against `auto`", "Largest lead"),
        groups(swept, row -> List.of(row.problem(), row.algorithm())).stream()
            .map(this::sweeps)
            .toList());
  }

  private String sweeps(List<Row> rows) {
    Row any = rows.get(0);
    Set<List<String>> cells = rows.stream().map(Row::cell).collect(toSet());
    List<Row> own = where(wins, row -> cells.contains(row.cell()));
    return line(
        code(any.algorithm()),
        any.problem(),
        bySize(rows, sweep -> whole(sweep.get(0).number("n"))),
        bySize(rows, sweep -> lastWin(sweep, row -> won.contains(row.cell()))),
        bySize(rows, sweep -> lastWin(sweep, row -> wonOverAuto.contains(row.cell()))),
        own.isEmpty() ? "" : largestLead(own));
  }

  private static String bySize(List<Row> rows, Function<List<Row>, String> figure) {
    return groups(rows, row -> row.number("n")).stream().map(figure).collect(joining(" / "));
  }

  /** A plus says that no larger k was tried, or none on which a rival finished. */
  private static String lastWin(List<Row> sweep, Predicate<Row> isWin) {
    List<Row> winners = where(sweep, isWin);
    if (winners.isEmpty()) {
      return "–";
    }
    double k = largest(winners, Row::k);
    boolean bounded =
        sweep.stream().anyMatch(row -> row.k() > k && (row.won() || row.has("rival_status", "ok")));
    return whole(k) + (bounded ? "" : "+");
  }

  /** A lead over a time-out is only a lower bound, so the largest is one if there is any such. */
  private static String largestLead(List<Row> wins) {
    boolean exact = wins.stream().allMatch(row -> row.has("rival_status", "ok"));
    return (exact ? "" : "≥ ") + twoDigits(largest(wins, row -> 1 / row.ratio())) + "×";
  }
}
