package org.paradiam.benchmarks.study;

import static java.util.stream.Collectors.joining;
import static org.paradiam.benchmarks.study.Figures.byAlgorithm;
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
import java.util.function.Function;
import java.util.function.Predicate;

/** The largest k at which each paper's algorithm wins on planted graphs, for each size. */
final class Crossovers {
  /** The papers' algorithms in the sweeps, by ascending size. */
  private final List<Row> swept;

  private final Wins wins;

  Crossovers(List<Row> sweeps, Wins wins) {
    this.swept =
        where(sweeps, Row::ofPaper).stream()
            .sorted(Comparator.comparingDouble(row -> row.number("n")))
            .toList();
    this.wins = wins;
  }

  String finding() {
    return table(
        List.of(
            "Algorithm", "Problem", "n", "Largest k won", "Also against `auto`", "Largest lead"),
        byAlgorithm(swept).stream().map(this::sweeps).toList());
  }

  private String sweeps(List<Row> rows) {
    Row any = rows.get(0);
    List<Row> own = wins.among(rows);
    return line(
        code(any.algorithm()),
        any.problem(),
        bySize(rows, sweep -> whole(sweep.get(0).number("n"))),
        bySize(rows, sweep -> lastWin(sweep, wins::include)),
        bySize(rows, sweep -> lastWin(sweep, wins::includeOverAuto)),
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
