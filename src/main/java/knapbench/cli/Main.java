package knapbench.cli;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import knapbench.BadInputException;
import knapbench.Names;
import knapbench.algorithm.Algorithm;
import knapbench.algorithm.Preset;
import knapbench.algorithm.Variant;
import knapbench.compute.ComputePath;
import knapbench.io.InputFormat;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;

/** The entry point: registers the commands and turns failures into messages and exit codes. */
@Command(
    name = "knapbench",
    description = "Benchmarks, profiles and gates allocation-free knapsack kernels.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT)
public final class Main {
  private Main() {}

  /** Runs one command and exits with its code. */
  public static void main(String[] args) {
    System.exit(run(utf8(System.out), utf8(System.err), args));
  }

  static int run(PrintWriter out, PrintWriter err, String... args) {
    CommandLine line = new CommandLine(new Main());
    // Subcommands are added here, one a line, before the settings below that they inherit.
    named(line, Algorithm.class, "algorithm");
    named(line, Preset.class, "preset");
    named(line, Variant.class, "variant");
    named(line, ComputePath.class, "path");
    named(line, InputFormat.class, "input format");
    line.setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
    line.setOut(out).setErr(err).setExecutionExceptionHandler(Main::explain);
    try {
      return line.execute(args);
    } catch (OutOfMemoryError e) {
      err.println(
          "knapbench: out of memory; use a smaller size, or a larger heap (JAVA_OPTS=-Xmx8g)");
      return ExitCode.BAD_INPUT;
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static <E extends Enum<E>> void named(CommandLine line, Class<E> type, String what) {
    line.registerConverter(
        type,
        name -> {
          try {
            return Names.parse(type, what, name);
          } catch (BadInputException e) {
            throw new TypeConversionException(e.getMessage());
          }
        });
  }

  /** Never exit code 1, which CI reads as a regression. Only our own faults show a stack trace. */
  private static int explain(Exception e, CommandLine line, ParseResult parsed) {
    if (e instanceof BadInputException) {
      line.getErr().println("knapbench: " + e.getMessage());
    } else {
      line.getErr().println("knapbench: internal error");
      e.printStackTrace(line.getErr());
    }
    return ExitCode.BAD_INPUT;
  }

  private static PrintWriter utf8(OutputStream stream) {
    return new PrintWriter(stream, true, StandardCharsets.UTF_8);
  }
}
