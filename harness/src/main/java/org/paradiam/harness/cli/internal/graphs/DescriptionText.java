package org.paradiam.harness.cli.internal.graphs;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.paradiam.graph.internal.Printable;
import org.paradiam.harness.cli.internal.graphs.Description.Parsed;
import org.paradiam.harness.internal.output.Messages;
import org.paradiam.harness.internal.output.TextTable;
import org.paradiam.harness.store.Csv;

/** Prints descriptions for a person: one file in detail, or several as a table. */
final class DescriptionText {
  private static final int NAME_WIDTH = 22;

  private DescriptionText() {}

  static void printOne(Description graph, PrintWriter out) {
    line(out, "graph", List.of(graph.name()));
    Parsed reading = graph.reading();
    if (reading == null) {
      line(out, "message", graph.messages());
      return;
    }
    line(out, "format", List.of(reading.format()));
    reading.layout().forEach((name, choice) -> line(out, name, List.of(choice)));
    line(out, "first edges", reading.firstEdges());
    line(out, "notices", reading.notices());
    line(out, "warnings", reading.warnings());
    line(out, "described", List.of(reading.share()));
    out.println();
    values(graph).forEach((name, value) -> line(out, name, List.of(value)));
    line(out, "messages", graph.messages());
    List<String> sentences = new Assessment(graph, reading).sentences();
    if (!sentences.isEmpty()) {
      out.println();
      sentences.forEach(sentence -> out.println(Printable.line(sentence)));
    }
  }

  static void printMany(List<Description> graphs, PrintWriter out) {
    TextTable table = new TextTable("graph");
    for (Description graph : graphs) {
      Parsed reading = graph.reading();
      table.put(graph.name(), "format", reading == null ? "unreadable" : reading.format());
      if (reading != null) {
        table.put(graph.name(), "input_n", Integer.toString(reading.inputN()));
        table.put(graph.name(), "input_m", Long.toString(reading.inputM()));
        table.put(graph.name(), "components", Integer.toString(reading.components()));
        table.put(graph.name(), "n", Integer.toString(reading.n()));
        table.put(graph.name(), "m", Long.toString(reading.m()));
        values(graph).forEach((name, value) -> table.put(graph.name(), name, value));
      }
    }
    table.print(out);
    for (Description graph : graphs) {
      graph.warnings().forEach(warning -> Messages.warn(out, warning));
      for (String message : graph.messages()) {
        // The reader's own message starts with the file's path.
        out.println(
            graph.reading() == null && message.contains(graph.name())
                ? message
                : Printable.line(graph.name() + ": " + message));
      }
    }
  }

  private static Map<String, String> values(Description graph) {
    Map<String, String> values = new LinkedHashMap<>();
    graph
        .measures()
        .forEach(
            (measure, solved) ->
                values.put(
                    measure.id(),
                    solved.value() == null ? "not computed" : Csv.number(solved.value())));
    graph.parameters().forEach(result -> values.put(result.column(), result.text()));
    return values;
  }

  /** Prints the texts one below the other, with the name beside the first. */
  private static void line(PrintWriter out, String name, List<String> texts) {
    for (int i = 0; i < texts.size(); i++) {
      out.println(TextTable.line(i == 0 ? name : "", NAME_WIDTH, texts.get(i)));
    }
  }
}
