package org.paradiam.harness.store.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.paradiam.graph.InputException;

/** A condition on a column of {@code graphs.csv}, such as {@code n>=1000} or {@code kind=road}. */
public record Condition(String column, String operator, String value) {
  /** The help of the option {@code --where}. */
  public static final String HELP =
      "Only the graphs that meet this condition on a column of graphs.csv, such as 'n>=1000' or kind=road. May be repeated.";

  private static final Pattern FORM =
      Pattern.compile("\\s*(\\w+)\\s*(!=|<=|>=|=|<|>)(?![=<>])(.*)");

  /** A refusal lists at most this many values of a column. */
  private static final int VALUES_SHOWN = 30;

  public static Condition parse(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw new InputException(
          "'"
              + text
              + "' is no condition; write COLUMN OP VALUE with =, !=, <, <=, > or >=, and put it in quotes, as in 'n>=1000'");
    }
    Condition condition = new Condition(parts.group(1), parts.group(2), parts.group(3).strip());
    if (!condition.operator.matches("!?=") && number(condition.value) == null) {
      throw new InputException(
          "the condition '" + text + "' needs a number after " + condition.operator);
    }
    return condition;
  }

  public static List<Condition> parse(List<String> texts) {
    return texts.stream().map(Condition::parse).toList();
  }

  /**
   * The parameter that must be computed to decide this condition, if one must. Refuses a column
   * that neither these parameters nor the graph itself give.
   */
  public Optional<String> parameterAmong(List<String> parameters) {
    Optional<String> named =
        parameters.stream()
            .filter(column.replaceFirst("_(lower|exact|seconds)$", "")::equals)
            .findFirst();
    if (named.isEmpty()) {
      requireOneOf(
          Stream.concat(
                  GraphLine.columns(List.of()).stream().map(Column::name), parameters.stream())
              .toList());
    }
    return named;
  }

  /** Refuses a condition on any other column. */
  public void requireOneOf(Collection<String> columns) {
    if (!columns.contains(column)) {
      throw new InputException(
          "the condition '"
              + this
              + "' names no column of graphs.csv, which has "
              + String.join(", ", columns));
    }
  }

  /**
   * Keeps the graphs that meet their conditions. A graph whose fields lack a column is not known
   * well enough to be judged by it, and stays. A condition that leaves none of the graphs that it
   * applies to is refused, with the values that they have.
   */
  public static <G> List<G> keep(
      List<G> graphs,
      Function<G, List<Condition>> conditions,
      Function<G, Map<String, String>> fields) {
    IdentityHashMap<G, List<Condition>> ofGraph = new IdentityHashMap<>();
    graphs.forEach(graph -> ofGraph.put(graph, conditions.apply(graph)));
    List<G> kept = graphs;
    for (Condition condition :
        graphs.stream()
            .flatMap(graph -> requireNonNull(ofGraph.get(graph)).stream())
            .distinct()
            .toList()) {
      List<G> next = new ArrayList<>();
      Set<String> failed = new TreeSet<>();
      boolean met = false;
      for (G graph : kept) {
        boolean applies = requireNonNull(ofGraph.get(graph)).contains(condition);
        String field = applies ? fields.apply(graph).get(condition.column) : null;
        if (field == null || condition.holds(field)) {
          next.add(graph);
          met |= applies;
        } else {
          failed.add(field);
        }
      }
      if (!met && !failed.isEmpty()) {
        throw new InputException(
            "no graph meets '"
                + condition
                + "'"
                + (kept.size() < graphs.size() ? " and the conditions before it" : "")
                + "; "
                + condition.describe(failed));
      }
      kept = next;
    }
    return kept;
  }

  private boolean holds(String field) {
    Double wanted = number(value);
    Double found = number(field);
    if (wanted == null) {
      return field.equals(value) == operator.equals("=");
    }
    if (found == null) {
      // A number that is not known meets nothing.
      return !field.isEmpty() && operator.equals("!=");
    }
    return switch (operator) {
      case "<" -> found < wanted;
      case "<=" -> found <= wanted;
      case ">" -> found > wanted;
      case ">=" -> found >= wanted;
      default -> (found.doubleValue() == wanted) == operator.equals("=");
    };
  }

  private String describe(Set<String> fields) {
    List<String> known = fields.stream().filter(field -> !field.isEmpty()).toList();
    if (known.isEmpty()) {
      return "none has a value for " + column;
    }
    if (known.stream().allMatch(field -> number(field) != null)) {
      Comparator<String> byValue = Comparator.comparingDouble(Double::parseDouble);
      return column
          + " goes from "
          + Collections.min(known, byValue)
          + " to "
          + Collections.max(known, byValue);
    }
    return "the values of "
        + column
        + " are "
        + String.join(", ", Iterables.limit(known, VALUES_SHOWN))
        + (known.size() > VALUES_SHOWN ? " and more" : "");
  }

  private static @Nullable Double number(String text) {
    return text.matches("[-+]?[0-9]*\\.?[0-9]+([eE][-+]?[0-9]+)?") ? Double.valueOf(text) : null;
  }

  @Override
  public String toString() {
    return column + operator + value;
  }
}
