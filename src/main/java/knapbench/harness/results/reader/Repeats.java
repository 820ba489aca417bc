package knapbench.harness.results.reader;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.JmhResult;
import knapbench.harness.results.Metric;
import knapbench.harness.results.TimeUnits;

/** Makes one result of a benchmark that a file holds several times, or tells those apart. */
final class Repeats {
  /**
   * A number that counts runs, as in "run2" or "3", and not one that names a thing, as in "jdk21".
   */
  private static final Pattern COUNTER =
      Pattern.compile(
          "(?i)(?:^|(?<!\\p{L})(?:run|fork|trial|repeat|rep|results?|jmh))[\\W_\\d]*\\d");

  private Repeats() {}

  /**
   * Runs on one JVM with the same flags are further forks. Others get a parameter "jvm", and those
   * from unlike sources a parameter "source".
   *
   * @param others what they will be compared with
   */
  static List<JmhResult> resolved(List<Sourced> own, List<Sourced> others, Consumer<String> notes) {
    Map<BenchmarkId, List<Sourced>> here = byId(own);
    Map<BenchmarkId, List<Sourced>> there = byId(others);
    Set<BenchmarkId> apart =
        here.keySet().stream()
            .filter(
                id -> areApart(here.getOrDefault(id, List.of()), there.getOrDefault(id, List.of())))
            .collect(Collectors.toSet());
    List<JmhResult> all =
        own.stream()
            .map(
                one ->
                    apart.contains(one.result().id())
                        ? withParam(one.result(), "source", one.source())
                        : one.result())
            .toList();
    List<JmhResult> results = new ArrayList<>();
    for (List<JmhResult> same : grouped(all, JmhResult::id)) {
      List<List<JmhResult>> setups = grouped(same, Repeats::setup);
      for (List<JmhResult> runs : setups) {
        JmhResult joined = runs.stream().reduce(Repeats::joined).orElseThrow();
        if (runs.size() > 1) {
          notes.accept(
              joined.id().label()
                  + " is there "
                  + runs.size()
                  + " times; its runs were taken as forks of one.");
        }
        results.add(setups.size() == 1 ? joined : marked(joined, same));
      }
    }
    return results;
  }

  private static Map<BenchmarkId, List<Sourced>> byId(List<Sourced> results) {
    return results.stream().collect(Collectors.groupingBy(one -> one.result().id()));
  }

  /** Sources that the other side lacks altogether, such as dates, would leave nothing to match. */
  private static boolean areApart(List<Sourced> here, List<Sourced> there) {
    return (areUnlike(here) || areUnlike(there))
        && !Collections.disjoint(sources(here), sources(there));
  }

  /** Sources that differ only in such a number are runs of one thing. */
  private static boolean areUnlike(List<Sourced> same) {
    return sources(same).stream()
            .map(name -> COUNTER.matcher(name).replaceAll(""))
            .distinct()
            .count()
        > 1;
  }

  private static Set<String> sources(List<Sourced> results) {
    return results.stream().map(Sourced::source).collect(Collectors.toSet());
  }

  private static List<List<JmhResult>> grouped(
      List<JmhResult> results, Function<JmhResult, Object> key) {
    return List.copyOf(
        results.stream()
            .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
            .values());
  }

  private static List<String> setup(JmhResult result) {
    return Stream.of(
            Stream.ofNullable(result.vmName()),
            Stream.ofNullable(result.jdkVersion()),
            Stream.ofNullable(result.jmhVersion()).map(version -> "JMH " + version),
            result.lastingJvmArgs().stream(),
            Stream.of(result.batchSize()).filter(size -> size > 1).map(size -> "batch " + size))
        .flatMap(Function.identity())
        .toList();
  }

  private static JmhResult marked(JmhResult result, List<JmhResult> namesakes) {
    List<String> own =
        setup(result).stream()
            .filter(word -> !namesakes.stream().allMatch(other -> setup(other).contains(word)))
            .toList();
    return withParam(result, "jvm", String.join(" ", own));
  }

  private static JmhResult withParam(JmhResult result, String name, String value) {
    BenchmarkId id = result.id();
    Map<String, String> params = new HashMap<>(id.params());
    params.merge(name, value.isEmpty() ? "usual" : value, (theirs, ours) -> theirs + " " + ours);
    return result.as(new BenchmarkId(id.benchmark(), id.mode(), id.threads(), params), 0);
  }

  private static JmhResult joined(JmhResult a, JmhResult b) {
    boolean sameUnit = a.primary().unit().equals(b.primary().unit());
    Map<String, Metric> secondary = new HashMap<>(a.secondary());
    b.secondary().forEach((name, metric) -> secondary.merge(name, metric, Repeats::joined));
    return a.with(
        sameUnit
            ? joined(a.primary(), b.primary())
            : joined(inNanos(a.primary()), inNanos(b.primary())),
        secondary);
  }

  private static Metric inNanos(Metric metric) {
    return metric.converted("ns/op", TimeUnits.toNanosPerOp(metric.unit()));
  }

  /** Where a file has no forks, each run's score stands for one. */
  private static Metric joined(Metric a, Metric b) {
    List<List<Double>> forks =
        Stream.of(a, b)
            .flatMap(
                run ->
                    run.forks().isEmpty() ? Stream.of(List.of(run.score())) : run.forks().stream())
            .toList();
    double score =
        forks.stream()
            .flatMap(List::stream)
            .mapToDouble(Double::doubleValue)
            .average()
            .orElseThrow();
    return new Metric(score, Double.NaN, a.unit(), forks, Math.max(a.rounding(), b.rounding()));
  }
}
