package knapbench.report.text;

import static knapbench.benchmark.suite.OwnBenchmarks.algorithm;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import knapbench.benchmark.suite.OwnBenchmarks;
import knapbench.harness.bench.BenchSummary;
import knapbench.harness.bench.BenchSummary.Row;
import knapbench.harness.bench.Speedup;
import knapbench.report.Groups;
import knapbench.report.Numbers;

/** The one sentence that sums up a file of benchmarks. It gives ranges, never just the best. */
public final class BenchHeadline {
  private BenchHeadline() {}

  /** The sentence, without a full stop. */
  public static String of(BenchSummary summary) {
    List<Row> results = summary.results();
    List<Speedup> speedups = summary.speedups();
    return againstPeers(speedups)
        .or(() -> mainRate(results))
        .or(() -> scaling(speedups))
        .or(() -> wholeRuns(results))
        .or(() -> againstOneReference(speedups))
        .orElseGet(
            () ->
                Numbers.count(results.size(), "benchmark")
                    + ", "
                    + costs(results)
                    + " an operation");
  }

  /**
   * Against the fastest baseline in each case; for NSGA-II if it ran, as that is what peers run.
   */
  private static Optional<String> againstPeers(List<Speedup> speedups) {
    List<Speedup> runs =
        speedups.stream()
            .filter(
                s ->
                    OwnBenchmarks.isWholeRun(s.subject()) && !OwnBenchmarks.isBaseline(s.subject()))
            .filter(s -> OwnBenchmarks.isBaseline(s.reference()))
            .toList();
    List<Speedup> like =
        runs.stream().filter(s -> OwnBenchmarks.runsAsPeersDo(s.subject())).toList();
    return Groups.by(like.isEmpty() ? runs : like, s -> algorithm(s.subject())).values().stream()
        .findFirst()
        .map(BenchHeadline::againstFastest);
  }

  private static String againstFastest(List<Speedup> speedups) {
    List<Speedup> closest =
        Groups.by(speedups, Speedup::subject).values().stream()
            .map(own -> own.stream().min(Comparator.comparingDouble(Speedup::ratio)).orElseThrow())
            .toList();
    List<String> peers = speedups.stream().map(Speedup::against).distinct().toList();
    return "Our %s runs %s as fast as %s"
        .formatted(
            algorithm(speedups.get(0).subject()),
            ratios(closest),
            switch (peers.size()) {
              case 1 -> peers.get(0);
              case 2 -> "the faster of " + String.join(" and ", peers);
              default -> "the fastest of " + String.join(", ", peers);
            });
  }

  /** MOEO_WCD on one thread, unless the file is about threads, as it is with their control. */
  private static Optional<String> mainRate(List<Row> results) {
    List<Row> runs =
        results.stream().filter(row -> OwnBenchmarks.isMainRun(BenchText.id(row))).toList();
    if (runs.isEmpty() || results.stream().anyMatch(row -> row.benchmark().endsWith(".compute"))) {
      return Optional.empty();
    }
    DoubleSummaryStatistics items =
        runs.stream()
            .flatMapToInt(row -> OwnBenchmarks.items(BenchText.id(row)).stream())
            .asDoubleStream()
            .summaryStatistics();
    return Optional.of(
        "MOEO_WCD makes "
            + range(
                runs.stream().mapToDouble(Row::opsPerSecond).summaryStatistics(), Numbers::compact)
            + " evaluations a second on one thread"
            + (items.getCount() < runs.size()
                ? ""
                : ", at " + range(items, count -> Numbers.fixed(count, 0)) + " items"));
  }

  /** For another project's benchmarks, where all ratios are against the same thing. */
  private static Optional<String> againstOneReference(List<Speedup> speedups) {
    if (speedups.stream().map(Speedup::against).distinct().count() != 1
        || OwnBenchmarks.isOurs(speedups.get(0).subject())) {
      return Optional.empty();
    }
    long methods =
        speedups.stream().map(speedup -> speedup.subject().benchmark()).distinct().count();
    boolean named = methods == 1 && !speedups.get(0).against().contains("=");
    long ties = speedups.stream().filter(Speedup::isTie).count();
    return Optional.of(
        "%s %s as fast as %s%s"
            .formatted(
                named ? speedups.get(0).subject().shortName() + " runs" : "The others run",
                ratios(speedups),
                speedups.get(0).against(),
                ties == 0
                    ? ""
                    : "; " + ties + " of " + speedups.size() + " cannot be told apart from it"));
  }

  private static Optional<String> scaling(List<Speedup> speedups) {
    List<Speedup> runs =
        speedups.stream()
            .filter(s -> OwnBenchmarks.isWholeRun(s.subject()) && s.against().equals("threads=1"))
            .toList();
    return Groups.by(runs, s -> s.subject().threads()).entrySet().stream()
        .max(Comparator.comparing(entry -> entry.getKey()))
        .map(e -> e.getKey() + " threads make " + ratios(e.getValue()) + " the evaluations of one");
  }

  /** The algorithms on the instance that was measured first, without the random control. */
  private static Optional<String> wholeRuns(List<Row> results) {
    List<Row> runs =
        results.stream()
            .filter(
                r ->
                    OwnBenchmarks.isWholeRun(BenchText.id(r))
                        && !OwnBenchmarks.isControl(BenchText.id(r)))
            .toList();
    return Groups.by(runs, r -> OwnBenchmarks.instance(BenchText.id(r))).entrySet().stream()
        .findFirst()
        .map(e -> "An evaluation on " + e.getKey() + " costs " + costs(e.getValue()));
  }

  private static String costs(List<Row> results) {
    return range(
        results.stream().mapToDouble(Row::nanosPerOp).filter(Double::isFinite).summaryStatistics(),
        Numbers::nanos);
  }

  private static String ratios(List<Speedup> speedups) {
    return range(speedups.stream().mapToDouble(Speedup::ratio).summaryStatistics(), Numbers::ratio);
  }

  private static String range(DoubleSummaryStatistics all, DoubleFunction<String> words) {
    if (all.getCount() == 0) {
      return "with no time for";
    }
    String least = words.apply(all.getMin());
    String most = words.apply(all.getMax());
    return least.equals(most) ? least : least + " to " + most;
  }
}
