package org.paradiam.harness.report.internal.sections;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.paradiam.harness.internal.output.Phrases;
import org.paradiam.harness.report.internal.document.Axis;
import org.paradiam.harness.report.internal.document.Chart;
import org.paradiam.harness.report.internal.document.Section;
import org.paradiam.harness.report.internal.document.Section.Placement;
import org.paradiam.harness.report.internal.model.Contestant;
import org.paradiam.harness.report.internal.model.Duel;
import org.paradiam.harness.report.internal.model.Entry;
import org.paradiam.harness.report.internal.model.Experiment;
import org.paradiam.harness.report.internal.model.Rivals;
import org.paradiam.harness.report.internal.model.Role;
import org.paradiam.harness.report.internal.model.Study;
import org.paradiam.harness.report.internal.model.Verdict;
import org.paradiam.harness.report.internal.sections.Duels.Figure;
import org.paradiam.harness.report.internal.sections.Plots.Lane;

/**
 * The answer of an experiment, in one sentence and one chart. That of the main experiment opens the
 * report, and the section holds the others.
 */
record OverviewSection(Experiment experiment) {

  static Section of(Study study) {
    return Sheet.forEach(
        study,
        new Section(
            "Other experiments",
            "The other experiments",
            "Results for different problems or kinds of graph are never pooled."),
        sheet -> {
          if (!sheet.experiment().main()) {
            OverviewSection overview = new OverviewSection(sheet.experiment());
            sheet.finding("Answer", overview.answer());
            overview.chart().ifPresent(chart -> sheet.chart(Placement.MAIN, chart));
          }
        });
  }

  String answer() {
    String opening =
        "For the "
            + experiment.task()
            + Values.when(
                !experiment.metric().timed(), ", judged by " + experiment.metric().noun());
    return opening + ", " + result() + ".";
  }

  private String result() {
    if (experiment.races().stream().allMatch(race -> race.standing().best().isEmpty())) {
      return "no exact algorithm finished on any " + experiment.group().noun;
    }
    List<List<Crossover>> grids =
        Values.where(
            CrossoverSection.grids(experiment),
            grid -> grid.get(0).contestant().role() == experiment.leadingRole());
    if (grids.size() == 1) {
      return CrossoverSection.sentence(grids.get(0), experiment);
    }
    Duels best = Duels.leading(experiment, experiment.reference());
    if (best.decided()) {
      return best.wins().isEmpty() ? withoutWins(best) : withWins(best);
    }
    return PairSection.leading(experiment)
        .map(PairSection.Pair::sentence)
        .orElse("no race has two exact algorithms with results to compare, so none has a winner");
  }

  private String withoutWins(Duels best) {
    int ties = best.count(Verdict.TIE);
    double median = Values.median(best.each(Duel::ratio));
    return "no %sFPT algorithm beats %s on %s%s%s"
        .formatted(
            Values.when(experiment.leadingRole() == Role.PRUNED, "pruned "),
            experiment.fullWords(experiment.reference()),
            anyOf(best.size()),
            Values.when(
                ties > 0,
                ", though one ties with it"
                    + Values.when(best.size() > 1, " on " + Phrases.number(ties))),
            Values.when(
                Double.isFinite(median),
                "; in the median, the best takes "
                    + best.median(Figure.RATIO).text()
                    + " the "
                    + experiment.metric().noun()));
  }

  private String withWins(Duels best) {
    Duels auto = Duels.leading(experiment, Rivals.AUTO);
    int winsOverAuto = auto.count(Verdict.WIN);
    return "%s FPT algorithm beats %s on %s of %s%s%s"
        .formatted(
            experiment.leadingRole() == Role.PRUNED ? "a pruned" : "an",
            experiment.fullWords(experiment.reference()),
            Phrases.number(best.count(Verdict.WIN)),
            experiment.count(best.size()),
            mostOften(best.count(Verdict.WIN)),
            Values.when(
                experiment.reference() == Rivals.PRACTICAL && !auto.isEmpty(),
                ", and beats "
                    + experiment.words(Rivals.AUTO)
                    + " on "
                    + (winsOverAuto == 0 ? "none" : Phrases.number(winsOverAuto))));
  }

  private String anyOf(int races) {
    return races == 1 ? "this " + experiment.group().noun : "any of " + experiment.count(races);
  }

  /** Names the algorithm with the most wins, and its threshold if that covers most of all wins. */
  private String mostOften(int allWins) {
    Contestant best = Duels.parameterizedByWins(experiment.races(), experiment.reference()).get(0);
    Duels duels = Duels.of(best.entries(experiment.races()), experiment.reference());
    Threshold threshold = Threshold.of(duels, TuneTestSplit.of(experiment));
    int within =
        duels
            .wins()
            .where(
                duel -> duel.entry().k() != null && Threshold.k(duel) <= threshold.limit().value())
            .size();
    if (threshold.holds() && 2 * within > allWins && allWins > 1) {
      return ", mostly " + best.name() + " where " + threshold.rule(best);
    }
    return (allWins == 1 ? ", namely " : ", most often ") + best.name();
  }

  /** Every exact algorithm against the reference, or else against the rival of the leading pair. */
  Optional<Chart> chart() {
    return chart(
            entry -> entry.against(experiment.reference()),
            experiment.words(experiment.reference()),
            experiment.members(experiment.reference()))
        .or(
            () ->
                PairSection.leading(experiment)
                    .flatMap(
                        pair ->
                            chart(
                                entry -> entry.against(pair.other()::equals),
                                pair.other().name(),
                                List.of())));
  }

  /** A lane for each algorithm that has a duel, the best first; empty if there is none. */
  private Optional<Chart> chart(
      Function<Entry, Optional<Duel>> duel, String rival, List<Contestant> members) {
    List<Lane> lanes = new ArrayList<>();
    boolean amongRivals = false;
    for (Contestant one : experiment.contestants(Role.EXACT)) {
      Duels duels =
          new Duels(
              one.entries(experiment.races()).stream()
                  .map(duel)
                  .flatMap(Optional::stream)
                  .toList());
      if (!duels.isEmpty()) {
        String wins = Phrases.count(duels.count(Verdict.WIN), "win");
        lanes.add(new Lane(one.name(), wins, one.role().words, Palette.of(one.role()), duels));
        amongRivals |= members.contains(one);
      }
    }
    lanes.sort(
        Comparator.comparingDouble(
            lane -> Values.median(lane.duels().each(one -> one.entry().slowdown()))));
    String remark =
        Plots.members(members)
            + Values.when(
                amongRivals,
                " Each of those is compared with the best of the other algorithms among them.");
    Axis axis = Plots.ratioAxis(experiment.metric(), rival);
    return lanes.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Plots.ratios("answer", "Every exact algorithm against " + rival, remark, axis, lanes));
  }
}
