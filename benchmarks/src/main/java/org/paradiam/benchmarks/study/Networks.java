package org.paradiam.benchmarks.study;

import static org.paradiam.benchmarks.study.Figures.byAlgorithm;
import static org.paradiam.benchmarks.study.Figures.code;
import static org.paradiam.benchmarks.study.Figures.groups;
import static org.paradiam.benchmarks.study.Figures.largest;
import static org.paradiam.benchmarks.study.Figures.line;
import static org.paradiam.benchmarks.study.Figures.median;
import static org.paradiam.benchmarks.study.Figures.share;
import static org.paradiam.benchmarks.study.Figures.table;
import static org.paradiam.benchmarks.study.Figures.time;
import static org.paradiam.benchmarks.study.Figures.twoDigits;
import static org.paradiam.benchmarks.study.Figures.where;
import static org.paradiam.benchmarks.study.Figures.whole;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/**
 * What the papers' algorithms do on real networks. Only a win in the second, careful run counts.
 * The survey gives the races, and the figures over all of them.
 */
final class Networks {
  private static final List<String> PROBLEMS = List.of("diameter", "eccentricities");
  private static final String FEEDBACK = "fpt-feedback-edge";
  private static final int SMALL_K = 16;
  private static final int LARGE_N = 1000;

  /** The feedback edge numbers up to this one are those that the suite wide lacks. */
  private static final int GAP_K = 71;

  /** The papers' algorithms in the survey. */
  private final List<Row> surveyed;

  private final Wins wins;

  Networks(List<Row> survey, Wins wins) {
    this.surveyed = where(survey, Row::ofPaper);
    this.wins = wins;
  }

  List<String> findings() {
    return List.of(
        "For the diameter, one of the papers' FPT algorithms beats every published rival on %d of %d networks, and %d of those are trees."
            .formatted(
                networks(wins.all(), "diameter", row -> true),
                networks(surveyed, "diameter", row -> true),
                networks(wins.all(), "diameter", row -> row.number("m") < row.number("n"))),
        "For all eccentricities, one does so on %d."
            .formatted(networks(wins.all(), "eccentricities", row -> true)),
        "The median win saves %s, and the largest %s."
            .formatted(
                time(median(wins.all(), Networks::saved)),
                time(largest(wins.all(), Networks::saved))),
        "They also beat `auto` on %d networks for the diameter, and on %d for all eccentricities."
            .formatted(
                networks(wins.all(), "diameter", wins::includeOverAuto),
                networks(wins.all(), "eccentricities", wins::includeOverAuto)),
        regimes(),
        feedbackEdges(),
        thresholds(),
        "No confirmed win had taken over %s times its rival's time in the survey."
            .formatted(twoDigits(largest(where(surveyed, wins::include), Row::ratio))));
  }

  private static double saved(Row row) {
    return row.rivalSeconds() - row.seconds();
  }

  private static long networks(List<Row> rows, String problem, Predicate<Row> holds) {
    return where(rows, holds.and(row -> row.has("problem", problem))).stream()
        .map(Row::graph)
        .distinct()
        .count();
  }

  private String regimes() {
    return table(
        List.of(
            "Algorithm",
            "Problem",
            "k ≤ " + SMALL_K + " on",
            "Wins on",
            "Largest k won",
            "Median lead of a win",
            "Median time over the best rival"),
        byAlgorithm(surveyed).stream().map(this::regime).toList());
  }

  private String regime(List<Row> races) {
    Row any = races.get(0);
    List<Row> own = wins.among(races);
    return line(
        code(any.algorithm()),
        any.problem(),
        share(races, row -> row.k() <= SMALL_K),
        own.size(),
        own.isEmpty() ? "" : whole(largest(own, Row::k)),
        own.isEmpty() ? "" : twoDigits(1 / median(own, Row::ratio)) + "×",
        twoDigits(median(races, Row::ratio)) + "×");
  }

  /** The wins of fpt-feedback-edge by the size of the network and of its parameter. */
  private String feedbackEdges() {
    List<String> lines = new ArrayList<>();
    int from = 0;
    for (int to : new int[] {0, SMALL_K, GAP_K, Integer.MAX_VALUE}) {
      int least = from;
      List<String> cells = new ArrayList<>();
      cells.add(to == 0 ? "0" : to == Integer.MAX_VALUE ? from + " or more" : from + " to " + to);
      for (boolean large : new boolean[] {true, false}) {
        for (String problem : PROBLEMS) {
          List<Row> races = feedbackRaces(problem, large);
          cells.add(share(where(races, row -> least <= row.k() && row.k() <= to), wins::include));
        }
      }
      lines.add(line(cells.toArray()));
      from = to + 1;
    }
    return table(
        List.of(
            "Feedback edge number",
            "Diameter, n ≥ " + whole(LARGE_N),
            "Eccentricities, n ≥ " + whole(LARGE_N),
            "Diameter, smaller",
            "Eccentricities, smaller"),
        lines);
  }

  private List<Row> feedbackRaces(String problem, boolean large) {
    return where(
        surveyed,
        row ->
            row.has("algorithm", FEEDBACK)
                && row.has("problem", problem)
                && (row.number("n") >= LARGE_N) == large);
  }

  /** Each network is judged by the threshold that the other sources give. */
  private String thresholds() {
    List<Row> races = feedbackRaces("diameter", true);
    List<Row> within = new ArrayList<>();
    List<Row> above = new ArrayList<>();
    for (List<Row> heldOut : groups(races, row -> row.text("source"))) {
      double limit = threshold(where(races, row -> !heldOut.contains(row)));
      heldOut.forEach(row -> (row.k() <= limit ? within : above).add(row));
    }
    return "For the diameter from %s vertices, the best threshold is k ≤ %s. With each source held out of that choice in turn, the algorithm wins on %s networks within the threshold, and on %s above it."
        .formatted(
            whole(LARGE_N),
            whole(threshold(races)),
            share(within, wins::include),
            share(above, wins::include));
  }

  /** The least k up to which the wins most outnumber the other races; -1 if they never do. */
  private double threshold(List<Row> races) {
    double best = -1;
    int bestSurplus = 0;
    int surplus = 0;
    for (List<Row> equal :
        groups(races.stream().sorted(Comparator.comparingDouble(Row::k)).toList(), Row::k)) {
      surplus += 2 * where(equal, wins::include).size() - equal.size();
      if (surplus > bestSurplus) {
        bestSurplus = surplus;
        best = equal.get(0).k();
      }
    }
    return best;
  }
}
