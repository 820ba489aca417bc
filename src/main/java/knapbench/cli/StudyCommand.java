package knapbench.cli;

import java.nio.file.Path;
import java.util.List;
import knapbench.BadInputException;
import knapbench.algorithm.AnyAlgorithm;
import knapbench.algorithm.Preset;
import knapbench.algorithm.Variant;
import knapbench.cli.option.AlgorithmNames;
import knapbench.cli.option.FormatOption;
import knapbench.cli.option.InstanceOptions;
import knapbench.cli.option.OptimiserPath;
import knapbench.cli.option.PathNote;
import knapbench.cli.option.Times;
import knapbench.cli.page.Reports;
import knapbench.format.Escape;
import knapbench.format.Numbers;
import knapbench.io.Instances;
import knapbench.io.LabelledInstance;
import knapbench.problem.Catalogue;
import knapbench.problem.Instance;
import knapbench.report.text.StudyText;
import knapbench.study.Protocol;
import knapbench.study.Runner;
import knapbench.study.Study;
import knapbench.study.StudySummary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code study}: the paper's experiment, or one like it. */
@Command(
    name = "study",
    description = {
      "Compares the algorithms' quality over many seeded runs.",
      "With no options it is the paper's experiment, in both presets. Repeat the command to resume"
          + " a study that was stopped."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  knapbench study",
      "  knapbench study --instance Q1,Q5 --runs 10 --out my-study",
      "  knapbench study --instance weak-100x5 --preset practical --time 100ms",
      "  knapbench study --classpath my.jar --algorithm my.Annealing,nsga2",
      "  knapbench study --preset paper --variant keep-duplicates",
      "  knapbench study --instance weak-1000x5 --spark spark://127.0.0.1:7077"
    })
final class StudyCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Option(
      names = "--instance",
      split = ",",
      paramLabel = "I",
      description = "Names or files (default: Q1 to Q9).")
  private List<String> instances = Catalogue.PAPER.stream().map(Instance::name).toList();

  @Option(
      names = "--algorithm",
      split = ",",
      paramLabel = "A",
      completionCandidates = AlgorithmNames.class,
      description = "${COMPLETION-CANDIDATES} (default: all), or a class on --classpath.")
  private List<AnyAlgorithm> algorithms = AnyAlgorithm.OURS;

  @Mixin private OptimiserPath optimisers;

  @Option(
      names = "--preset",
      split = ",",
      paramLabel = "P",
      description = "${COMPLETION-CANDIDATES} (default: both).")
  private List<Preset> presets = List.of(Preset.values());

  @Option(
      names = "--variant",
      split = ",",
      paramLabel = "V",
      description = "Departures from the presets: ${COMPLETION-CANDIDATES}.")
  private List<Variant> variants = List.of();

  @Option(
      names = "--population",
      paramLabel = "N",
      description = "Members of a generation (default: ${DEFAULT-VALUE}).")
  private int population = 400;

  @ArgGroup private Budget budget = new Budget();

  static final class Budget {
    @Option(
        names = "--evaluations",
        paramLabel = "E",
        description = "Budget of a run (default: ${DEFAULT-VALUE}).")
    private long evaluations = 10_000;

    @Option(
        names = "--time",
        paramLabel = "TIME",
        description =
            "In place of --evaluations: each algorithm gets those that fit into, say, 100ms.")
    private @Nullable String time;
  }

  @Option(
      names = "--runs",
      paramLabel = "R",
      description = "Runs of each algorithm, with seeds 1 to R (default: ${DEFAULT-VALUE}).")
  private int runs = 50;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Folder for the results (default: one in studies/, named after the settings).")
  private @Nullable Path out;

  @Option(
      names = "--threads",
      paramLabel = "T",
      description = "Runs side by side on this machine (default: one a core; one with --time).")
  private @Nullable Integer threads;

  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      description = "Run on Apache Spark. Under spark-submit, its master is the default.")
  private @Nullable String master = System.getProperty("spark.master");

  @Mixin private InstanceOptions instanceOptions;
  @Mixin private FormatOption format;

  @Override
  public void run() {
    try (Outputs outputs = new Outputs()) {
      run(outputs);
    }
  }

  private void run(Outputs outputs) {
    Runner runner = runner(optimisers.open(algorithms, this::note));
    Protocol protocol = protocol();
    Study study = open(protocol, outputs);
    protocol.ignored().forEach(this::note);
    study.outdatedFolders().forEach(old -> note(old + "; it is kept, and a new one starts"));
    note(
        "%s of %s each, into %s"
            .formatted(
                Numbers.count(study.rounds(), "round"),
                Numbers.count(protocol.algorithms().size(), "run"),
                study.folder()));
    if (master == null) {
      PathNote.get().ifPresent(this::note);
    }
    if (study.storedRounds() > 0) {
      note("resuming after " + Numbers.count(study.storedRounds(), "round"));
    }
    try (Progress progress =
        new Progress(spec.commandLine().getErr(), "study: speeds", study.speeds())) {
      study.measureSpeeds(progress::advance);
    }
    StudySummary summary;
    try (Progress progress = new Progress(spec.commandLine().getErr(), "study", study.rounds())) {
      progress.skip(study.storedRounds());
      summary = progress.during(() -> study.run(runner, progress::advance));
    }
    format.print(summary, () -> StudyText.of(summary));
    note("all measures, as JSON and CSV, are in " + study.folder());
    Reports.afterwards(
        study.folder(),
        study.folder().resolve("report.html"),
        spec.commandLine().getErr()::println);
  }

  private Instance load(String name) {
    LabelledInstance loaded = Instances.load(name, instanceOptions.read());
    loaded.notes().forEach(remark -> note(name + ": " + remark));
    int weightDecimals = loaded.weightScale().decimals();
    int valueDecimals = loaded.valueScale().decimals();
    if (weightDecimals > 0 || valueDecimals > 0) {
      note(
          "%s has decimals; the results show its weights times 10^%s and its values times 10^%s"
              .formatted(name, weightDecimals, valueDecimals));
    }
    return loaded.instance();
  }

  private void note(String message) {
    spec.commandLine().getErr().println(Escape.terminal("study: " + message));
  }

  private Study open(Protocol protocol, Outputs outputs) {
    List<Instance> loaded = instances.stream().map(this::load).toList();
    Path folder = out == null ? null : outputs.claimFolder(out);
    try (Progress progress = new Progress(spec.commandLine().getErr(), "study: exact fronts", 0)) {
      Study study = progress.during(() -> new Study(loaded, protocol, folder));
      if (folder == null) {
        outputs.claimFolder(study.folder());
      }
      return study;
    }
  }

  private Protocol protocol() {
    if (budget.time == null) {
      return new Protocol(
          algorithms, presets, variants, population, budget.evaluations, runs, null);
    }
    long millis = Times.parse("--time", budget.time).toMillis();
    return new Protocol(algorithms, presets, variants, population, 0, runs, millis);
  }

  private Runner runner(List<Path> classPath) {
    if (master == null) {
      int usual = budget.time == null ? Runtime.getRuntime().availableProcessors() : 1;
      return Runner.threads(threads == null ? usual : threads);
    }
    if (threads != null) {
      throw new BadInputException("--threads has no effect on Spark; leave it out");
    }
    return Runner.spark(master, classPath);
  }
}
