package org.paradiam.harness.cli.internal.graphs;

import java.util.Arrays;
import java.util.Optional;
import org.paradiam.algorithms.Measure;
import org.paradiam.parameters.ParameterValue;

/**
 * The kinds of graph on which a paper's algorithm usually found the diameter sooner than every
 * published rival, in the study in {@code results/}. {@code RegimeTest} holds the limits against
 * the study's races.
 */
enum Regime {
  NEARLY_A_TREE(
      "fpt-feedback-edge", "feedback_edge_number", "most graphs that are so nearly a tree") {
    /** Networks are mostly won up to k = 16, and on planted graphs the limit grows with n. */
    @Override
    boolean admits(int n, double k) {
      return k == 0 || (n >= 1000 && k <= Math.max(16, n / 1000));
    }
  },
  NEARLY_A_CLIQUE(
      "fpt-clique", "distance_to_clique", "generated graphs that are so nearly a clique") {
    @Override
    boolean admits(int n, double k) {
      return n >= 1000 && k <= 64;
    }
  },
  NARROW_RING("fpt-treewidth", "treewidth", "generated rings that are so long and narrow") {
    @Override
    boolean admits(int n, double k) {
      return n >= 10_000 && k <= 10;
    }

    /** A centre or a small diameter lets the rivals bound all distances in a few searches. */
    @Override
    boolean fitsShapeOf(Description graph, int n) {
      Double diameter = graph.value(Measure.DIAMETER);
      Double radius = graph.value(Measure.RADIUS);
      return diameter != null
          && radius != null
          && radius >= 0.9 * diameter
          && diameter >= Math.sqrt(n);
    }
  };

  final String algorithm;
  final String parameter;

  /** Where the study saw it win. */
  final String evidence;

  Regime(String algorithm, String parameter, String evidence) {
    this.algorithm = algorithm;
    this.parameter = parameter;
    this.evidence = evidence;
  }

  /** The first regime that a graph with n vertices is known to be in. */
  static Optional<Regime> of(Description graph, int n) {
    return Arrays.stream(values())
        .filter(regime -> regime.fitsShapeOf(graph, n))
        .filter(
            regime ->
                graph
                    .parameter(regime.parameter)
                    .map(ParameterValue::value)
                    .filter(k -> regime.admits(n, k))
                    .isPresent())
        .findFirst();
  }

  /** Whether the parameter k is small enough for a graph with n vertices. */
  abstract boolean admits(int n, double k);

  boolean fitsShapeOf(Description graph, int n) {
    return true;
  }
}
