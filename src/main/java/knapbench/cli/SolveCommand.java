package knapbench.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import knapbench.BadInputException;
import knapbench.Names;
import knapbench.algorithm.Algorithm;
import knapbench.algorithm.AnyAlgorithm;
import knapbench.algorithm.Settings;
import knapbench.cli.option.InstanceOptions;
import knapbench.cli.option.OptimiserPath;
import knapbench.cli.option.PathNote;
import knapbench.cli.option.SearchOptions;
import knapbench.cli.page.Reports;
import knapbench.format.Escape;
import knapbench.io.Instances;
import knapbench.io.LabelledInstance;
import knapbench.problem.Instance;
import knapbench.report.html.Page;
import knapbench.report.html.SolveTab;
import knapbench.report.text.SolutionCsv;
import knapbench.report.text.SolutionJson;
import knapbench.report.text.SolutionText;
import knapbench.solve.Effort;
import knapbench.solve.Solution;
import knapbench.solve.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code solve}: the weight and value front of one instance. */
@Command(
    name = "solve",
    description = "Finds the best packings of one instance, at every total weight.",
    footer = {
      "",
      "Examples:",
      "  knapbench solve Q1",
      "  knapbench solve Q1 --html q1.html",
      "  knapbench solve items.csv --capacities 15,20 --max-weight 30",
      "  knapbench solve Q1 --algorithm exact --packings all --format csv",
      "  knapbench solve uncorrelated-100x5 --algorithm nsga2 --format json"
    })
final class SolveCommand implements Callable<Integer> {
  /** A run that is over by then shows no progress. */
  private static final long QUIET_NANOS = 1_000_000_000;

  private static final List<String> ALGORITHMS =
      Stream.concat(
              AnyAlgorithm.OURS.stream().map(String::valueOf),
              Stream.of(Solution.EXACT, Solution.AUTO))
          .toList();

  enum Format {
    TEXT,
    JSON,
    CSV;

    @Override
    public String toString() {
      return Names.of(this);
    }
  }

  /** The names for help and shell completion. */
  static final class MethodNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return ALGORITHMS.iterator();
    }
  }

  @Spec private CommandSpec command;

  @Parameters(
      paramLabel = "INSTANCE",
      description = "Q1 to Q9, a generated one such as uncorrelated-100x5, a file or file#name.")
  private String spec;

  @Mixin private InstanceOptions instances;

  @Option(
      names = "--algorithm",
      paramLabel = "A",
      completionCandidates = MethodNames.class,
      description =
          "${COMPLETION-CANDIDATES}, or a class on --classpath (default: auto, or moeo-wcd with any search option).")
  private @Nullable String algorithm;

  @Option(
      names = "--max-weight",
      paramLabel = "W",
      description = "Only packings of at most this total weight.")
  private @Nullable String maxWeight;

  @Option(
      names = "--packings",
      paramLabel = "K|all",
      description = "Packings listed at each point (default: 1; as text only the best).")
  private @Nullable String packings;

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (default), json or csv.")
  private Format format = Format.TEXT;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Also draw the front and its packings as an HTML page.")
  private @Nullable Path html;

  @Mixin private SearchOptions search;
  @Mixin private OptimiserPath optimisers;

  @Override
  public Integer call() {
    long listed = listedPackings();
    try (Outputs outputs = new Outputs()) {
      if (html != null) {
        Page.requireReplaceable(outputs.claim(html));
      }
      show(solve(), listed);
    }
    return ExitCode.FINE;
  }

  private void show(Solution solution, long listed) {
    try (PrintWriter out = CheckedOutput.around(command.commandLine().getOut())) {
      switch (format) {
        case TEXT -> SolutionText.write(solution, listed, out);
        case JSON -> SolutionJson.write(solution, listed, out);
        case CSV -> SolutionCsv.write(solution, listed, out);
      }
    }
    if (format != Format.TEXT) {
      solution
          .notes()
          .forEach(
              note -> command.commandLine().getErr().println(Escape.terminal("Note: " + note)));
    }
    if (html != null) {
      Page.write(html, List.of(SolveTab.of(solution)));
      command.commandLine().getErr().println(Reports.announcement(html));
    }
  }

  private Solution solve() {
    String usual = search.isGiven() ? Algorithm.MOEO_WCD.toString() : Solution.AUTO;
    String name = known(Objects.requireNonNullElse(algorithm, usual));
    boolean isSearch = !name.equals(Solution.EXACT) && !name.equals(Solution.AUTO);
    AnyAlgorithm searcher = isSearch ? AnyAlgorithm.valueOf(name) : AnyAlgorithm.of(Effort.SEARCH);
    optimisers.open(
        List.of(searcher), note -> command.commandLine().getErr().println(Escape.terminal(note)));
    LabelledInstance input = Instances.load(spec, instances.read());
    Solver solver =
        new Solver(
            input,
            maxWeight == null
                ? OptionalLong.empty()
                : OptionalLong.of(input.weightScale().within("--max-weight", maxWeight)));
    if (!name.equals(Solution.EXACT)) {
      return search(solver, input.instance(), name, searcher);
    }
    try (Progress progress = new Progress(command.commandLine().getErr(), "solve", 0)) {
      return progress.during(solver::exact);
    }
  }

  private static String known(String name) {
    return AnyAlgorithm.isClassName(name) && !ALGORITHMS.contains(Names.of(name))
        ? name
        : Names.among(ALGORITHMS, "algorithm", name);
  }

  private Solution search(Solver solver, Instance instance, String name, AnyAlgorithm searcher) {
    boolean auto = name.equals(Solution.AUTO);
    Settings settings = search.settings(searcher, instance);
    long started = System.nanoTime();
    PrintWriter err = command.commandLine().getErr();
    if (Effort.repaysVectors(instance, settings)) {
      PathNote.get().ifPresent(note -> err.println("Note: " + note + "."));
    }
    try (Progress progress = new Progress(err, "solve", settings.plannedEvaluations())) {
      LongConsumer listener =
          evaluations -> {
            if (System.nanoTime() - started > QUIET_NANOS) {
              progress.update(evaluations, "");
            }
          };
      return progress.during(
          () ->
              auto
                  ? solver.best(settings, search.seed(), listener)
                  : solver.search(searcher, settings, search.seed(), listener));
    }
  }

  private long listedPackings() {
    if (packings == null) {
      return format == Format.TEXT ? 0 : 1;
    }
    if (packings.equalsIgnoreCase("all")) {
      return Long.MAX_VALUE;
    }
    if (!packings.matches("\\d{1,18}")) {
      throw new BadInputException(
          "--packings must be a whole number from 0, or all, not '" + packings + "'");
    }
    return Long.parseLong(packings);
  }
}
