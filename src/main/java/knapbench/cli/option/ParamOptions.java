package knapbench.cli.option;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import knapbench.BadInputException;
import knapbench.harness.jar.Selection;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The values that replace those of a jar's {@code @Param}s, and the benchmarks to leave out. */
public final class ParamOptions {
  @Option(
      names = "--param",
      paramLabel = "NAME=V,...",
      description = "Values that replace those of a jar's @Param. May be repeated.")
  private List<String> given = List.of();

  @Option(
      names = "--exclude",
      paramLabel = "REGEX",
      description = "Leave out those that have a match. May be repeated.")
  private List<Pattern> excluded = List.of();

  public List<Pattern> excluded() {
    return excluded;
  }

  /** By name. The values of a name that is given twice add up, as on JMH's command line. */
  public Map<String, List<String>> values() {
    Map<String, List<String>> values = new LinkedHashMap<>();
    for (String param : given) {
      String[] sides = param.split("=", 2);
      if (sides.length < 2) {
        throw new BadInputException(
            "--param is a name and values, as in size=10,100; not '" + param + "'");
      }
      values
          .computeIfAbsent(sides[0], name -> new ArrayList<>())
          .addAll(List.of(sides[1].split(",", -1)));
    }
    return values;
  }

  /** The benchmarks that a pattern finds, or all without one, with these values. */
  public Selection selection(@Nullable Pattern filter) {
    return new Selection(
        Objects.requireNonNullElse(filter, Pattern.compile("")), values(), excluded);
  }
}
