package org.paradiam.harness.compare.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.paradiam.harness.compare.Criteria;
import org.paradiam.harness.compare.Runs;
import org.paradiam.harness.store.Cell;
import org.paradiam.harness.store.Results;
import org.paradiam.harness.store.Row;

/**
 * The error rates of the verdicts on time, on seeded simulations of interleaved runs. Each
 * algorithm has five cells. {@code main} prints a table of them; its argument is the number of
 * comparisons behind each figure.
 *
 * @param forks the planned forks of a cell on each side
 * @param mostForks the budget of {@link ExtraForks}
 */
record SimulatedRates(Noise noise, int cells, int forks, int mostForks) {
  /** How forks differ. In each, cells have a log-normal noise of their own, typically 3%. */
  enum Noise {
    LOG_NORMAL,
    /** A tenth of all forks take a further 20% to 100%. */
    DISTURBED,
    /** Every fork takes 1 or 1.4 times as long, with equal chances. */
    TWO_MODES,
    /** A quarter of the cells have those two speeds, each cell with chances of its own. */
    SOME_TWO_MODES,
    /** The machine's speed takes a random step of 3% and falls by 1% from each JVM to the next. */
    DRIFT
  }

  /** The shares of the comparisons that found a regression and passed, and a cell's mean forks. */
  record Rates(double regressed, double passed, double forks) {}

  Rates of(int slowedCells, double slowdown, int comparisons) {
    Random random = new Random(1);
    double regressed = 0;
    double passed = 0;
    double used = 0;
    for (int i = 0; i < comparisons; i++) {
      Comparison comparison = run(slowedCells, slowdown, random);
      regressed += comparison.regressed() ? 1 : 0;
      passed += comparison.passed() ? 1 : 0;
      used += comparison.next().cells().stream().mapToInt(r -> r.outcome().forks().size()).sum();
    }
    return new Rates(regressed / comparisons, passed / comparisons, used / comparisons / cells);
  }

  private Comparison run(int slowedCells, double slowdown, Random random) {
    List<double[][]> times = new ArrayList<>();
    for (int i = 0; i < cells; i++) {
      times.add(times(i < slowedCells ? slowdown : 1, random));
    }
    Map<Cell, Integer> counts = new HashMap<>();
    while (true) {
      Results base = side(0, times, counts);
      Results next = side(1, times, counts);
      Map<Cell, Integer> wanted =
          mostForks > forks ? ExtraForks.wanted(base, next, Criteria.DEFAULT, mostForks) : Map.of();
      if (wanted.isEmpty()) {
        return Comparison.of(base, next, Criteria.DEFAULT);
      }
      counts.putAll(wanted);
    }
  }

  private Results side(int side, List<double[][]> times, Map<Cell, Integer> counts) {
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < cells; i++) {
      Cell cell = Runs.cell("graph" + i % 5, "algorithm" + i / 5);
      int count = counts.getOrDefault(cell, forks);
      rows.add(Runs.ok(cell, 7, 100, Arrays.copyOf(times.get(i)[side], count)));
    }
    return Runs.planned(forks, rows);
  }

  /** All the forks that one cell may get, by side. The side that goes first alternates. */
  private double[][] times(double slowdown, Random random) {
    double spread = 0.03 * Math.exp(0.3 * random.nextGaussian());
    double slowShare =
        switch (noise) {
          case TWO_MODES -> 0.5;
          case SOME_TWO_MODES -> random.nextInt(4) == 0 ? random.nextDouble() : 0;
          default -> 0;
        };
    double machine = 1;
    double[][] times = new double[2][mostForks];
    for (int jvm = 0; jvm < 2 * mostForks; jvm++) {
      int side = (jvm + jvm / 2) % 2;
      machine *= noise == Noise.DRIFT ? Math.exp(0.01 + 0.03 * random.nextGaussian()) : 1;
      boolean disturbed = noise == Noise.DISTURBED && random.nextInt(10) == 0;
      times[side][jvm / 2] =
          (side == 1 ? slowdown : 1)
              * machine
              * Math.exp(spread * random.nextGaussian())
              * (random.nextDouble() < slowShare ? 1.4 : 1)
              * (disturbed ? 1.2 + 0.8 * random.nextDouble() : 1);
    }
    return times;
  }

  /** Takes the number of comparisons, and then any number of {@code CELLS,FORKS,MOST_FORKS}. */
  public static void main(String[] args) {
    int comparisons = Integer.parseInt(args[0]);
    for (String setting : Arrays.copyOfRange(args, 1, args.length)) {
      int[] sizes = Arrays.stream(setting.split(",")).mapToInt(Integer::parseInt).toArray();
      for (Noise noise : Noise.values()) {
        SimulatedRates rates = new SimulatedRates(noise, sizes[0], sizes[1], sizes[2]);
        Rates unchanged = rates.of(0, 1, comparisons);
        Rates slowed = rates.of(1, 1.1, comparisons / 4);
        System.out.printf(
            "%s %-14s unchanged: %.2f%% fail, %.0f%% pass, %.1f forks; one cell 10%% slower: %.0f%% fail, %.0f%% pass%n",
            setting,
            noise,
            100 * unchanged.regressed,
            100 * unchanged.passed,
            unchanged.forks,
            100 * slowed.regressed,
            100 * slowed.passed);
      }
    }
  }
}
