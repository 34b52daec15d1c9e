package org.paradiam.harness.report;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.ObjectArrays;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paradiam.harness.cli.Cli;
import org.paradiam.harness.report.internal.document.Section;
import org.paradiam.harness.report.internal.model.Metric;
import org.paradiam.harness.report.internal.model.Selection;

/** The flags of {@code report}, and its table of races. */
class SelectionTest {
  private @TempDir Path folder;

  @BeforeEach
  void writeResults() throws IOException {
    Fixture run = new Fixture().network("small", "road", 100, 3);
    run.scanning(100)
        .time("ifub", 4, 4.5)
        .time("bounding", 99)
        .time("auto", 0.5)
        .time("fpt-clique", 1);
    run.plugIn("x").options("sweeps", "0").scanning(99).time("mine", 9);
    run.options("sweeps", "2").time("mine", 3).options();
    run.network("large", "web", 5000, 3).time("ifub", 99).time("fpt-clique", 2);
    run.network("lonely", "web", 6000, 3).time("all-pairs", 1);
    run.write(folder);
  }

  private Cli report(Object... flags) {
    return Cli.run(Stream.concat(Stream.of("report", folder), Stream.of(flags)).toArray());
  }

  /** The first nine columns of each row. */
  private List<String> races(String... flags) {
    return report(ObjectArrays.concat(flags, new String[] {"--format", "races"}, String.class))
        .out()
        .lines()
        .map(line -> Splitter.on(',').splitToStream(line).limit(9).collect(joining(",")))
        .toList();
  }

  @Test
  void eachEntryMeetsTheBestOtherPracticalAlgorithm() {
    assertThat(races())
        .containsExactly(
            "graph,problem,algorithm,options,seconds,fork_seconds,rival,ratio,verdict",
            "small,diameter,ifub,,4.25,4 4.5,mine[sweeps=2]," + 4.25 / 3 + ",tie",
            "small,diameter,bounding,,,,mine[sweeps=2],,loss",
            "small,diameter,auto,,0.5,0.5,mine[sweeps=2]," + 0.5 / 3 + ",win",
            "small,diameter,fpt-clique,,1,1,mine[sweeps=2]," + 1.0 / 3 + ",win",
            "small,diameter,mine,sweeps=0,9,9,ifub," + 9 / 4.25 + ",loss",
            "small,diameter,mine,sweeps=2,3,3,ifub," + 3 / 4.25 + ",tie",
            "large,diameter,ifub,,,,,,unopposed",
            "large,diameter,fpt-clique,,2,2,ifub,,win",
            "lonely,diameter,all-pairs,,1,1,,,unopposed");
  }

  @Test
  void theWinsOfTheHeadlineCanBeCountedFromTheRaces() throws IOException {
    Fixture.corpus(220).write(folder);
    assertThat(report("--format", "markdown").out()).contains("on 40 of 220 networks");
    assertThat(
            report("--format", "races").out().lines().filter(line -> line.contains(",win,ok,fpt,")))
        .hasSize(40);
  }

  @Test
  void theRacesHoldWhatAStudyNeedsOfEachGraphAndAnswer() throws IOException {
    Fixture run = new Fixture().network("g", "road", "maps", "test", 100, 3);
    run.scanning(600).time("ifub", 1).estimate("two-approx", Fixture.TRUTH / 2, 0.5).write(folder);
    List<String> lines = report("--format", "races").out().lines().toList();
    assertThat(lines.get(0)).endsWith(",n,m,domain,source,error,edges_scanned,checked_by");
    assertThat(lines.get(1)).contains(",100,", ",road,maps,0,600,");
    assertThat(lines.get(2)).contains(",road,maps,0.5,");
  }

  @Test
  void aBaselineMayBeOneSettingAndIsKeptBesideTheChosenAlgorithms() {
    assertThat(races("--algorithms", "auto,mine[sweeps=2]", "--baseline", "mine[sweeps=0]"))
        .hasSize(4)
        .endsWith(
            "small,diameter,mine,sweeps=0,9,9,,,unopposed",
            "small,diameter,mine,sweeps=2,3,3,mine[sweeps=0]," + 3.0 / 9 + ",win");
  }

  @Test
  void anyLeadInACountWinsButATimeOutIsNotBeatenInIt() {
    assertThat(races("--metric", "edges_scanned", "--baseline", "ifub"))
        .contains(
            "small,diameter,mine,sweeps=0,9,9,ifub,0.99,win",
            "small,diameter,auto,,0.5,0.5,ifub,1,tie",
            "small,diameter,bounding,,,,ifub,,unopposed",
            "large,diameter,fpt-clique,,2,2,,,unopposed");
  }

  @Test
  void aProgramsCounterIsAMetric() throws IOException {
    new Fixture()
        .network("g")
        .counting("rounds", 6)
        .time("theirs", 1)
        .counting("rounds", 3)
        .time("mine", 2)
        .write(folder);
    assertThat(races("--metric", "rounds")).endsWith("g,diameter,mine,,2,2,theirs,0.5,win");
  }

  @ParameterizedTest
  @ValueSource(strings = {"html", "markdown", "latex"})
  void everyFormatFollowsTheFlags(String format) {
    String text =
        report(
                "--format",
                format,
                "-o",
                "-",
                "--where",
                "n<1000",
                "--algorithms",
                "ifub,mine",
                "--metric",
                "edges_scanned",
                "--name",
                "mine=Ours",
                "--name",
                "mine[sweeps=0]=Control")
            .out();
    assertThat(text)
        .contains("Control", "Ours", "arcs scanned", "3 cells on 1 graph")
        .doesNotContain("lonely", "fpt-clique", "Incomplete");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --algorithms | ifbu | they have ifub, bounding, auto
          --baseline | mine[sweeps=7] | mine[sweeps=0], mine[sweeps=2]
          --name | nobody=X | no algorithm 'nobody'
          --name | ifub | ID=TEXT
          --name | ifub=auto | would both be called
          --metric | arcs | they have seconds, searches, edges_scanned
          --where | size>3 | names no column
          --where | kind=social | road, web
          """)
  void aChoiceThatMatchesNothingSaysWhatThereIs(String flag, String value, String message) {
    Cli failed = report(flag, value);
    assertThat(failed.exit()).isEqualTo(2);
    assertThat(failed.err()).hasLineCount(1).contains(message);
  }

  @Test
  void theRacesGoIntoAnyFileButTheResults() {
    assertThat(report("--format", "races", "-o", folder.resolve("results.csv")).exit())
        .isEqualTo(2);
    assertThat(report("--format", "races", "-o", folder.resolve("races.csv")).exit()).isZero();
    assertThat(folder.resolve("races.csv")).content().startsWith("graph,problem,");
  }

  @Test
  void aBaselineThatTheConditionsLeaveOutIsAnError() {
    Cli failed = report("--baseline", "auto", "--where", "n>1000");
    assertThat(failed.exit()).isEqualTo(2);
    assertThat(failed.err())
        .hasLineCount(1)
        .contains("no algorithm 'auto'", "they have ifub, fpt-clique");
  }

  @Test
  void noOtherRivalStandsInForABaselineThatDidNotRun() {
    Fixture run = new Fixture().network("g").time("fpt-clique", 1).time("ifub", 5);
    run.task("radius", 1).time("auto", 1);
    Reading reading =
        Reading.of(new Selection(List.of(), "auto", Metric.TIME, Map.of(), List.of()), run);
    assertThat(reading.document().sections())
        .extracting(Section::id)
        .doesNotContain("thresholds", "rivals", "regimes");
    assertThat(reading.warnings())
        .anyMatch(
            warning ->
                warning.startsWith("No baseline: ") && warning.contains("networks, diameter"));
  }
}
