package org.paradiam.harness.cli.internal.solving;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paradiam.algorithms.Algorithm;
import org.paradiam.algorithms.Algorithms;
import org.paradiam.algorithms.Answer;
import org.paradiam.algorithms.Context;
import org.paradiam.algorithms.Family;
import org.paradiam.algorithms.Problem;
import org.paradiam.algorithms.Solver;
import org.paradiam.algorithms.Statement;
import org.paradiam.harness.cli.Cli;
import org.paradiam.harness.cli.PluginJar;

class AlgorithmsCommandTest {
  private static final String MARK = "-->\n";

  @Test
  void theManualHasTheCurrentStatements() throws IOException {
    List<String> args = new ArrayList<>(List.of("algorithms", "--markdown"));
    Algorithms.installed().all().stream()
        .filter(algorithm -> algorithm.statement().family() != Family.PEER)
        .forEach(algorithm -> args.add(algorithm.statement().id()));
    String page = Files.readString(Path.of("..", "docs", "algorithms.md")).replace("\r\n", "\n");
    String listing = Cli.run(args.toArray()).out();
    assertThat(page.substring(page.indexOf(MARK) + MARK.length()))
        .as("renew docs/algorithms.md, as the comment in it says")
        .isEqualTo(listing.substring(0, listing.indexOf("\n## Options")));
  }

  @Test
  void jsonHasACompleteStatementOfEveryAlgorithm() {
    JsonArray all = JsonParser.parseString(Cli.run("algorithms", "--json").out()).getAsJsonArray();
    assertThat(all).hasSameSizeAs(Algorithms.installed().all());
    for (JsonElement element : all) {
      JsonObject one = element.getAsJsonObject();
      for (String key : List.of("id", "guarantee", "time", "source")) {
        assertThat(one.get(key).getAsString()).as("%s of %s", key, one).isNotBlank();
      }
      assertThat(one.getAsJsonArray("problems"))
          .isNotEmpty()
          .extracting(JsonElement::getAsString)
          .isSubsetOf("diameter", "radius", "eccentricities");
      assertThat(one.get("exact").getAsBoolean())
          .isEqualTo(one.get("guarantee").getAsString().equals("exact"));
    }
  }

  @Test
  void theTextShowsJustTheAlgorithmsAskedForWithTheirCaveats() {
    assertThat(Cli.run("algorithms", "fpt-degeneracy", "dvvw-st-two").out())
        .contains("Unless SETH fails", "(reconstruction)", "option     sample: ")
        .doesNotContain("aingworth");
  }

  /** A plug-in that was written before we had an algorithm of its id. */
  public static final class OwnDhv implements Algorithm {
    @Override
    public Statement statement() {
      return Statement.of("dhv", Family.PEER, "is the plug-in's").build();
    }

    @Override
    public Answer solve(Problem problem, Context context) {
      return Solver.diameter(problem.graph());
    }
  }

  @Test
  void aPlugInReplacesOurAlgorithmOfItsId(@TempDir Path folder) throws IOException {
    Path jar = PluginJar.write(folder.resolve("own.jar"), Algorithm.class, OwnDhv.class);
    assertThat(Cli.run("algorithms", "dhv", "--plugin", jar).out()).contains("is the plug-in's");
  }

  @Test
  void aMisspeltIdGetsASuggestion() {
    Cli cli = Cli.run("algorithms", "fpt-cogrpah");
    assertThat(cli.exit()).isEqualTo(2);
    assertThat(cli.err()).contains("fpt-cograph").hasLineCount(1);
  }
}
