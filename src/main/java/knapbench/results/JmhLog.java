package knapbench.results;

import java.util.List;
import java.util.regex.Pattern;
import knapbench.BadInputException;

/** Finds out from JMH's console output why a benchmark failed. */
public final class JmhLog {
  private static final int MAX_LINES = 12;

  private static final Pattern ROUTINE =
      Pattern.compile(
          "#(?!  SIG| .*hs_err_pid).*|Iteration +\\d+:.*|WARNING: .*|\\s*|\\s+gc\\..*|\\s+checksum:.*|</?std(out|err).*"
              + "|\\s+at (org\\.openjdk\\.jmh\\.|java\\.base/|\\S*\\.jmh_generated\\.).*"
              + "|Benchmark (had encountered error|caught the exception).*|<failure>|Profiling started|\\[.*\\[jfr,.*");

  private JmhLog() {}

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
}
