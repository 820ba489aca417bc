package knapbench.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.util.function.Function;
import knapbench.BadInputException;
import knapbench.Names;
import knapbench.algorithm.AnyAlgorithm;
import knapbench.algorithm.Preset;
import knapbench.algorithm.Variant;
import knapbench.benchmark.suite.Suite;
import knapbench.cli.option.FormatOption;
import knapbench.compute.ComputePath;
import knapbench.harness.profile.Event;
import knapbench.harness.profile.Sampler;
import knapbench.io.InputFormat;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;

/** The entry point: registers the commands and the names that their options take. */
@Command(
    name = "knapbench",
    description = "Benchmarks, profiles and gates allocation-free knapsack kernels.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    abbreviateSynopsis = true,
    sortOptions = false,
    usageHelpAutoWidth = true,
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "",
      "Examples:",
      "  knapbench bench",
      "  knapbench profile --algorithm nsga2",
      "  knapbench gate --base main",
      "  knapbench solve Q1 --html q1.html",
      "",
      "Exit codes: 0 fine, 1 regression, 2 bad input or not comparable, 3 inconclusive.",
      "Each command has its own --help."
    },
    scope = ScopeType.INHERIT)
public final class Main {
  private Main() {}

  /** Runs one command and exits with its code. */
  public static void main(String[] args) {
    PrintWriter out = CheckedOutput.to(new FileOutputStream(FileDescriptor.out));
    PrintWriter err = CheckedOutput.to(System.err);
    // What a user's optimiser prints must not end up among the results.
    System.setOut(System.err);
    OptimiserExit.watch(err);
    System.exit(run(out, err, args));
  }

  static int run(PrintWriter out, PrintWriter err, String... args) {
    ClassLoader usual = Thread.currentThread().getContextClassLoader();
    try {
      CommandLine line = commandLine().setOut(out).setErr(err);
      // Other commands take users' files and names, which may start with @.
      boolean isGate = args.length > 0 && args[0].equals("gate");
      int code = line.execute(isGate ? ArgumentFiles.expanded(args) : args);
      if (code != ExitCode.BAD_INPUT) {
        CheckedOutput.require(out);
      }
      return code;
    } catch (RuntimeException | Error e) {
      return Failures.ofRun(e, err);
    } finally {
      Thread.currentThread().setContextClassLoader(usual);
      out.flush();
      err.flush();
    }
  }

  static CommandLine commandLine() {
    CommandLine line = new CommandLine(new Main());
    // Subcommands come before the settings below that they inherit.
    line.addSubcommand(new BenchCommand());
    line.addSubcommand(new ProfileCommand());
    line.addSubcommand(new SolveCommand());
    line.addSubcommand(new StudyCommand());
    line.addSubcommand(new GateCommand());
    line.addSubcommand(new CompareCommand());
    line.addSubcommand(new ReportCommand());
    line.addSubcommand(new CompletionCommand());
    line.addSubcommand(new HelpCommand());
    converted(line, AnyAlgorithm.class, AnyAlgorithm::valueOf);
    named(line, Preset.class, "preset");
    named(line, Variant.class, "variant");
    named(line, ComputePath.class, "path");
    named(line, Suite.class, "suite");
    named(line, Event.class, "event");
    named(line, Sampler.class, "sampler");
    named(line, InputFormat.class, "input format");
    named(line, FormatOption.Format.class, "format");
    named(line, SolveCommand.Format.class, "format");
    named(line, VerdictOptions.Format.class, "format");

    line.setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
    line.setExitCodeExceptionMapper(e -> ExitCode.BAD_INPUT);
    line.setParameterExceptionHandler((e, args) -> Failures.ofUsage(e));
    return line.setExecutionExceptionHandler((e, at, parsed) -> Failures.ofRun(e, at.getErr()));
  }

  private static <E extends Enum<E>> void named(CommandLine line, Class<E> type, String what) {
    converted(line, type, name -> Names.parse(type, what, name));
  }

  private static <T> void converted(CommandLine line, Class<T> type, Function<String, T> parser) {
    line.registerConverter(
        type,
        name -> {
          try {
            return parser.apply(name);
          } catch (BadInputException e) {
            throw new TypeConversionException(e.getMessage());
          }
        });
  }

  /** The release, and what decides its speed here. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String release = Main.class.getPackage().getImplementationVersion();
      return new String[] {
        "knapbench " + (release == null ? "(not packaged)" : release),
        "Java "
            + Runtime.version()
            + ", "
            + ComputePath.best()
            + " path"
            + ComputePath.whyScalar().map(why -> ": " + why).orElse("")
      };
    }
  }
}
