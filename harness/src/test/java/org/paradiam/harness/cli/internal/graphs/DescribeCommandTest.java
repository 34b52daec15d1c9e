package org.paradiam.harness.cli.internal.graphs;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ObjectArrays;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paradiam.harness.cli.Cli;
import org.paradiam.harness.cli.PluginJar;
import org.paradiam.parameters.Parameter;
import org.paradiam.parameters.ParameterCatalog;

class DescribeCommandTest {
  @TempDir Path folder;
  private Path nets;

  @BeforeEach
  void writeNetworks() throws IOException {
    nets = Files.createDirectories(folder.resolve("a:b %20,nets/more")).getParent();
    Files.writeString(nets.resolve("=path.txt"), "a b 2\nb c 3\n");
    Files.writeString(nets.resolve("more/cycle.txt"), "a b\nb c\nc d\nd e\ne a\nx y\n");
    Files.writeString(nets.resolve("README.md"), "Some networks.\n");
  }

  private static List<JsonObject> rows(Cli run) {
    return JsonParser.parseString(run.out()).getAsJsonArray().asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  @Test
  void aFolderGivesOneRowForEachGraph() {
    Cli run = Cli.run("describe", nets, "--format", "csv", "--only", "h_index,distance_to_cograph");
    assertThat(run.exit()).isZero();
    assertThat(run.out().lines())
        .containsExactly(
            "graph,input_n,input_m,components,n,m,diameter,radius,h_index,h_index_lower,distance_to_cograph,distance_to_cograph_lower,format,warnings,message",
            "'=path.txt,3,2,1,3,2,2,1,1,1,0,0,edgelist,,",
            "more/cycle.txt,7,6,2,5,5,2,2,2,2,2,1,edgelist,,");
    assertThat(run.err()).contains("2/2");
    assertThat(Cli.run("describe", nets).out()).containsPattern("more/cycle.txt .* 1 to 2");
  }

  @Test
  void aFolderPassesOverNoFileInSilence() throws IOException {
    String filler = "{\"meta\": [" + "1,".repeat(100_000) + "1]";
    Files.writeString(nets.resolve("late.json"), filler + ", \"links\": [[1, 2]]}");
    Files.writeString(nets.resolve("other.json"), filler + "}");
    Cli run = Cli.run("describe", nets, "--format", "csv", "--only", "diameter");
    assertThat(run.out()).contains("late.json,2,1").doesNotContain("other.json");
    assertThat(run.err()).contains("no graph was seen in other.json;");
    assertThat(Cli.run("run", nets, "--dry-run").err()).contains("seen in other.json;");
    assertThat(Cli.run("run", nets.resolve("late.json"), "--dry-run").exit()).isZero();
  }

  @Test
  void everyParameterHasTwoColumnsByDefault() {
    JsonObject row = rows(Cli.run("describe", nets, "--format", "json")).get(0);
    for (Parameter parameter : ParameterCatalog.installed().all()) {
      assertThat(row.keySet()).contains(parameter.column(), parameter.column() + "_lower");
    }
    assertThat(row.get("locality").isJsonNull()).as("undefined for a tree").isTrue();
    assertThat(row.get("message").getAsString()).isEmpty();
  }

  @Test
  void anUnreadableFileLeavesAMessageAndFailsOnlyIfItWasNamed() throws IOException {
    Path broken = Files.writeString(nets.resolve("broken.graphml"), "<graphml><graph><node");
    Cli run = Cli.run("describe", nets, "--json");
    assertThat(run.exit()).isZero();
    assertThat(rows(run))
        .extracting(row -> row.get("diameter").toString())
        .containsExactly("2", "null", "2");
    assertThat(rows(run).get(1).get("message").getAsString()).contains("broken.graphml:1");
    assertThat(Cli.run("describe", nets, broken).exit()).isEqualTo(2);
    assertThat(Cli.run("describe", nets, folder.resolve("absent")).out())
        .contains("absent: no such file", "cycle.txt");
  }

  @Test
  void weightsChangeTheDistancesAndADoubtIsInItsRow() {
    Cli run = Cli.run("describe", nets, "--weighted", "--json");
    assertThat(rows(run).get(0).get("diameter").getAsInt()).isEqualTo(5);
    assertThat(rows(run))
        .extracting(row -> row.getAsJsonArray("warnings").size())
        .containsExactly(0, 1);
    assertThat(run.err().lines()).anyMatch(line -> line.startsWith("warning: "));
    Cli strict = Cli.run("describe", nets, "--weighted", "--json", "--strict");
    assertThat(strict.exit()).isEqualTo(2);
    assertThat(rows(strict))
        .extracting(row -> row.get("n").toString())
        .containsExactly("3", "null");
  }

  @Test
  void aFaultyParameterStopsNeitherTheOthersNorItselfOnOtherGraphs() throws IOException {
    Path jar =
        PluginJar.write(
            folder.resolve("p.jar"),
            Parameter.class,
            TestParameters.Leaves.class,
            TestParameters.Throwing.class,
            TestParameters.Hanging.class,
            TestParameters.Inverted.class);
    Cli run =
        Cli.run(
            "describe",
            nets,
            "--plugin",
            jar,
            "--only",
            "hanging,throwing,inverted,leaves",
            "--timeout",
            "1",
            "--json");
    assertThat(run.exit()).isZero();
    assertThat(rows(run).get(0).toString())
        .contains(
            "\"hanging\":null",
            "\"throwing\":null",
            "\"inverted\":null",
            "\"leaves\":2,\"leaves_lower\":1")
        .contains("hanging was not computed: the time limit", "too deep", "no finite range");
    assertThat(rows(run).get(1).toString())
        .contains("\"hanging\":0", "\"message\":\"\"")
        .doesNotContain("null");
  }

  @Test
  void aDiameterThatRanOutOfTimeIsNoValue() {
    JsonObject row =
        rows(Cli.run("describe", nets, "--only", "diameter", "--timeout", "1e-9", "--json")).get(1);
    assertThat(row.get("diameter").isJsonNull()).isTrue();
    assertThat(row.get("message").getAsString())
        .contains("diameter was not computed", "at least")
        .doesNotContain("radius");
  }

  @ParameterizedTest
  @ValueSource(strings = {"table.csv", "table.json", "table.txt"})
  void anEarlierTableInTheFolderIsReplacedAndAGraphIsNot(String name) throws IOException {
    Path table = nets.resolve(name);
    assertThat(Cli.run("describe", nets, "-o", table).out()).isEmpty();
    String first = Files.readString(table);
    assertThat(Cli.run("describe", nets, "-o", table).exit()).isZero();
    assertThat(table).hasContent(first).content().contains("more/cycle.txt");
    assertThat(Cli.run("describe", nets, "-o", nets.resolve("=path.txt")).exit()).isEqualTo(2);
    assertThat(nets.resolve("=path.txt")).hasContent("a b 2\nb c 3\n");
  }

  @Test
  void filesOfOneNameGetTheirWholePaths() throws IOException {
    Path other = Files.writeString(folder.resolve("cycle.txt"), "a b\n");
    assertThat(rows(Cli.run("describe", other, nets.resolve("more"), "--json")))
        .extracting(row -> row.get("graph").getAsString())
        .containsExactly(other.toString(), nets.resolve("more/cycle.txt").toString());
  }

  @Test
  void oneFileShowsHowItWasRead() throws IOException {
    Path table =
        Files.writeString(folder.resolve("g.csv"), "source,target\nAsh,Birch\nBirch,Elm\n");
    assertThat(Cli.run("describe", table).out())
        .containsPattern("separator +comma")
        .containsPattern("first edges +line 2: Ash -- Birch")
        .containsPattern("diameter +2\n");
  }

  @ParameterizedTest
  @CsvSource({
    "tree-plus-edges n=2000 k=10, fpt-feedback-edge is expected",
    "tree-plus-edges n=2000 k=40, no FPT algorithm is expected",
    "tree-plus-edges n=200 k=10, no FPT algorithm is expected",
    "clique-plus-vertices n=1000 k=16, fpt-clique is expected",
    "partial-k-tree n=10000 k=4 window=4 shape=ring, fpt-treewidth is expected",
    "partial-k-tree n=10000 k=2 window=4, no FPT algorithm is expected",
    "hubs n=10000 k=4 shape=ring, no FPT algorithm is expected",
    "cograph-plus-vertices n=10000 k=4 shape=ring, no FPT algorithm is expected"
  })
  void oneFileGetsTheAdviceThatTheStudySupports(String call, String advice) {
    Path graph = folder.resolve("g.txt");
    Cli.run(
        (Object[]) ObjectArrays.concat(("generate " + call + " -o").split(" ", -1), graph + ""));
    String only = "diameter,radius,feedback_edge_number,distance_to_clique,treewidth";
    assertThat(Cli.run("describe", graph, "--only", only).out()).contains(advice);
  }

  @Test
  void aKindOfGraphThatWasNotStudiedGetsNoAdvice() {
    assertThat(Cli.run("describe", nets.resolve("=path.txt"), "--weighted").out())
        .contains("The study covers only")
        .doesNotContain("expected");
  }

  @Test
  void oneFileSaysHowHardItIs() {
    Path graph = folder.resolve("g.txt");
    Cli.run("generate", "tree-plus-edges", "n=2000", "k=10", "-o", graph);
    assertThat(Cli.run("describe", graph).out()).contains("is easy");
    Cli.run("generate", "random-regular", "n=10000", "degree=3", "-o", graph);
    assertThat(Cli.run("describe", graph, "--only", "diameter,degeneracy").out())
        .contains("is hard");
  }

  @ParameterizedTest
  @CsvSource({
    "--only=degenracy, degeneracy",
    "--timeout=0, above 0",
    "--format=gml, CSV",
    "-o=absent/t.csv, -o takes"
  })
  void badUsageGetsOneLine(String option, String advice) {
    Cli run = Cli.run("describe", nets, option);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(advice).hasLineCount(1);
  }
}
