package org.paradiam.harness.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.paradiam.harness.report.internal.document.Paragraph;
import org.paradiam.harness.report.internal.document.Series;
import org.paradiam.harness.report.internal.model.Selection;
import org.paradiam.harness.report.internal.model.Study;

/** The answers to the study's questions, on results whose truth is planted. */
class StudyTest {
  private static final Reading CORPUS = Reading.of(Fixture.corpus(220));

  @Test
  void theReportOpensWithOneAnswerOneChartOfAllExactAlgorithmsAndAFindingForEachQuestion() {
    assertThat(CORPUS.document().answer())
        .isEqualTo(
            "For the diameter, an FPT algorithm beats the best published practical algorithm on 40 of 220 networks,"
                + " mostly fpt-feedback-edge where the feedback edge number is at most 4, and beats auto on 40.");
    assertThat(CORPUS.document().chart().y().categories())
        .hasSize(7)
        .startsWith("auto")
        .contains("ifub", "bounding");
    assertThat(CORPUS.document().findings())
        .extracting(Paragraph::topic)
        .containsExactly("Thresholds", "Rivals", "Gain", "Cost", "Approximations");
  }

  @Test
  void aThresholdIsChosenOnTuneAndJudgedOnTest() {
    Fixture run = new Fixture();
    for (int k = 1; k <= 8; k++) {
      run.network("a" + k, "road", "s", "tune", 100, k)
          .time("ifub", 1)
          .time("fpt-clique", k <= 6 ? 0.1 : 5);
      run.network("b" + k, "road", "t", "test", 100, k)
          .time("ifub", 1)
          .time("fpt-clique", k <= 2 || k == 8 ? 0.1 : 5);
    }
    assertThat(Reading.of(run).rows("thresholds"))
        .containsExactly("fpt-clique | practical | 6 | 2 of 6 | 33% | 1 of 2");
    assertThat(run.document().answer()).doesNotContain("at most");
    assertThat(Reading.of(run).finding("Thresholds"))
        .contains("That does not hold on the test part");
  }

  @Test
  void aThresholdIsNotConfirmedByTheSourceThatSuggestedIt() {
    Fixture run = new Fixture();
    for (int k = 1; k <= 4; k++) {
      for (String part : new String[] {"tune", "test"}) {
        run.network("a" + part + k, "road", "feeders", part, 100, k)
            .time("ifub", 1)
            .time("fpt-clique", 0.1);
        run.network("b" + part + k, "road", "maps", part, 100, 10 + k)
            .time("ifub", 1)
            .time("fpt-clique", 5);
      }
    }
    assertThat(Reading.of(run).finding("Thresholds"))
        .isEqualTo(
            "On the tune part, fpt-clique wins where the distance to clique is at most 4."
                + " No other source's graph in the test part tests that.");
    assertThat(run.document().answer()).doesNotContain("at most");
  }

  @Test
  void aSmallCorpusGetsAThresholdForItsOwnParameterAndIsToldThatNothingWasHeldOut() {
    Fixture run = new Fixture().plugIn("mine");
    for (int k = 1; k <= 4; k++) {
      run.network("g" + k, "", 100, 50)
          .parameter("my_width", k, false)
          .time("rival", 1)
          .time("fpt-mine", k <= 2 ? 0.1 : 5);
    }
    assertThat(Reading.of(run).finding("Thresholds"))
        .isEqualTo(
            "fpt-mine wins on 2 of 2 where the my width is at most 2, and on 0 of 2 above that."
                + " No graphs were held out, so this describes these graphs and predicts nothing.");
    assertThat(Reading.of(run).rows("parameters")).contains("my width | 100% | 100% | – | 100%");
  }

  @Test
  void aCorpusWithoutPartsIsSplitByName() {
    Fixture run = new Fixture();
    for (int i = 10; i < 46; i++) {
      run.network("g" + i, "", 100, i).time("ifub", 1).time("fpt-clique", i < 20 ? 0.1 : 5);
    }
    assertThat(Reading.of(run).finding("Thresholds"))
        .startsWith(
            "On the tuning third of the networks, fpt-clique wins where the distance to clique is at most 19.")
        .contains("6 of 6", "0 of 18");
  }

  @Test
  void autoThePrunedVariantsAndTheTimeToFindTheParameterAreCountedApart() {
    assertThat(CORPUS.finding("Rivals"))
        .startsWith("Some FPT algorithm wins 18%")
        .contains(
            "and 100% if its parameter is given",
            "The pruned variants win 0% against the best practical algorithm");
    assertThat(CORPUS.rows("against practical"))
        .contains(
            "fpt-feedback-edge-pruned | 0 of 220 | 220 | 0% | 0% | 0",
            "fpt-clique | 0 of 220 | 0 | 0% | 0% | 220");
    assertThat(CORPUS.rows("against auto"))
        .contains("fpt-feedback-edge-pruned | 0 of 220 | 0 | 0% | 0% | 0");
    assertThat(CORPUS.rows("wins-by-domain")).hasSize(7);
  }

  @Test
  void theSingleBestIsChosenOnTuneThoughAnotherIsBetterOnTest() {
    Fixture run = new Fixture();
    run.network("a", "road", "s", "tune", 100, 1).time("bounding", 1).time("ifub", 2);
    run.network("b", "road", "s", "test", 100, 1).time("bounding", 99).time("ifub", 2);
    run.network("c", "road", "s", "test", 100, 1).time("bounding", 2).time("ifub", 4);
    assertThat(Reading.of(run).rows("single-best"))
        .containsExactly("practical | bounding, 1 unfinished | 12 s | 4 s | 3.00× | 2.24×");
  }

  @Test
  void theDescriptorThatDecidesTheCostIsFoundAndNoOther() {
    assertThat(CORPUS.finding("Cost"))
        .endsWith(
            "The best single predictor is the fringe size for ifub, with 1.00 (0.99 to 1.00).");
  }

  @Test
  void aDescriptorThatOnlyNamesTheDomainExplainsNothingInANewDomain() {
    Fixture run = new Fixture();
    int[] passes = {1, 100, 1, 100};
    for (int i = 0; i < 40; i++) {
      run.network("g" + i, "domain-" + i % 4, 100, 1).parameter("tag", i % 4 == 1 ? 1 : 0, true);
      run.parameter("truth", passes[i % 4], true);
      run.scanning(600L * passes[i % 4]).time("ifub", 1);
    }
    assertThat(Reading.of(run).rows("cost")).anyMatch(row -> row.startsWith("tag | -"));
  }

  @Test
  void anApproximationEarnsItsCostOnlyByBeatingEveryExactAlgorithm() {
    assertThat(CORPUS.finding("Approximations"))
        .isEqualTo(
            "two-approx takes 0.11× the time of the best exact algorithm in the median, and is exact in 25% of its answers."
                + " slow-approx does not earn its cost: it beats every exact algorithm in 0 of 220 races.");
  }

  @Test
  void anApproximationThatOnlyTiesGetsNoVerdict() {
    assertThat(
            Reading.of(new Fixture().network("g").time("ifub", 1).estimate("two-approx", 9, 0.7))
                .finding("Approximations"))
        .isEqualTo("For two-approx, neither wins nor losses are in the majority.");
  }

  @Test
  void aParameterOfOneFolderServesTheSameGraphInAnother() {
    Fixture described = new Fixture().network("g").parameter("my_width", 3, false);
    Fixture raced = new Fixture().network("g").time("fpt-mine", 1);
    assertThat(
            Study.of(List.of(described.results(), raced.results()), Selection.ALL)
                .races()
                .get(0)
                .entries()
                .iterator()
                .next()
                .k())
        .isEqualTo(3);
  }

  @Test
  void theChartsShowTheRivalsAndOpenOnAWinner() {
    assertThat(CORPUS.charts("regime").get(0).title()).startsWith("fpt-feedback-edge against");
    assertThat(CORPUS.charts("runtime").get(0).series())
        .extracting(Series::name)
        .contains("the best practical algorithm", "auto", "fpt-feedback-edge");
  }

  @Test
  void noTwoAlgorithmsShareAColourOrLookAlikeInBlackAndWhite() {
    Fixture run = Fixture.corpus(1);
    IntStream.range(0, 20).forEach(i -> run.time("plug-in-" + i, 1));
    assertThat(Reading.of(run).charts("profile").get(0).series())
        .extracting(Series::colour)
        .hasSize(27)
        .doesNotHaveDuplicates();
    assertThat(Reading.of(run).charts("profile").get(0).series())
        .extracting(Series::dash, Series::symbol)
        .doesNotHaveDuplicates();
  }

  @Test
  void aRaceWithOutsideCodeSaysThatItsSearchesAreItsOwn() {
    Fixture run =
        new Fixture()
            .network("g")
            .time("fpt-clique", 1)
            .time("ifub", 1)
            .plugIn("x")
            .time("igraph", 2);
    assertThat(Reading.of(run).note("against practical"))
        .contains("Code from outside paradiam (igraph)");
    assertThat(run.document().answer()).doesNotContain("published");
  }
}
