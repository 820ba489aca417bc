package knapbench.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.regex.Pattern;
import knapbench.benchmark.suite.GateSuite;
import knapbench.cli.option.JvmOptions;
import knapbench.cli.option.ParamOptions;
import knapbench.cli.option.SidesOptions;
import knapbench.cli.option.Times;
import knapbench.cli.option.Usage;
import knapbench.cli.page.Reports;
import knapbench.format.Numbers;
import knapbench.harness.Shard;
import knapbench.harness.gate.Comparison;
import knapbench.harness.gate.Gate;
import knapbench.harness.gate.GateSettings;
import knapbench.harness.gate.SavedGates;
import knapbench.harness.gate.verdict.Change;
import knapbench.harness.gate.verdict.Thresholds;
import knapbench.harness.jar.Selection;
import knapbench.harness.jar.Sides;
import knapbench.harness.jar.Workspace;
import knapbench.harness.round.JmhLock;
import knapbench.report.text.GateList;
import knapbench.storage.AtomicFiles;
import knapbench.storage.Json;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "gate",
    description = {
      "Measures a base and a head side by side on this machine, and fails on a regression.",
      "It builds Maven and Gradle projects itself. @FILE reads options from a file. The raw pairs are saved."
    },
    footer = {
      "",
      "Examples:",
      "  knapbench gate --base origin/main",
      "  knapbench gate --base HEAD SearchBenchmark --param algorithm=nsga2",
      "  knapbench gate --base v1.0 --head v1.1 --project benchmarks --build-args=-Pjmh",
      "  knapbench gate --base main --exclude Slow --threshold 'Parallel=20%%'",
      "  knapbench gate --base-jar old.jar --head-jar new.jar Parser --budget 5m",
      "  knapbench gate --base-jar a.jar --head-jar a.jar --head-jvm-args=-XX:+UseZGC",
      "  knapbench gate --base origin/main --shard 1/2 --out pairs-1.json",
      "  knapbench gate --merge pairs-1.json pairs-2.json --format markdown",
      "",
      "Exit codes: 0 fine, 1 regression, 2 bad input or not comparable, 3 inconclusive."
    })
final class GateCommand implements Callable<Integer> {

  @Spec private CommandSpec command;

  @Parameters(
      arity = "0..1",
      paramLabel = "REGEX",
      description = "Only the benchmarks whose full name has a match.")
  private @Nullable Pattern filter;

  @Mixin private SidesOptions code;
  @Mixin private ParamOptions params;

  @Option(
      names = "--budget",
      paramLabel = "TIME",
      description = "The most time to measure, such as 90s or 1h (default: 10m).")
  private @Nullable String budget;

  @Option(
      names = "--warmup",
      paramLabel = "SECONDS",
      description =
          "The least warm-up of each fork, in place of what @Warmup states (default: that, or 1).")
  private @Nullable String warmup;

  @Option(
      names = "--measure-all",
      description = "Measure to a verdict even where both sides load identical code.")
  private boolean measureAll;

  @Option(
      names = "--list",
      description = "Show the benchmarks and the least time that they need, and stop.")
  private boolean list;

  @Option(
      names = "--resume",
      paramLabel = "FILE",
      description = "Add to the pairs that the same gate saved here, with a new budget.")
  private @Nullable Path resume;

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

  @Mixin private JvmOptions jvm;
  @Mixin private VerdictOptions verdicts;

  @Override
  public Integer call() {
    try (Outputs outputs = new Outputs()) {
      if (out != null) {
        outputs.claimNew(out);
      } else if (resume != null && !list) {
        outputs.claim(resume);
      }
      return merge.isEmpty()
          ? measure(outputs).map(verdicts::print).orElse(ExitCode.FINE)
          : verdicts.print(merged());
    }
  }

  private Comparison merged() {
    Usage.allowOnly(command, "--merge", "--threshold", "--format", "--out");
    Comparison whole = SavedGates.merge(merge, verdicts::thresholds);
    if (out != null) {
      AtomicFiles.replace(out, Json.write(whole));
      Reports.beside(out, command.commandLine().getErr()::println);
    }
    return whole;
  }

  /** Empty if only a list was asked for. */
  @SuppressWarnings("try")
  private Optional<Comparison> measure(Outputs outputs) {
    Thresholds earlier =
        resume == null
            ? GateSettings.DEFAULT.thresholds()
            : Thresholds.of(Comparison.read(resume).threshold());
    GateSettings plan =
        GateSettings.of(
                verdicts.thresholds(earlier),
                Times.parse("--budget", budget, GateSettings.DEFAULT.budget()),
                measureAll)
            .withWarmup(Optional.ofNullable(warmup).map(text -> Times.parse("--warmup", text)));
    Shard part = Shard.parse(shard);
    long seconds = plan.budget().toSeconds();
    jvm.check();
    try (JmhLock lock = list ? null : JmhLock.take();
        Workspace workspace = new Workspace();
        Progress progress = new Progress(command.commandLine().getErr(), "gate", seconds)) {

      Sides sides = jvm.applyTo(code.sides(workspace, step -> progress.note("gate: " + step)));
      plan = GateSuite.isIn(sides.head().classPath()) ? plan.forSelfContained() : plan;
      List<String> settings = sides.base().settingsThatDiffer(sides.head());
      if (!settings.isEmpty()) {
        progress.note("gate: the sides differ in their " + String.join(", ", settings));
      }
      long start = System.nanoTime();
      Path file;
      Comparison result;
      Function<Change, Sides> profiled;
      try (Gate gate =
          new Gate(workspace, sides, selections(sides), plan, part.index(), part.count())) {
        if (resume != null) {
          gate.resume(resume);
        }
        GateList listing = GateList.of(gate, plan.budget());
        listing.warnings(plan.budget()).forEach(warning -> progress.note("gate: " + warning));
        if (list) {
          command
              .commandLine()
              .getOut()
              .print(verdicts.wantsJson() ? Json.write(listing) : listing.text());
          return Optional.empty();
        }
        file =
            out != null
                ? out
                : resume != null ? resume : outputs.fresh("jmh-results", "gate", ".json");
        progress.note("gate: saving pairs to " + file);
        result = run(gate, file, progress, plan.budget());
        profiled = gate::sidesOf;
      }
      result =
          GateProfiles.added(
              result, profiled, plan.budget().minusNanos(System.nanoTime() - start), progress);
      AtomicFiles.replace(file, Json.write(result));
      Reports.beside(file, progress::note);
      return Optional.of(result);
    }
  }

  private static Comparison run(Gate gate, Path file, Progress progress, Duration budget) {
    long start = System.nanoTime();
    AtomicInteger undecided = new AtomicInteger(gate.undecided());
    Runnable tick =
        () -> {
          long seconds =
              Math.min(budget.toSeconds() - 1, (System.nanoTime() - start) / 1_000_000_000);
          progress.update(
              Math.max(0, seconds),
              "(seconds of the budget); "
                  + Numbers.count(undecided.get(), "benchmark")
                  + " undecided",
              budget.minusSeconds(seconds));
        };
    return progress.during(
        () -> {
          do {
            AtomicFiles.replace(file, Json.write(gate.result()));
            undecided.set(gate.undecided());
          } while (gate.step());
          return gate.result();
        },
        tick);
  }

  private List<Selection> selections(Sides sides) {
    boolean usual =
        filter == null && params.values().isEmpty() && GateSuite.isIn(sides.head().classPath());
    return (usual ? GateSuite.usual(sides) : List.of(params.selection(filter)))
        .stream().map(one -> one.without(params.excluded())).toList();
  }
}
