package org.paradiam.benchmarks.study;

import static java.util.stream.Collectors.joining;
import static org.paradiam.benchmarks.study.Figures.groups;
import static org.paradiam.benchmarks.study.Figures.largest;
import static org.paradiam.benchmarks.study.Figures.where;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;

/**
 * Prints a suite that measures again each race which a paper's algorithm may have won. Its
 * arguments are the folder with the tables of races, and {@code survey} or {@code crossovers}.
 */
final class Candidates {
  /** The survey has too few forks for verdicts, so all that took up to this ratio may have won. */
  private static final double NEAR = 1.5;

  /** A rival is left out if it took more than this many times as long as the leaders. */
  private static final double FAR_BEHIND = 4;

  private static final String SUITE =
      """
      {
        "schema_version": 1,
        "name": "confirm",
        "description": "The races that a paper's algorithm may have won. results/run writes this file.",
        "timeout": 5,
        "memory": "4g",
        "profile": "survey",
        "forks": 10,
        "parameters": "none",
        "graphs": [
          %s
        ]
      }
      """;

  /** An entry of the suite's graphs. */
  private record Entry(String suite, String where, String problems, List<String> algorithms) {}

  private Candidates() {}

  public static void main(String[] args) {
    System.out.print(suite(Path.of(args[0]), args[1]));
  }

  static String suite(Path tables, String part) {
    boolean survey = part.equals("survey");
    Predicate<Row> mayHaveWon = row -> row.ofPaper() && (survey ? row.ratio() <= NEAR : row.won());
    String graphs = survey ? "networks.json" : part + ".json";
    Gson json = new GsonBuilder().disableHtmlEscaping().create();
    return SUITE.formatted(
        groups(Row.read(tables, part), Row::race).stream()
            .filter(race -> race.stream().anyMatch(mayHaveWon))
            .map(race -> json.toJson(entry(graphs, race, where(race, mayHaveWon))))
            .collect(joining(",\n    ")));
  }

  private static Entry entry(String graphs, List<Row> race, List<Row> candidates) {
    Row first = candidates.get(0);
    double leaders =
        Math.max(
            largest(candidates, Row::seconds),
            first.has("rival_status", "ok") ? first.rivalSeconds() : 0);
    List<Row> again =
        where(
            race,
            row ->
                candidates.contains(row)
                    || row.has("kind", "auto")
                    || first.has("rival", row.algorithm())
                    || (row.has("kind", "practical") && row.seconds() <= FAR_BEHIND * leaders));
    return new Entry(
        graphs,
        "graph=" + first.graph(),
        first.problem(),
        again.stream().map(Row::algorithm).toList());
  }
}
