package knapbench.harness.jar;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import knapbench.BadInputException;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.CrashCause;
import knapbench.storage.Secrets;
import knapbench.storage.TextFiles;

/** Finds what went wrong in the output of a build or of JMH. */
public final class Logs {
  public static final String TOO_OLD = UnsupportedClassVersionError.class.getSimpleName();

  private static final String PREVIEW = "--enable-preview";
  private static final int TAIL_BYTES = 1 << 20;
  private static final int TAIL_LINES = 20;
  private static final Pattern CLASS_VERSION = Pattern.compile("class file version (\\d{1,3})");

  private static final int MAX_LINES = 12;

  /** Where Maven and Gradle turn from the cause to their own options. */
  private static final Pattern ADVICE =
      Pattern.compile("\\[ERROR] To see the full stack trace.*|\\* Try:");

  private static final Pattern ROUTINE =
      Pattern.compile(
          "#(?!  SIG| .*hs_err_pid).*|Iteration +\\d+:.*|WARNING: .*|\\s*|\\s+gc\\..*|\\s+checksum:.*|</?std(out|err).*"
              + "|\\s+at (org\\.openjdk\\.jmh\\.|java\\.base/|\\S*\\.jmh_generated\\.).*"
              + "|Benchmark (had encountered error|caught the exception).*|<failure>|Profiling started|\\[.*\\[jfr,.*");

  private Logs() {}

  /** The error for a failed run, with the first lines that are not JMH's routine output. */
  public static BadInputException failure(BenchmarkId benchmark, String log) {
    List<String> lines =
        log.lines()
            .takeWhile(line -> !line.startsWith("ERROR: org.openjdk.jmh.runner.RunnerException"))
            .filter(line -> !ROUTINE.matcher(line).matches())
            .map(line -> "\n  " + line.replace("\t", "  "))
            .distinct()
            .limit(MAX_LINES)
            .toList();
    return new BadInputException(benchmark.label() + " failed:" + String.join("", lines));
  }

  /** The first exception in JMH's output with the place it came from, or else its last line. */
  public static String cause(Path log) throws IOException {
    List<String> lines = lines(log);
    return CrashCause.in(lines)
        .orElse(lines.isEmpty() ? "JMH printed nothing" : lines.get(lines.size() - 1));
  }

  /** Why a JVM never came to run its benchmark: the first lines that are not JMH's routine. */
  public static String whyNoStart(Path log) throws IOException {
    List<String> lines = lines(log);
    Optional<String> tooOld = lines.stream().filter(line -> line.contains(TOO_OLD)).findFirst();
    if (tooOld.filter(line -> line.contains(PREVIEW)).isPresent()) {
      return "its classes use preview features; give --jvm-args=" + PREVIEW;
    }
    if (tooOld.isPresent()) {
      Matcher needed = CLASS_VERSION.matcher(tooOld.get());
      // Class files of Java n have the version n + 44.
      return "the JVM is too old"
          + (needed.find()
              ? "; it must be Java " + (Integer.parseInt(needed.group(1)) - 44) + " or later"
              : "");
    }
    return lines.stream()
        .filter(line -> !line.matches("(#|<|at |WARNING|Picked up).*"))
        .limit(2)
        .collect(Collectors.joining(" ", "the JVM did not start: ", ""));
  }

  /** Maven's or Gradle's account of a failure, or else the last lines, each indented. */
  public static String tail(Path log) throws IOException {
    List<String> lines =
        lines(log).stream().takeWhile(line -> !ADVICE.matcher(line).matches()).toList();
    List<String> errors =
        lines.stream().filter(line -> line.matches("\\[ERROR] (?!->).+")).toList();
    return (errors.isEmpty()
            ? lines.stream().skip(Math.max(0, lines.size() - TAIL_LINES))
            : errors.stream().distinct().limit(TAIL_LINES))
        .reduce("", (text, line) -> text + "\n  " + line);
  }

  /** The last megabyte, with its secrets masked. */
  public static String end(Path log) throws IOException {
    try (InputStream in = Files.newInputStream(log)) {
      in.skipNBytes(Math.max(0, Files.size(log) - TAIL_BYTES));
      return Secrets.masked(
          TextFiles.withoutColours(new String(in.readAllBytes(), StandardCharsets.UTF_8)));
    }
  }

  private static List<String> lines(Path log) throws IOException {
    return end(log).lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
  }
}
