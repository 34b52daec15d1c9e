package org.paradiam.harness.cli.internal.graphs;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.paradiam.algorithms.Measure;
import org.paradiam.graph.InputException;
import org.paradiam.graph.Scope;
import org.paradiam.graph.io.internal.input.ReadOption;
import org.paradiam.harness.cli.internal.shared.ExitCode;
import org.paradiam.harness.cli.internal.shared.OutputFile;
import org.paradiam.harness.cli.internal.shared.ReadingOptions;
import org.paradiam.harness.cli.internal.shared.TimeLimitedRunner;
import org.paradiam.harness.internal.output.Messages;
import org.paradiam.harness.internal.output.Terminal;
import org.paradiam.harness.run.internal.execute.PluginLoader;
import org.paradiam.harness.suite.internal.FileSearch;
import org.paradiam.parameters.Parameter;
import org.paradiam.parameters.ParameterCatalog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code paradiam describe}. */
@Command(
    name = "describe",
    description = {
      "Prints a table of graphs: size, diameter, radius and parameters.",
      "For a single file it also shows how the file was read, and what makes the graph easy or hard. A file or a parameter that fails leaves a message in its row."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  paradiam describe network.csv",
      "  paradiam describe my-graphs/ -o table.csv",
      "  paradiam describe my-graphs/ --only treewidth,h_index --timeout 5 --format json"
    })
final class DescribeCommand implements Callable<Integer> {
  private static final List<Measure> MEASURES = List.of(Measure.DIAMETER, Measure.RADIUS);

  /** How each form of our own output begins. */
  private static final Pattern OWN_OUTPUT =
      Pattern.compile(
          "graph,input_n,|\\[\\s+\\{\"graph\":|graph +(format |.*\\R(format|message) )");

  /** Enough bytes to hold that beginning, with the longest path. */
  private static final int HEAD_BYTES = 8192;

  /** The forms of the output. */
  enum Form {
    TEXT,
    CSV,
    JSON
  }

  @Spec private CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE|DIR",
      description = "Graph files, addresses, or folders to search for them; - is standard input.")
  private List<String> inputs = new ArrayList<>();

  @Option(
      names = "--input-format",
      paramLabel = "NAME",
      completionCandidates = ReadingOptions.FormatNames.class,
      description = "The format of the files: ${COMPLETION-CANDIDATES}. Default: detected.")
  private @Nullable String inputFormat;

  @Mixin private ReadingOptions reading;

  @Option(
      names = "--directed",
      description = "Keep directions for the diameter and radius. Parameters ignore them.")
  private boolean directed;

  @Option(
      names = "--weighted",
      description = "Keep weights for the diameter and radius. Parameters ignore them.")
  private boolean weighted;

  @Option(
      names = "--scope",
      paramLabel = "largest|all",
      description = "The largest component (the default), or the whole graph.")
  private Scope scope = Scope.LARGEST;

  @Option(
      names = "--plugin",
      paramLabel = "JAR",
      description = "Add this jar's parameters. May be repeated.")
  private List<Path> plugins = new ArrayList<>();

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "NAME",
      description =
          "Just these parameters. Both diameter and radius are computed too, unless it names one of them.")
  private List<String> only = new ArrayList<>();

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The time for each value of each graph. Default: 60.")
  private double timeout = 60;

  @Option(
      names = "--format",
      paramLabel = "text|csv|json",
      description = "The form of the output. Default: by the ending of -o, else text.")
  private @Nullable Form form;

  @Option(names = "--json", description = "The same as --format json.")
  private boolean json;

  @Mixin private OutputFile output;

  @Override
  public Integer call() throws IOException {
    TimeLimitedRunner.checkLimit(timeout);
    Form chosen = form();
    List<Parameter> parameters = parameters(ParameterCatalog.from(PluginLoader.of(plugins)));
    List<NamedFile> files = files();
    boolean detailed = chosen == Form.TEXT && files.size() == 1;

    List<Description> rows =
        files.size() == 1 ? describeOne(files.get(0), parameters) : describeMany(files, parameters);

    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    GraphTable table = new GraphTable(parameters.stream().map(Parameter::column).toList(), rows);
    if (detailed) {
      DescriptionText.printOne(rows.get(0), out);
    } else if (chosen == Form.TEXT) {
      DescriptionText.printMany(rows, out);
    } else if (chosen == Form.CSV) {
      table.writeCsv(out);
    } else {
      table.writeJson(out);
    }
    output.write(text.toString(), spec.commandLine().getOut());
    return exitCode(files, rows);
  }

  private Form form() {
    if (json && form != null && form != Form.JSON) {
      throw new InputException("give --json or --format, not both");
    }
    if (json || form != null) {
      return Objects.requireNonNullElse(form, Form.JSON);
    }
    String name = output.file().map(Path::toString).orElse("").toLowerCase(Locale.ROOT);
    return name.endsWith(".csv") ? Form.CSV : name.endsWith(".json") ? Form.JSON : Form.TEXT;
  }

  private List<Parameter> parameters(ParameterCatalog catalog) {
    if (only.isEmpty()) {
      return catalog.all();
    }
    return only.stream()
        .distinct()
        .filter(name -> MEASURES.stream().noneMatch(measure -> measure.id().equals(name)))
        .map(catalog::named)
        .toList();
  }

  /**
   * The files to describe. Checks before any long work that the output can be written without loss.
   */
  private List<NamedFile> files() throws IOException {
    List<NamedFile> files = new ArrayList<>(NamedFile.list(inputs));
    inputs.forEach(input -> FileSearch.sayPassedOver(input, spec.commandLine().getErr()));
    Path target = output.file().orElse(null);
    if (target != null) {
      Path folder = target.toAbsolutePath().getParent();
      if (Files.isDirectory(target)
          || folder == null
          || !Files.isDirectory(folder)
          || !Files.isWritable(folder)) {
        throw new InputException(target + ": -o takes a file in a folder that can be written");
      }
      if (files.removeIf(file -> isOutput(file, target)) && !isOwnOutput(target)) {
        throw new InputException(
            target + ": this is an input, which would be lost; name another file");
      }
    }
    if (files.isEmpty()) {
      throw new InputException(inputs.get(0) + ": there is no graph file in this folder");
    }
    return files;
  }

  private static boolean isOutput(NamedFile file, Path output) {
    try {
      return Files.exists(output) && Files.isSameFile(Path.of(file.place()), output);
    } catch (IOException e) {
      return false;
    }
  }

  private static boolean isOwnOutput(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return OWN_OUTPUT
          .matcher(new String(in.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8))
          .lookingAt();
    }
  }

  private Describer describer(List<Parameter> parameters, @Nullable PrintWriter terminal) {
    List<Measure> named = MEASURES.stream().filter(measure -> only.contains(measure.id())).toList();
    return new Describer(
        spec.commandLine().getErr(),
        reading.with(inputFormat, directed, weighted),
        scope,
        named.isEmpty() ? MEASURES : named,
        parameters,
        new ParameterRunner(timeout, true, terminal),
        timeout,
        terminal);
  }

  private List<Description> describeOne(NamedFile file, List<Parameter> parameters) {
    PrintWriter err = spec.commandLine().getErr();
    Description row = describer(parameters, Terminal.showsErrors() ? err : null).describe(file);
    complain(row, err);
    return List.of(row);
  }

  private List<Description> describeMany(List<NamedFile> files, List<Parameter> parameters) {
    PrintWriter err = spec.commandLine().getErr();
    Describer describer = describer(parameters, null);
    List<Description> rows = new ArrayList<>();
    try (FileProgress progress = new FileProgress(files.size(), err, Terminal.showsErrors())) {
      for (NamedFile file : files) {
        progress.start(file.name());
        Description row = describer.describe(file);
        rows.add(row);
        progress.finish(() -> complain(row, err));
      }
    }
    return rows;
  }

  private static void complain(Description row, PrintWriter err) {
    row.warnings().forEach(warning -> Messages.warn(err, warning));
    if (row.reading() == null) {
      row.messages().forEach(message -> Messages.say(err, message));
    }
  }

  /** A folder may hold files that are no graphs. Any other unread file is bad input. */
  private int exitCode(List<NamedFile> files, List<Description> rows) {
    boolean excused =
        IntStream.range(0, files.size())
            .allMatch(
                i ->
                    rows.get(i).reading() != null
                        || (files.get(i).found() && !reading.has(ReadOption.STRICT)));
    return excused && rows.stream().anyMatch(row -> row.reading() != null)
        ? ExitCode.DONE
        : ExitCode.BAD_INPUT;
  }
}
