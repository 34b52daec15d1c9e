package org.paradiam.harness.report.internal.sections;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.csv.CSVPrinter;
import org.paradiam.harness.report.internal.model.Duel;
import org.paradiam.harness.report.internal.model.Entry;
import org.paradiam.harness.report.internal.model.Metric;
import org.paradiam.harness.report.internal.model.Race;
import org.paradiam.harness.report.internal.model.Role;
import org.paradiam.harness.report.internal.model.Study;
import org.paradiam.harness.report.internal.model.StudyGraph;
import org.paradiam.harness.report.internal.model.Verdict;
import org.paradiam.harness.store.Cell;
import org.paradiam.harness.store.Csv;
import org.paradiam.harness.store.Status;

/** Every verdict as a row of CSV, from which a reader can recompute the report's headlines. */
public final class RacesCsv {
  /** An entry, and its duel with the first kind of rival that it met. */
  private record Line(Entry entry, Optional<Duel> duel) {
    Cell cell() {
      return entry.row().cell();
    }

    StudyGraph graph() {
      return entry.race().graph();
    }

    String rival(Function<Entry, String> field) {
      return duel.map(Duel::rival).map(field).orElse("");
    }
  }

  private RacesCsv() {}

  public static String of(Study study) throws IOException {
    Map<String, Function<Line, Object>> columns = columns();
    StringBuilder text = new StringBuilder();
    CSVPrinter csv = new CSVPrinter(text, Csv.FORMAT);
    csv.printRecord(columns.keySet());
    for (Race race : study.races()) {
      for (Entry entry : race.competing(Role.ALL)) {
        Line line =
            new Line(
                entry,
                study.selection().rivals().stream()
                    .flatMap(kind -> entry.against(kind).stream())
                    .findFirst());
        csv.printRecord(
            columns.values().stream()
                .map(column -> Csv.text(column.apply(line).toString()))
                .toList());
      }
    }
    return text.toString();
  }

  private static Map<String, Function<Line, Object>> columns() {
    Map<String, Function<Line, Object>> columns = new LinkedHashMap<>();
    columns.put("graph", line -> line.cell().graph());
    columns.put("problem", line -> line.cell().problem());
    columns.put("algorithm", line -> line.cell().algorithm());
    columns.put("options", line -> line.cell().optionsText());
    columns.put("seconds", line -> value(line.entry.by(Metric.TIME)));
    columns.put("fork_seconds", line -> forks(line.entry));
    columns.put("rival", line -> line.rival(rival -> rival.contestant().setting()));
    // Over a time-out the ratio is only a bound, which the limit gives.
    columns.put(
        "ratio",
        line ->
            Csv.number(
                line.duel.filter(duel -> duel.rival().finished()).map(Duel::ratio).orElse(null)));
    columns.put("verdict", line -> verdict(line.duel));
    columns.put("status", line -> line.entry.row().status().id());
    columns.put("kind", line -> kind(line.entry));
    columns.put("name", line -> line.entry.name());
    columns.put("rival_status", line -> line.rival(rival -> rival.row().status().id()));
    columns.put("rival_kind", line -> line.rival(RacesCsv::kind));
    columns.put("metric", line -> line.entry.metric().column());
    columns.put("value", line -> value(line.entry));
    columns.put("rival_value", line -> line.rival(RacesCsv::value));
    columns.put("limit_seconds", line -> Csv.number(line.entry.race().rule().limitSeconds()));
    columns.put("k", line -> Csv.number(line.entry.k()));
    columns.put("sets", line -> line.cell().sets());
    columns.put("threads", line -> line.cell().threads());
    columns.put("folder", line -> line.entry.race().folder());
    columns.put("n", line -> line.graph().n());
    columns.put("m", line -> line.graph().shape().m());
    columns.put("domain", line -> line.graph().domain());
    columns.put("source", line -> line.graph().source());
    columns.put("error", line -> Csv.number(line.entry.row().error()));
    columns.put("edges_scanned", line -> value(line.entry.by(Metric.ARCS)));
    columns.put("checked_by", line -> Strings.nullToEmpty(line.entry.row().checkedBy()));
    return columns;
  }

  private static String value(Entry entry) {
    return Csv.number(entry.valueOrInfinity());
  }

  /** The median of each fork, with a space between the forks and a semicolon between the seeds. */
  private static String forks(Entry entry) {
    return entry.rows().stream()
        .filter(row -> row.status() == Status.OK)
        .map(
            row ->
                Arrays.stream(Metric.TIME.values(row)).mapToObj(Csv::number).collect(joining(" ")))
        .collect(joining(";"));
  }

  private static String kind(Entry entry) {
    return Ascii.toLowerCase(entry.contestant().role().name());
  }

  /** Two time-outs tie. Any other open duel compared nothing, like a race without a rival. */
  private static String verdict(Optional<Duel> duel) {
    return duel.filter(one -> one.verdict() != Verdict.OPEN || one.entry().opposes())
        .map(Duel::verdict)
        .map(verdict -> verdict == Verdict.OPEN ? "tie" : Ascii.toLowerCase(verdict.name()))
        .orElse("unopposed");
  }
}
