package knapbench.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import knapbench.BadInputException;
import knapbench.StoppedException;
import knapbench.benchmark.suite.OwnRules;
import knapbench.benchmark.suite.Suite;
import knapbench.benchmark.suite.ThisJvm;
import knapbench.cli.option.CodeOptions;
import knapbench.cli.option.FormatOption;
import knapbench.cli.option.JvmOptions;
import knapbench.cli.option.ParamOptions;
import knapbench.cli.option.RunOptions;
import knapbench.cli.option.Target;
import knapbench.cli.option.TimingOptions;
import knapbench.cli.option.Usage;
import knapbench.cli.page.Reports;
import knapbench.format.Escape;
import knapbench.harness.Shard;
import knapbench.harness.bench.Baselines;
import knapbench.harness.bench.BenchCase;
import knapbench.harness.bench.BenchPlan;
import knapbench.harness.bench.BenchRun;
import knapbench.harness.bench.BenchSummary;
import knapbench.harness.bench.ResultFiles;
import knapbench.harness.jar.Side;
import knapbench.harness.jar.Workspace;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.Environment;
import knapbench.harness.round.Memory;
import knapbench.report.text.BenchText;
import knapbench.view.bench.BenchView;
import knapbench.view.bench.PlanView;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "bench",
    description = {
      "Measures the kernels, or any project's JMH benchmarks; prints ratios and saves JMH JSON.",
      "Values given for an option replace the suite's own. Ctrl-C keeps the finished results."
    },
    footer = {
      "",
      "Examples:",
      "  knapbench bench",
      "  knapbench bench --algorithm nsga2,moeo-wcd --instance weak-1000x5",
      "  knapbench bench --algorithm nsga2 --instance Q1 --threads 1,2",
      "  knapbench bench --suite kernels Ranking",
      "  knapbench bench --classpath target/classes --algorithm my.Optimiser,nsga2",
      "  knapbench bench --project .",
      "  knapbench bench --jar benchmarks.jar Parser --param size=100 --baseline jackson",
      "  knapbench bench --suite full --shard 1/2 --out first.json",
      "  knapbench bench --merge first.json second.json --out all.json"
    })
final class BenchCommand implements Callable<Integer> {
  private static final int MAX_FORKS = 1_000;

  @Spec private CommandSpec command;

  @Parameters(
      arity = "0..1",
      paramLabel = "REGEX",
      description =
          "Only the benchmarks whose line in --list, or in other projects whose full name, has a match.")
  private @Nullable Pattern filter;

  @Option(
      names = "--suite",
      paramLabel = "NAME",
      description = "${COMPLETION-CANDIDATES} (default: quick).")
  private Suite suite = Suite.QUICK;

  @Mixin private RunOptions run;

  @Mixin private CodeOptions code;

  @Mixin private ParamOptions params;

  @Option(
      names = "--baseline",
      paramLabel = "METHOD|PARAM=VALUE",
      description =
          "For other projects: what ratios are taken against (default: the fastest alternative).")
  private @Nullable String baseline;

  @Option(
      names = "--jvm-args",
      paramLabel = "FLAGS",
      description = "JVM flags for the forks, after those of @Fork.")
  private List<String> jvmArgs = List.of();

  @Option(
      names = "--forks",
      paramLabel = "N",
      description = "JVMs for each benchmark; usually 3, or 5 for other projects.")
  private @Nullable Integer forks;

  @Mixin private TimingOptions timing;

  @Option(names = "--list", description = "Show what would run and for how long, and stop.")
  private boolean list;

  @Option(names = "--shard", paramLabel = "I/N", description = "Run only part I of N.")
  private @Nullable String shard;

  @Option(
      names = "--merge",
      arity = "1..*",
      paramLabel = "FILE",
      description = "Measure nothing; join the result files of shards or suites.")
  private List<Path> merge = List.of();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "A new file for the results (default: under jmh-results/).")
  private @Nullable Path out;

  @Mixin private FormatOption format;

  @Override
  public Integer call() {
    try (Outputs outputs = new Outputs()) {
      if (out != null && !list) {
        outputs.claimNew(out);
      }
      return call(name -> out == null ? outputs.fresh("jmh-results", name, ".json") : out);
    }
  }

  private int call(Function<String, Path> resultFile) {
    if (!merge.isEmpty()) {
      Usage.allowOnly(command, "--merge", "--out", "--format");
      Path file = resultFile.apply("merged");
      ResultFiles.merge(merge.stream().filter(this::isResults).toList(), file);
      return show(OwnRules.summary(file, ResultFiles.read(file)), file);
    }
    if (forks != null && (forks < 1 || forks > MAX_FORKS)) {
      throw new BadInputException("--forks must be from 1 to 1,000, not " + forks);
    }
    Optional<Duration> warmup = timing.warmup();
    Optional<Duration> time = timing.time();
    Target target =
        code.target(run, note -> command.commandLine().getErr().println(Escape.terminal(note)));
    BenchPlan whole =
        target
            .plan(suite, params.selection(filter), baseline)
            .chosen(Optional.ofNullable(forks), warmup, time);
    BenchPlan plan = shard == null ? whole : whole.shard(Shard.parse(shard));
    if (list) {
      format.print(Map.of("benchmarks", ids(plan)), () -> PlanView.of(plan));
      return ExitCode.FINE;
    }
    String part = shard == null ? "" : "-" + shard.replace("/", "of");
    return measure(plan, target, resultFile.apply(target.name(suite) + part));
  }

  private static List<BenchmarkId> ids(BenchPlan plan) {
    return plan.cases().stream().map(BenchCase::id).toList();
  }

  /** A shell pattern such as {@code *.json} also brings the records of the results. */
  private boolean isResults(Path file) {
    return merge.stream().noneMatch(other -> Environment.fileBeside(other).equals(file));
  }

  private int measure(BenchPlan plan, Target target, Path file) {
    PrintWriter err = command.commandLine().getErr();
    List<String> flags =
        Stream.concat(ThisJvm.userFlags().stream(), JvmOptions.words(jvmArgs).stream()).toList();
    Side side = target.side().on(null, flags);
    List<String> notes = target.notes(ids(plan));
    BenchSummary summary;
    try (Workspace workspace = new Workspace();
        Progress progress = new Progress(err, "forks", plan.forks())) {
      notes.forEach(progress::note);
      progress.note("Measuring " + PlanView.size(plan) + ".");
      BenchRun measuring =
          new BenchRun(plan, side, file, Memory.free() / 2, observer(plan, progress));
      Environment environment = target.record(suite, plan, side, workload(plan));
      try {
        measuring.run(workspace, environment);
      } catch (BadInputException | StoppedException e) {
        progress.note("Stopped after " + measuring.finished() + " of " + plan.forks() + " forks.");
        if (measuring.finished() > 0) {
          show(
              BenchSummary.of(
                  file, measuring.record(environment), measuring.results(), plan.rules()),
              file);
        }
        if (!workspace.isInterrupted()) {
          throw e;
        }
        return ExitCode.BAD_INPUT;
      }
      summary =
          BenchSummary.of(file, measuring.record(environment), measuring.results(), plan.rules());
    }
    return show(summary, file);
  }

  private static BenchRun.Observer observer(BenchPlan plan, Progress progress) {
    return new BenchRun.Observer() {
      @Override
      public void warming(int done, BenchCase current, Duration left) {
        progress.update(done, "running " + PlanView.inWords(plan, current), left);
      }

      @Override
      public void takingTurns(int done, Duration left) {
        // The last step is kept for the end, since it is shown at once and without a time.
        progress.update(Math.min(done, plan.forks() - 1), "taking turns", left);
      }

      @Override
      public void remark(BenchCase current, String what) {
        progress.note(PlanView.inWords(plan, current) + " " + what + ".");
      }
    };
  }

  private Map<String, String> workload(BenchPlan plan) {
    Map<String, String> workload = new TreeMap<>(BenchRun.planned(plan));
    params
        .values()
        .forEach((name, values) -> workload.put("param " + name, String.join(",", values)));
    if (baseline != null) {
      workload.put(Baselines.BASELINE, baseline);
    }
    if (!params.excluded().isEmpty()) {
      workload.put("exclude", params.excluded().toString());
    }
    if (filter != null) {
      workload.put("filter", filter.pattern());
    }
    if (shard != null) {
      workload.put(ResultFiles.SHARD, shard);
    }
    return workload;
  }

  /** Returns the exit code. */
  private int show(BenchSummary summary, Path file) {
    format.print(summary, () -> BenchText.of(BenchView.of(summary)));
    if (!summary.results().isEmpty()) {
      Reports.beside(file, command.commandLine().getErr()::println);
    }
    return summary.failures().isEmpty() ? ExitCode.FINE : ExitCode.BAD_INPUT;
  }
}
