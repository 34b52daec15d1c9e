package org.paradiam.harness.report.internal.sections;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.paradiam.harness.internal.output.Phrases;
import org.paradiam.harness.report.internal.document.Axis;
import org.paradiam.harness.report.internal.document.Axis.Unit;
import org.paradiam.harness.report.internal.document.Chart;
import org.paradiam.harness.report.internal.document.ReportTable.Columns;
import org.paradiam.harness.report.internal.document.Section;
import org.paradiam.harness.report.internal.document.Section.Placement;
import org.paradiam.harness.report.internal.document.Series;
import org.paradiam.harness.report.internal.document.Series.Mark;
import org.paradiam.harness.report.internal.document.Series.Point;
import org.paradiam.harness.report.internal.model.Contestant;
import org.paradiam.harness.report.internal.model.Duel;
import org.paradiam.harness.report.internal.model.Entry;
import org.paradiam.harness.report.internal.model.Experiment;
import org.paradiam.harness.report.internal.model.Metric;
import org.paradiam.harness.report.internal.model.Race;
import org.paradiam.harness.report.internal.model.Rivals;
import org.paradiam.harness.report.internal.model.Study;

/** Below what value of its parameter does an algorithm win? Sweeps have a crossover instead. */
final class ThresholdSection {
  /** The finding has room for this many thresholds. The table has all. */
  private static final int THRESHOLDS_TOLD = 2;

  private final Sheet sheet;
  private final Experiment experiment;
  private final TuneTestSplit split;

  /** For each algorithm, kind of rival and metric; the algorithm with the most wins first. */
  private final List<Case> cases = new ArrayList<>();

  private record Case(
      Contestant contestant, Rivals rivals, Metric metric, Duels duels, Threshold threshold) {
    boolean given() {
      return metric.equals(Metric.PARAMETER_GIVEN);
    }
  }

  private ThresholdSection(Sheet sheet) {
    this.sheet = sheet;
    this.experiment = sheet.experiment();
    this.split = TuneTestSplit.of(experiment);
    for (Contestant contestant :
        Duels.parameterizedByWins(experiment.races(), experiment.reference())) {
      List<Entry> entries = contestant.entries(experiment.races());
      for (Rivals rivals : experiment.strongRivals()) {
        for (Metric metric : experiment.metric().andParameterGiven(entries)) {
          Duels duels = Duels.of(entries, rivals, metric).where(duel -> duel.entry().k() != null);
          if (!duels.isEmpty()) {
            cases.add(new Case(contestant, rivals, metric, duels, Threshold.of(duels, split)));
          }
        }
      }
    }
  }

  static Section of(Study study) {
    return Sheet.forEach(
        study,
        new Section(
            "Thresholds",
            "Below what threshold does an algorithm win?",
            "A threshold t is the rule that an FPT algorithm wins if its parameter k is at most t. It is chosen on some graphs and tested on the others."),
        sheet -> new ThresholdSection(sheet).fill());
  }

  private void fill() {
    List<Case> leading =
        Values.where(cases, one -> one.rivals == experiment.reference() && !one.given());
    if (leading.stream().noneMatch(one -> one.duels.decided())
        || !CrossoverSection.grids(experiment).isEmpty()) {
      return;
    }
    finding(Values.where(leading, one -> one.contestant.role() == experiment.leadingRole()));
    cases.forEach(
        one ->
            chart(
                one,
                leading.contains(one) && (one.threshold.exists() || one.equals(leading.get(0)))));
    sheet
        .table(
            Placement.MAIN,
            "thresholds",
            "Thresholds",
            "Each threshold is chosen on %s, as the one that is right most often there; a tie is not a win. The last three columns are for %s%s. \"Parameter given\" leaves out the time to find the parameter. An algorithm that never wins has no row."
                .formatted(
                    split.tuneWords(),
                    split.testWords(),
                    Values.when(
                        split.heldOut(),
                        ", where each network meets the threshold that is chosen without its source")),
            Values.where(cases, one -> !one.duels.wins().isEmpty()))
        .text("algorithm", one -> one.contestant.name())
        .text("against", one -> one.rivals.words + Values.when(one.given(), ", parameter given"))
        .figure(
            "threshold",
            one ->
                one.threshold.exists()
                    ? one.threshold
                        .limit()
                        .text(t -> t == Threshold.NONE ? "none" : Phrases.number(t))
                    : "none")
        .figure("won within", one -> one.threshold.within().won())
        .figure("share won within", one -> one.threshold.within().shareWon())
        .figure("won above", one -> one.threshold.above().won());
    byDomain(Values.where(leading, one -> one.threshold.exists()));
  }

  private void finding(List<Case> leading) {
    List<Case> found = Values.where(leading, one -> one.threshold.exists());
    if (found.isEmpty()) {
      sheet.finding(
          "Thresholds",
          "On %s, no FPT algorithm has a threshold below which it beats %s more often than not."
              .formatted(split.tuneWords(), experiment.fullWords(experiment.reference())));
      return;
    }
    List<String> rest =
        found.stream().skip(THRESHOLDS_TOLD).map(one -> one.contestant.name()).toList();
    sheet.finding(
        "Thresholds",
        found.stream().limit(THRESHOLDS_TOLD).map(this::sentence).collect(joining(" ")),
        Values.when(
            !rest.isEmpty(),
            Phrases.list(rest)
                + (rest.size() == 1 ? " has a threshold too." : " have thresholds too.")),
        Values.when(leading.size() > found.size(), "The other FPT algorithms have none."),
        Values.when(
            !split.heldOut(),
            "No graphs were held out, so this describes these graphs and predicts nothing."));
  }

  private String sentence(Case one) {
    String name = one.contestant.name();
    String rule = one.threshold.rule(one.contestant);
    Duels within = one.threshold.within();
    Duels above = one.threshold.above();
    if (!split.heldOut()) {
      return "%s wins on %s where %s%s."
          .formatted(
              name,
              within.won().text(),
              rule,
              Values.when(!above.isEmpty(), ", and on " + above.won().text() + " above that"));
    }
    String chosen = "On %s, %s wins where %s.".formatted(split.tuneWords(), name, rule);
    if (within.isEmpty()) {
      return chosen + " No other source's graph in " + split.testWords() + " tests that.";
    }
    return chosen
        + (one.threshold.holds()
                ? " On %s it wins %s such races, or %s%s."
                : " That does not hold on %s, where it wins %s such races, or %s%s.")
            .formatted(
                split.testWords(),
                within.won().text(),
                within.shareWon().text(),
                Values.when(!above.isEmpty(), ", and " + above.won().text() + " others"));
  }

  private void byDomain(List<Case> found) {
    Columns<Set<Race>> table =
        sheet.byDomain(
            Placement.DETAIL,
            "thresholds",
            "Thresholds by domain",
            "The races won within each threshold, on " + split.testWords() + ".",
            found.stream()
                .flatMap(one -> one.threshold.within().all().stream())
                .map(Duel::race)
                .toList());
    for (Case one : found) {
      table.figure(
          one.contestant.name(), races -> one.threshold.within().on(races::contains).won());
    }
  }

  private void chart(Case one, boolean main) {
    List<Series> series =
        Plots.byVerdict(
            one.duels,
            duel -> new Point(Threshold.k(duel), duel.ratio(), duel.race().description()));
    series.add(Series.guide("", Mark.HORIZONTAL, 1));
    if (one.threshold.exists()) {
      double limit = one.threshold.limit().value();
      series.add(Series.guide("threshold: k ≤ " + Phrases.number(limit), Mark.VERTICAL, limit));
    }
    int unknown =
        Duels.of(one.contestant.entries(experiment.races()), one.rivals).size() - one.duels.size();
    sheet
        .under("Algorithm", one.contestant.name())
        .under("Time", one.given() ? "parameter given" : "whole time")
        .chart(
            main ? Placement.MAIN : Placement.PAGE,
            new Chart(
                "threshold " + one.contestant.setting(),
                one.contestant.name() + " against " + experiment.fullWords(one.rivals),
                "One mark for each "
                    + experiment.group().noun
                    + ". Below the level line the FPT algorithm is ahead."
                    + Values.when(one.given(), " The time to find the parameter is left out.")
                    + Plots.unknownK(unknown)
                    + Plots.bounds(Stream.of(one.duels)),
                Plots.parameterAxis(one.contestant),
                Axis.log(one.metric.noun() + " over the rival's", Unit.RATIO),
                series));
  }
}
