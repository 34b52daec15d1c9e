package org.paradiam.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.paradiam.algorithms.Algorithm;
import org.paradiam.algorithms.Algorithms;
import org.paradiam.algorithms.Context;
import org.paradiam.algorithms.Family;
import org.paradiam.algorithms.Measure;
import org.paradiam.algorithms.Problem;
import org.paradiam.algorithms.Solver;
import org.paradiam.algorithms.Statement;
import org.paradiam.algorithms.Variant;
import org.paradiam.graph.Graph;
import org.paradiam.graph.GraphBuilder;
import org.paradiam.graph.VertexSet;
import org.paradiam.graph.generate.Generators;

/**
 * Fits the exponent of n in each algorithm's edges scanned, beside that of its stated running time
 * on the same graphs. It counts work, so a busy machine changes nothing. Prints Markdown tables,
 * and exits with 1 if any work grows faster than stated. Arguments: algorithm ids.
 */
public final class GrowthBenchmark {
  /** At these sizes a factor of log n adds about 0.13 to an exponent; this allows for two. */
  private static final double ALLOWANCE = 0.26;

  private static final int[] SIZES = {1024, 2048, 4096, 8192};

  /**
   * A search of a smaller thick ring never goes bottom-up, and that change would be fitted as
   * growth.
   */
  private static final int[] DENSE_SIZES = {512, 1024, 1536, 2048};

  /**
   * The cycles for the practical algorithms. On a shorter one a batch of ifecc still saves half of
   * the arcs, and the loss of that discount would be fitted as growth.
   */
  private static final int[] LONG_CYCLES = {2048, 4096, 8192, 16_384};

  private static final int[] LARGE_SIZES = {16_384, 32_768, 65_536, 131_072};

  /** Below these sizes, ties let pruning stop well short of its O(k) searches. */
  private static final int[] HUGE_SIZES = {131_072, 262_144, 524_288, 1_048_576};

  /** The graphs of each size for an FPT algorithm. What pruning saves differs much between them. */
  private static final int SEEDS = 8;

  /** A generator's call in which a parameter stays fixed, and the values of n for it. */
  private record FixedParameter(String call, int[] sizes) {}

  private static final Map<String, FixedParameter> FIXED_PARAMETER =
      Map.of(
          "feedback_edge_number", new FixedParameter("tree-plus-edges k=10 window=1", HUGE_SIZES),
          "distance_to_clique", new FixedParameter("clique-plus-vertices k=10", DENSE_SIZES),
          "distance_to_cograph", new FixedParameter("cograph-plus-vertices k=4", LARGE_SIZES),
          "h_index", new FixedParameter("hubs k=4 shape=ring", LARGE_SIZES),
          "degeneracy", new FixedParameter("degenerate k=4", SIZES),
          "max_degree", new FixedParameter("random-regular degree=4", SIZES),
          "distance_to_interval",
              new FixedParameter("interval-plus-vertices k=4 shape=ring", SIZES),
          "treewidth", new FixedParameter("partial-k-tree k=3 window=4 shape=ring", LARGE_SIZES));

  private record Fit(double stated, double fitted) {
    boolean agrees() {
      return fitted <= stated + ALLOWANCE;
    }

    String cells() {
      return String.format(
          Locale.ROOT, "%.2f | %.2f%s", stated, fitted, agrees() ? "" : " (too steep)");
    }
  }

  private record Instance(Problem problem, double diameter) {}

  private GrowthBenchmark() {}

  public static void main(String[] args) {
    Algorithms known = Algorithms.installed();
    List<Algorithm> chosen =
        args.length == 0 ? known.all() : Arrays.stream(args).map(known::named).toList();
    List<Instance> sparse = grow(SIZES, n -> ring(n, 1));
    List<Instance> longer = grow(LONG_CYCLES, n -> ring(n, 1));
    List<Instance> dense = grow(DENSE_SIZES, n -> ring(n, n / 16));
    List<Fit> fits = new ArrayList<>();
    System.out.println("| id | time | cycle: stated | fitted | thick ring: stated | fitted |");
    System.out.println("|---|---|--:|--:|--:|--:|");
    for (Algorithm algorithm : chosen) {
      Family family = algorithm.statement().family();
      Problem cycle = withSets(sparse.get(0).problem, algorithm.statement());
      if (family != Family.FPT
          && family != Family.PEER
          && Solver.refusal(algorithm, cycle.with(measures(algorithm.statement()).get(0)))
              .isEmpty()) {
        List<Instance> cycles = family == Family.PRACTICAL ? longer : sparse;
        List<Fit> both = List.of(fit(algorithm, cycles), fit(algorithm, dense));
        print(algorithm, both.get(0).cells() + " | " + both.get(1).cells());
        fits.addAll(both);
      }
    }
    System.out.println("\n| id | time | graphs | stated | fitted |\n|---|---|---|--:|--:|");
    for (Algorithm algorithm : chosen) {
      if (algorithm.statement().family() == Family.FPT) {
        FixedParameter planted =
            Objects.requireNonNull(
                FIXED_PARAMETER.get(algorithm.statement().parameter().orElseThrow()));
        List<Instance> instances = new ArrayList<>();
        for (int seed = 1; seed <= SEEDS; seed++) {
          String call = planted.call + " seed=" + seed;
          instances.addAll(grow(planted.sizes, n -> Generators.generate(call + " n=" + n).graph()));
        }
        Fit fit = fit(algorithm, instances);
        print(algorithm, "`" + planted.call + "` | " + fit.cells());
        fits.add(fit);
      }
    }
    System.exit(fits.stream().allMatch(Fit::agrees) ? 0 : 1);
  }

  private static void print(Algorithm algorithm, String cells) {
    Statement statement = algorithm.statement();
    System.out.println("| `" + statement.id() + "` | `" + statement.time() + "` | " + cells + " |");
  }

  private static List<Instance> grow(int[] sizes, IntFunction<Graph> family) {
    Algorithm sweep = Algorithms.installed().named("double-sweep");
    return Arrays.stream(sizes)
        .mapToObj(n -> Problem.of(Measure.DIAMETER, family.apply(n)))
        .map(
            problem ->
                new Instance(problem, Solver.solve(sweep, problem, Context.defaults()).value()))
        .toList();
  }

  /**
   * A cycle with each vertex joined to the next few. All eccentricities are equal, so no bound
   * prunes and the double sweep finds the diameter.
   *
   * <p>The sparse graphs are plain cycles, on which a batch of searches shares almost nothing at
   * any size. On a grid it shares much at first and less as the diameter grows, and that fading
   * discount would be fitted as growth.
   */
  private static Graph ring(int n, int width) {
    GraphBuilder builder = Graph.builder(false, false);
    for (int v = 0; v < n; v++) {
      for (int step = 1; step <= width; step++) {
        builder.edge(v, (v + step) % n);
      }
    }
    return builder.build();
  }

  private static Fit fit(Algorithm algorithm, List<Instance> instances) {
    Statement statement = algorithm.statement();
    ToDoubleFunction<StatedTimes.Size> time = StatedTimes.of(statement.time());
    SimpleRegression stated = new SimpleRegression();
    SimpleRegression counted = new SimpleRegression();
    for (Instance instance : instances) {
      Context context = Context.defaults();
      for (Measure measure : measures(statement)) {
        Solver.solve(algorithm, withSets(instance.problem.with(measure), statement), context);
      }
      Graph graph = instance.problem.graph();
      int n = graph.vertexCount();
      StatedTimes.Size size =
          new StatedTimes.Size(
              n,
              (double) graph.edgeCount(),
              instance.diameter,
              Math.max(1, context.parameterValue().orElse(1)));
      stated.addData(Math.log(n), Math.log(time.applyAsDouble(size)));
      counted.addData(Math.log(n), Math.log((double) context.work().edgesScanned()));
    }
    return new Fit(stated.getSlope(), counted.getSlope());
  }

  /** An exact algorithm's first measure, and all those of an approximation. */
  private static List<Measure> measures(Statement statement) {
    List<Measure> all = List.copyOf(statement.measures());
    return statement.exact() ? all.subList(0, 1) : all;
  }

  /** An algorithm that is made for sets gets the first half of the vertices. */
  private static Problem withSets(Problem problem, Statement statement) {
    int n = problem.graph().vertexCount();
    VertexSet half = VertexSet.where(n, v -> v < n / 2);
    Set<Variant> variants = statement.variants();
    if (variants.contains(Variant.PLAIN)
        || (statement.exact() && statement.family() != Family.REDUCTION)) {
      return problem;
    }
    return variants.contains(Variant.SUBSET) ? problem.subset(half) : problem.bichromatic(half);
  }
}
