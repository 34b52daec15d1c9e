package org.paradiam.harness.report.internal.sections;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.paradiam.harness.internal.output.Phrases;
import org.paradiam.harness.report.internal.model.Contestant;
import org.paradiam.harness.report.internal.model.Duel;

/**
 * The rule "the algorithm wins if its parameter is at most t", and how well it holds.
 *
 * <p>The threshold is the least t that makes the rule right on the most races of the tuning set. A
 * tie counts as not won. There is none if "it never wins" is right as often.
 *
 * <p>Networks of one source resemble each other, so a race that is held out is judged by the
 * threshold that the tuning set gives without that race's source.
 *
 * @param limit t, or {@link #NONE}
 * @param within the races of the test set whose parameter is at most their threshold
 * @param above its other races whose parameter is known
 */
record Threshold(Estimate limit, Duels within, Duels above) {
  static final double NONE = Double.NEGATIVE_INFINITY;

  static Threshold of(Duels all, TuneTestSplit split) {
    Duels known = all.where(duel -> duel.entry().k() != null);
    List<Duel> tune =
        known.on(split.tune()).all().stream()
            .sorted(Comparator.comparingDouble(Threshold::k))
            .toList();
    Estimate limit =
        tune.stream().anyMatch(Duel::won)
            ? new Bootstrap<>(tune, Threshold::source).of(weights -> choose(tune, weights))
            : new Estimate(NONE, NONE, NONE);
    Map<String, Double> bySource = new HashMap<>();
    Predicate<Duel> within =
        duel ->
            k(duel)
                <= (split.heldOut()
                    ? bySource.computeIfAbsent(source(duel), source -> chooseWithout(source, tune))
                    : limit.value());
    Duels test = known.on(split.test());
    return new Threshold(limit, test.where(within), test.where(within.negate()));
  }

  private static double chooseWithout(String source, List<Duel> races) {
    return choose(
        races, races.stream().mapToInt(duel -> source(duel).equals(source) ? 0 : 1).toArray());
  }

  /** The k up to which wins most outnumber the other verdicts. The races are sorted by k. */
  private static double choose(List<Duel> races, int[] weights) {
    double best = NONE;
    int bestSurplus = 0;
    int surplus = 0;
    for (int i = 0; i < races.size(); i++) {
      surplus += races.get(i).won() ? weights[i] : -weights[i];
      boolean lastOfItsK = i + 1 == races.size() || k(races.get(i + 1)) > k(races.get(i));
      if (lastOfItsK && surplus > bestSurplus) {
        bestSurplus = surplus;
        best = k(races.get(i));
      }
    }
    return best;
  }

  private static String source(Duel duel) {
    return duel.race().graph().source();
  }

  static double k(Duel duel) {
    return requireNonNull(duel.entry().k());
  }

  boolean exists() {
    return limit.value() != NONE;
  }

  /** Whether the algorithm wins most of the test races within the threshold. */
  boolean holds() {
    return 2 * within.wins().size() > within.size();
  }

  /** As in "the h-index is at most 4". */
  String rule(Contestant contestant) {
    return "the "
        + contestant.parameter()
        + " is "
        + (limit.value() == 0 ? "0" : "at most " + Phrases.number(limit.value()));
  }
}
