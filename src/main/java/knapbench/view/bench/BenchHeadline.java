package knapbench.view.bench;

import static knapbench.benchmark.suite.OwnBenchmarks.algorithm;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import knapbench.benchmark.suite.OwnBenchmarks;
import knapbench.format.Groups;
import knapbench.format.Numbers;
import knapbench.harness.bench.BenchSummary;
import knapbench.harness.bench.BenchSummary.Row;
import knapbench.harness.bench.Speedup;

/** The one sentence that sums up a file of benchmarks. It gives ranges, never just the best. */
final class BenchHeadline {
  private static final int MOST_NAMED = 3;

  private BenchHeadline() {}

  /** The sentence, without a full stop. */
  static String of(BenchSummary summary, List<Ranking> rankings) {
    int failed = summary.failures().size();
    return finding(summary, rankings)
        + (failed == 0 ? "" : "; " + Numbers.count(failed, "benchmark") + " failed");
  }

  private static String finding(BenchSummary summary, List<Ranking> rankings) {
    List<Row> results = summary.results();
    List<Speedup> speedups = summary.speedups();
    if (results.isEmpty()) {
      return "Nothing was measured";
    }
    return againstPeers(speedups)
        .or(() -> summary.baseline() == null ? Optional.empty() : ranked(rankings))
        .or(() -> mainRate(results))
        .or(() -> scaling(speedups))
        .or(() -> wholeRuns(results))
        .or(() -> ranked(rankings))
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
    List<Row> runs = results.stream().filter(row -> OwnBenchmarks.isMainRun(row.id())).toList();
    if (runs.isEmpty() || results.stream().anyMatch(row -> row.benchmark().endsWith(".compute"))) {
      return Optional.empty();
    }
    DoubleSummaryStatistics items =
        runs.stream()
            .flatMapToInt(row -> OwnBenchmarks.items(row.id()).stream())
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

  private static Optional<String> ranked(List<Ranking> rankings) {
    if (rankings.isEmpty()) {
      return Optional.empty();
    }
    Map<String, List<Ranking>> byReference =
        Groups.by(rankings, ranking -> ranking.labels().of(ranking.reference()));
    if (byReference.size() > 1) {
      return rankings.stream().allMatch(Ranking::isLedByReference)
          ? Optional.of(leaders(byReference, rankings.size()))
          : Optional.empty();
    }
    String reference = byReference.keySet().iterator().next();
    List<Speedup> others = rankings.stream().flatMap(ranking -> ranking.others().stream()).toList();
    DoubleSummaryStatistics ratios =
        others.stream().mapToDouble(Speedup::ratio).summaryStatistics();
    List<String> names =
        rankings.stream()
            .flatMap(
                ranking ->
                    ranking.others().stream().map(Speedup::subject).map(ranking.labels()::of))
            .distinct()
            .limit(2)
            .toList();

    long ties = others.stream().filter(Speedup::isTie).count();
    return Optional.of(
        "%s %s than %s%s"
            .formatted(
                names.size() == 1 ? names.get(0) + " is" : "The others are",
                inWords(ratios),
                reference,
                ties == 0
                    ? ""
                    : "; " + ties + " of " + others.size() + " cannot be told apart from it"));
  }

  /** "2.00× to 6.00× slower", or "1.20× faster to 6.00× slower". */
  private static String inWords(DoubleSummaryStatistics ratios) {
    if (ratios.getMin() >= 1) {
      return range(ratios, Numbers::ratio) + " faster";
    } else if (ratios.getMax() < 1) {
      DoubleStream factors = DoubleStream.of(1 / ratios.getMax(), 1 / ratios.getMin());
      return range(factors.summaryStatistics(), Numbers::ratio) + " slower";
    }
    return Ranking.inWords(ratios.getMax()) + " to " + Ranking.inWords(ratios.getMin());
  }

  /** A ranking counts only if its second can be told apart from its first. */
  private static String leaders(Map<String, List<Ranking>> byLeader, int rankings) {
    Map<String, Long> wins = new LinkedHashMap<>();
    byLeader.forEach(
        (name, own) ->
            wins.put(
                name, own.stream().filter(ranking -> !ranking.others().get(0).isTie()).count()));
    List<String> leaders =
        wins.entrySet().stream()
            .filter(win -> win.getValue() > 0)
            .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
            .limit(MOST_NAMED)
            .map(win -> win.getKey() + " in " + Numbers.count(win.getValue()))
            .toList();
    return leaders.isEmpty()
        ? "None of " + Numbers.count(rankings, "ranking") + " has a clear first"
        : "Of "
            + Numbers.count(rankings, "ranking")
            + ", the fastest is "
            + String.join(", ", leaders);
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
            .filter(r -> OwnBenchmarks.isWholeRun(r.id()) && !OwnBenchmarks.isControl(r.id()))
            .toList();
    return Groups.by(runs, r -> OwnBenchmarks.instance(r.id())).entrySet().stream()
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
