package org.paradiam.harness.cli.internal.graphs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.paradiam.algorithms.Measure;
import org.paradiam.harness.cli.internal.graphs.Description.Parsed;
import org.paradiam.harness.cli.internal.graphs.Description.Solved;
import org.paradiam.harness.internal.output.Phrases;
import org.paradiam.harness.store.Csv;
import org.paradiam.parameters.ParameterValue;

/**
 * Says whether an FPT algorithm is expected to win on a graph, which derives from the study, and
 * what makes its diameter easy or hard, which derives from the work that {@code auto} really did.
 */
record Assessment(Description graph, Parsed reading) {
  /** Real networks take 3 in the median and under 30 at most, and an expander takes hundreds. */
  private static final int MOST_PASSES_IF_EASY = 30;

  /** A count of vertices is called few if it is at most this share of them. */
  private static final double FEW = 0.1;

  List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    if (!graph.parameters().isEmpty()) {
      sentences.add(advice());
    }
    Solved diameter = graph.measures().get(Measure.DIAMETER);
    if (diameter != null && reading.arcs() > 0) {
      sentences.add(difficulty(diameter));
    }
    return sentences;
  }

  private String advice() {
    if (!reading.features().isEmpty()) {
      return "The study covers only connected graphs without directions or weights; 'paradiam run' shows whether an FPT algorithm wins here.";
    }
    return Regime.of(graph, reading.n())
        .map(
            regime ->
                regime.algorithm
                    + " is expected to beat the published algorithms here, though perhaps not auto: in the study it won on "
                    + regime.evidence
                    + ".")
        .orElse(
            "By these parameters and the study, no FPT algorithm is expected to win here, so use auto.");
  }

  private String difficulty(Solved diameter) {
    if (diameter.value() == null) {
      return "The diameter was too hard for auto within the time limit" + whyHard() + ".";
    }
    double passes = (double) diameter.arcsScanned() / reading.arcs();
    String work =
        ": auto did the work of "
            + Phrases.count(Math.max(1, Math.round(passes)), "scan")
            + " of all edges";
    return passes <= MOST_PASSES_IF_EASY
        ? "The diameter is easy" + work + whyEasy() + "."
        : "The diameter is hard" + work + whyHard() + ".";
  }

  private String whyEasy() {
    return count("fringe_size", true)
        .map(
            count ->
                ", as any path longer than the first estimate would end in the fringe, which holds "
                    + count)
        .or(
            () ->
                count("certificate_size", true)
                    .map(count -> ", and searches from only " + count + " bound every distance"))
        .orElse("");
  }

  private String whyHard() {
    return count("fringe_size", false)
        .map(
            count ->
                ", as " + count + " lie far from the middle, and each search rules out few of them")
        .orElse("");
  }

  /** As in "3 of the 500 vertices", if the descriptor is known and is few or not, as asked. */
  private Optional<String> count(String descriptor, boolean few) {
    return graph
        .parameter(descriptor)
        .map(ParameterValue::value)
        .filter(count -> (count <= FEW * reading.n()) == few)
        .map(count -> Csv.number(count) + " of the " + reading.n() + " vertices");
  }
}
