package knapbench.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import knapbench.BadInputException;
import knapbench.gate.Builder;
import knapbench.gate.Comparison;
import knapbench.gate.Gate;
import knapbench.gate.Jars;
import knapbench.gate.Pairing;
import knapbench.gate.Plan;
import knapbench.gate.SavedGates;
import knapbench.gate.Selection;
import knapbench.gate.Workspace;
import knapbench.report.Numbers;
import knapbench.runner.ResultFiles;
import knapbench.runner.Shard;
import knapbench.storage.AtomicFiles;
import knapbench.storage.Json;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "gate",
    description = {
      "Measures a base and a head side by side on this machine, and fails on a regression.",
      "It works for any project's JMH jar. The raw pairs are saved."
    },
    footer = {
      "",
      "Examples:",
      "  knapbench gate --base origin/main",
      "  knapbench gate --base HEAD SearchBenchmark --param algorithm=nsga2",
      "  knapbench gate --base main --build './gradlew --no-daemon jmhJar'",
      "  knapbench gate --base-jar old.jar --head-jar new.jar Parser --budget 5m",
      "  knapbench gate --base origin/main --shard 1/2 --out pairs-1.json",
      "  knapbench gate --merge pairs-1.json pairs-2.json --format markdown",
      "",
      "Exit codes: 0 fine, 1 regression, 2 bad input or not comparable, 3 inconclusive."
    })
final class GateCommand implements Callable<Integer> {
  private static final Pattern TIME = Pattern.compile("(\\d{1,6}(?:\\.\\d+)?) ?(s|m|min|h|)");

  @Spec private CommandSpec command;

  @Parameters(
      arity = "0..1",
      paramLabel = "REGEX",
      description = "Only the benchmarks whose full name has a match.")
  private @Nullable Pattern filter;

  @Option(
      names = "--base",
      paramLabel = "REV",
      description = "Build this git revision, and measure the working tree against it.")
  private @Nullable String revision;

  @Option(
      names = "--build",
      paramLabel = "COMMAND",
      description = "How --base builds each side (default: " + Builder.MAVEN + ").")
  private @Nullable String build;

  @Option(
      names = "--jar",
      paramLabel = "PATH",
      description = "The jar that the build makes, if it makes several JMH jars.")
  private @Nullable Path builtJar;

  @Option(names = "--base-jar", paramLabel = "JAR", description = "A JMH jar before the change.")
  private @Nullable Path baseJar;

  @Option(names = "--head-jar", paramLabel = "JAR", description = "A JMH jar after it.")
  private @Nullable Path headJar;

  @Option(
      names = "--param",
      paramLabel = "NAME=V,...",
      description = "Values that replace those of a @Param. May be repeated.")
  private Map<String, String> params = new LinkedHashMap<>();

  @Option(
      names = "--budget",
      paramLabel = "TIME",
      description = "The most time to measure, such as 90s or 1h (default: 10m).")
  private @Nullable String budget;

  @Option(
      names = "--warmup",
      paramLabel = "SECONDS",
      description = "Warm-up of each fork; up to four times as much is used (default: 2).")
  private @Nullable String warmup;

  @Option(
      names = "--pairing",
      paramLabel = "HOW",
      description = "pinned where that is sound (default), or always interleaved.")
  private Pairing pairing = Plan.DEFAULT.pairing();

  @Option(names = "--shard", paramLabel = "I/N", description = "Measure only part I of N.")
  private String shard = "1/1";

  @Option(
      names = "--merge",
      arity = "1..*",
      paramLabel = "FILE",
      description = "Measure nothing; judge the saved pairs of a gate, or of all its shards.")
  private List<Path> merge = List.of();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "A new file for the verdicts and raw pairs (default: under jmh-results/).")
  private @Nullable Path out;

  @Mixin private VerdictOptions verdicts;

  @Override
  public Integer call() {
    if (out != null) {
      ResultFiles.claim(out);
    }
    return verdicts.print(merge.isEmpty() ? measure() : merged());
  }

  private Comparison merged() {
    Usage.allowOnly(command, "--merge", "--threshold", "--format", "--out");
    Comparison whole = SavedGates.merge(merge, verdicts.chosenThreshold());
    if (out != null) {
      AtomicFiles.replace(out, Json.write(whole));
      Reports.beside(out, command.commandLine().getErr()::println);
    }
    return whole;
  }

  private Comparison measure() {
    Plan plan =
        new Plan(
            verdicts.threshold(),
            time("--budget", budget, Plan.DEFAULT.budget()),
            time("--warmup", warmup, Plan.DEFAULT.warmup()),
            pairing);
    Shard part = Shard.parse(shard);
    long seconds = plan.budget().toSeconds();
    try (Workspace workspace = new Workspace();
        Progress progress = new Progress(command.commandLine().getErr(), "gate", seconds)) {
      Jars jars = jars(workspace, progress);
      Gate gate = new Gate(workspace, jars, selections(jars), plan, part.index(), part.count());
      Path file = out == null ? Outputs.fresh("jmh-results", "gate", ".json") : out;

      progress.note("gate: saving pairs to " + file);
      do {
        AtomicFiles.replace(file, Json.write(gate.result()));
        progress.update(
            gate.spent().toSeconds(),
            "(seconds of the budget); "
                + Numbers.count(gate.undecided(), "benchmark")
                + " undecided",
            plan.budget().minus(gate.spent()));
      } while (gate.step());
      Comparison result = OwnSuite.withPhases(gate.result(), jars, progress);
      AtomicFiles.replace(file, Json.write(result));
      Reports.beside(file, progress::note);
      return result;
    }
  }

  private Jars jars(Workspace workspace, Progress progress) {
    if (revision != null && baseJar == null && headJar == null) {
      return new Builder(workspace, Objects.requireNonNullElse(build, Builder.MAVEN), builtJar)
          .build(Path.of("."), revision, step -> progress.note("gate: " + step));
    }
    if (revision == null && baseJar != null && headJar != null) {
      if (build != null || builtJar != null) {
        throw new ParameterException(command.commandLine(), "--build and --jar need --base");
      }
      return Jars.of(baseJar, headJar);
    }
    throw new ParameterException(
        command.commandLine(), "give either --base REV, or --base-jar A and --head-jar B");
  }

  private List<Selection> selections(Jars jars) {
    Map<String, List<String>> values = new LinkedHashMap<>();
    params.forEach((name, list) -> values.put(name, List.of(list.split(",", -1))));
    if (filter == null && values.isEmpty() && OwnSuite.isIn(jars.head())) {
      return OwnSuite.USUAL;
    }
    return List.of(new Selection(Objects.requireNonNullElse(filter, Pattern.compile("")), values));
  }

  private static Duration time(String option, @Nullable String text, Duration usual) {
    if (text == null) {
      return usual;
    }
    Matcher form = TIME.matcher(text);
    double seconds =
        !form.matches()
            ? 0
            : Double.parseDouble(form.group(1))
                * switch (form.group(2)) {
                  case "h" -> 3600;
                  case "m", "min" -> 60;
                  default -> 1;
                };
    if (seconds < 0.01) {
      throw new BadInputException(
          option + " is a time above zero, such as 2s, 10m or 1h; not '" + text + "'");
    }
    return Duration.ofMillis(Math.round(1000 * seconds));
  }
}
