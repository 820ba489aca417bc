package knapbench.cli.option;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import knapbench.BadInputException;
import knapbench.harness.jar.JarBenchmarks;
import knapbench.harness.jar.Selection;
import knapbench.harness.jar.Side;
import knapbench.harness.results.BenchmarkId;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options of {@code profile} that choose a benchmark of another project. */
public final class JarOptions {
  private static final int MOST_NAMED = 12;

  @Parameters(
      arity = "0..1",
      paramLabel = "REGEX",
      description = "For other projects: what only one benchmark's full name has.")
  private @Nullable Pattern filter;

  @Option(
      names = "--param",
      paramLabel = "NAME=V",
      description = "For other projects: a value for a @Param. May be repeated.")
  private Map<String, String> params = new LinkedHashMap<>();

  /** Refuses them where our own benchmarks are meant. */
  public void requireNone() {
    if (filter != null || !params.isEmpty()) {
      throw new BadInputException("REGEX and --param need --jar, --classpath or --project");
    }
  }

  /** The one benchmark that is meant. A parameter without a value takes its first, with a note. */
  public BenchmarkId benchmark(Side side, Consumer<String> note) {
    Map<String, List<String>> values = new LinkedHashMap<>();
    params.forEach((name, value) -> values.put(name, List.of(value)));
    Selection selection =
        new Selection(Objects.requireNonNullElse(filter, Pattern.compile("")), values);
    Set<BenchmarkId> found = JarBenchmarks.of(side).select(List.of(selection));
    List<String> names = found.stream().map(BenchmarkId::benchmark).distinct().toList();
    if (names.size() != 1) {
      throw new BadInputException(
          names.isEmpty()
              ? "no benchmark of " + side.name() + " matches '" + selection.pattern() + "'"
              : names.size()
                  + " benchmarks match; give a REGEX for one:"
                  + names.stream()
                      .limit(MOST_NAMED)
                      .map(name -> "\n  " + name)
                      .collect(Collectors.joining()));
    }
    selection.requireKnownParams(found);
    BenchmarkId first = found.iterator().next();
    if (found.stream().anyMatch(other -> !other.params().equals(first.params()))) {
      note.accept("Taking " + first.label() + "; --param chooses other values.");
    }
    return first;
  }
}
