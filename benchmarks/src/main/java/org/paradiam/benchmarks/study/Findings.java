package org.paradiam.benchmarks.study;

import static org.paradiam.benchmarks.study.Figures.groups;
import static org.paradiam.benchmarks.study.Figures.line;
import static org.paradiam.benchmarks.study.Figures.table;
import static org.paradiam.benchmarks.study.Figures.time;
import static org.paradiam.benchmarks.study.Figures.where;
import static org.paradiam.benchmarks.study.Figures.whole;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Prints every sentence and table of {@code results/README.md} that holds a measured number. Its
 * argument is the folder with the tables of races.
 */
final class Findings {
  private static final List<String> PARTS =
      List.of(
          "survey", "confirm", "crossovers", "confirm-crossovers", "large", "expanders", "sets");

  private final Path tables;
  private final Map<String, List<Row>> byTable = new HashMap<>();

  Findings(Path tables) {
    this.tables = tables;
  }

  public static void main(String[] args) {
    new PrintStream(System.out, true, StandardCharsets.UTF_8)
        .println(String.join("\n\n", new Findings(Path.of(args[0])).all()));
  }

  List<String> all() {
    List<Row> survey = read("survey");
    List<String> all = new ArrayList<>(new Networks(survey, wins("confirm")).findings());
    all.add(Controls.finding(survey));
    all.add(new Crossovers(read("crossovers"), wins("confirm-crossovers")).finding());
    all.add(new Approximations(read("large")).finding());
    all.add(expanders());
    all.add(new Approximations(read("sets")).finding());
    all.add(
        table(
            List.of("Part", "Graphs", "Cells", "Met a limit", "Wrong or failed", "Unchecked"),
            PARTS.stream().map(this::part).toList()));
    return all;
  }

  private List<Row> read(String table) {
    return byTable.computeIfAbsent(table, name -> Row.read(tables, name));
  }

  private Wins wins(String secondRun) {
    return new Wins(read(secondRun), read(secondRun + "-auto"));
  }

  private String expanders() {
    return table(
        List.of("Graph", "Fastest exact", "`rv`"),
        groups(read("expanders"), Row::graph).stream()
            .map(
                race ->
                    line(
                        Figures.code(race.get(0).graph()),
                        fastest(race, row -> !row.has("algorithm", "rv")),
                        fastest(race, row -> row.has("algorithm", "rv"))))
            .toList());
  }

  private static String fastest(List<Row> race, Predicate<Row> among) {
    List<Row> rows = where(race, among);
    return (rows.stream().anyMatch(Row::finished) ? "" : "> ")
        + time(rows.stream().mapToDouble(Row::seconds).min().orElseThrow());
  }

  private String part(String name) {
    List<Row> rows = read(name);
    return line(
        Figures.code(name),
        groups(rows, Row::graph).size(),
        whole(rows.size()),
        count(rows, "timeout", "memory", "skipped"),
        count(rows, "wrong", "error"),
        where(rows, row -> row.finished() && row.has("checked_by", "nothing")).size());
  }

  private static long count(List<Row> rows, String... statuses) {
    return Stream.of(statuses)
        .mapToLong(one -> where(rows, row -> row.has("status", one)).size())
        .sum();
  }
}
