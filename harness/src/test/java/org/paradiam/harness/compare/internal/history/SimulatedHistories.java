package org.paradiam.harness.compare.internal.history;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Maps;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.paradiam.harness.compare.Runs;
import org.paradiam.harness.compare.internal.Conditions;
import org.paradiam.harness.compare.internal.ForkTimes;
import org.paradiam.harness.store.Build;
import org.paradiam.harness.store.Cell;
import org.paradiam.harness.store.CodeVersion;
import org.paradiam.harness.store.Fork;
import org.paradiam.harness.store.Status;

/**
 * The error rates of the search for steps, on seeded histories of 100 commits. {@code main} prints
 * a table of them.
 */
record SimulatedHistories(Noise noise, int cells, int forks) {
  private static final int COMMITS = 100;
  private static final List<double[]> REAL = realForks();

  /** How the time of one fork is drawn. */
  enum Noise {
    /** From the forks of real runs, which differ by 15% to 20%. */
    REAL,
    /** Log-normal, with 3%. */
    QUIET,
    /** The same, and one fork in ten takes 1.4 times as long. */
    RARE_MODE,
    /** The same, and one fork in fifty takes up to three times as long. */
    SPIKES,
    /** Log-normal with 3%, on a machine whose own speed strays by 5% for some runs in a row. */
    WANDERING
  }

  private static List<double[]> realForks() {
    try {
      return Resources.readLines(
              Resources.getResource(SimulatedHistories.class, "real-forks.txt"), UTF_8)
          .stream()
          .filter(line -> !line.startsWith("#"))
          .map(line -> Stream.of(line.split(" ")).mapToDouble(Double::parseDouble).toArray())
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The steps found for each history of unchanged code. */
  double falseSteps(int histories) {
    Random random = new Random(1);
    double steps = 0;
    for (int i = 0; i < histories; i++) {
      steps += history(commit -> 1, random).steps().size();
    }
    return steps / histories;
  }

  /** How often a slowdown of one cell, between commits 20 and 80, is found to within one commit. */
  double found(double slowdown, int histories) {
    Random random = new Random(2);
    double found = 0;
    for (int i = 0; i < histories; i++) {
      int at = 20 + random.nextInt(60);
      List<Step> steps =
          history(commit -> commit >= at ? slowdown : 1, random).standingRegressions();
      found += steps.stream().anyMatch(step -> Math.abs(step.after() - at) <= 1) ? 1 : 0;
    }
    return found / histories;
  }

  /** A history whose first cell is slowed at each commit by the given factor. */
  private History history(IntToDoubleFunction slowdown, Random random) {
    List<RunDigest> runs = new ArrayList<>();
    List<Cell> all =
        Stream.iterate(0, i -> i + 1).limit(cells).map(i -> Runs.cell("g" + i, "a")).toList();

    double machine = 0;
    for (int commit = 0; commit < COMMITS; commit++) {
      if (noise == Noise.WANDERING) {
        machine = 0.6 * machine + 0.04 * random.nextGaussian();
      }
      Map<Cell, Double> times = new LinkedHashMap<>();
      for (int i = 0; i < cells; i++) {
        int cell = i;
        List<Fork> measured =
            Stream.generate(() -> new Fork("", List.of(draw(cell, random)), 0, 0))
                .limit(forks)
                .toList();
        double seconds =
            ForkTimes.typicalSeconds(measured).orElseThrow()
                * Math.exp(machine)
                * (i == 0 ? slowdown.applyAsDouble(commit) : 1);
        times.put(all.get(i), seconds);
      }
      runs.add(run(commit, times));
    }
    return of(runs);
  }

  static History of(List<RunDigest> runs, String... accepted) {
    return new History(runs, null, List.of(accepted), Optional.empty());
  }

  /** The run of a commit, in which each cell has a time and nothing else. */
  static RunDigest run(int commit, Map<Cell, Double> times) {
    return new RunDigest(
        new CodeVersion("", "c" + commit, "", "", false, List.of(), commit + 1),
        List.of(),
        new Build("", "", ""),
        "",
        Conditions.of(Runs.of().provenance()),
        true,
        Maps.transformValues(
            times, seconds -> new RunDigest.Reading(Status.OK, "", Map.of(Step.TIME, seconds))));
  }

  private double draw(int cell, Random random) {
    double[] real = REAL.get(cell % REAL.size());
    double quiet = Math.exp(0.03 * random.nextGaussian());
    return switch (noise) {
      case REAL -> real[random.nextInt(real.length)];
      case QUIET, WANDERING -> quiet;
      case RARE_MODE -> quiet * (random.nextInt(10) == 0 ? 1.4 : 1);
      case SPIKES -> quiet * (random.nextInt(50) == 0 ? 1 + 2 * random.nextDouble() : 1);
    };
  }

  /** Takes the number of histories, and then any number of {@code NOISE,CELLS,FORKS}. */
  public static void main(String[] args) {
    int histories = Integer.parseInt(args[0]);
    for (String setting : Arrays.copyOfRange(args, 1, args.length)) {
      String[] parts = setting.split(",");
      SimulatedHistories rates =
          new SimulatedHistories(
              Noise.valueOf(parts[0]), Integer.parseInt(parts[1]), Integer.parseInt(parts[2]));
      System.out.printf(
          "%-16s %.1f false steps in 100 histories; found: %.0f%% of 10%% steps, %.0f%% of 50%% steps%n",
          setting,
          100 * rates.falseSteps(histories),
          100 * rates.found(1.1, histories / 4),
          100 * rates.found(1.5, histories / 4));
    }
  }
}
