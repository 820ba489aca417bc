package knapbench.harness.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import knapbench.harness.fork.Iteration;
import knapbench.harness.fork.Measurement;
import knapbench.harness.fork.agent.Messages.Score;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.JmhMode;
import knapbench.harness.results.JmhResult;
import knapbench.harness.results.Obstacle;
import knapbench.harness.round.Measured;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.AggregationPolicy;
import org.openjdk.jmh.results.AverageTimeResult;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.ResultRole;
import org.openjdk.jmh.results.SampleTimeResult;
import org.openjdk.jmh.results.ScalarResult;
import org.openjdk.jmh.results.SingleShotResult;
import org.openjdk.jmh.results.ThroughputResult;
import org.openjdk.jmh.util.SampleBuffer;

/**
 * One fork's measurement, as the iterations of a JMH result. Its counted turns are folded into a
 * few: written one by one, they would make JMH's own error bar falsely small.
 *
 * @param obstacle null if its case takes turns
 * @param shortened whether it had our warm-up and time, in place of its author's
 */
record MeasuredFork(Measured fork, @Nullable Obstacle obstacle, boolean shortened) {
  /** JMH takes a time as whole nanoseconds for so many operations. */
  private static final double OPS = 1e6;

  private Measurement measured() {
    return fork.measurement();
  }

  BenchmarkResult result(BenchmarkParams params) {
    List<IterationResult> iterations = new ArrayList<>();
    for (List<Iteration> part : measured().parts()) {
      IterationResult iteration = new IterationResult(params, params.getMeasurement(), null);
      iteration.addResult(primary(part));
      part.get(0)
          .report()
          .secondary()
          .forEach((name, first) -> iteration.addResult(own(name, first, part)));
      iteration.addResults(allocation(part));
      iteration.addResults(method());
      iterations.add(iteration);
    }
    return new BenchmarkResult(params, iterations);
  }

  private Result<?> primary(List<Iteration> part) {
    BenchmarkId id = measured().plan().id();
    TimeUnit unit = measured().jvm().unit();
    long nanos = Math.round(OPS * Iteration.nanosPerOp(part));
    return switch (id.mode()) {
      case THRPT -> new ThroughputResult(ResultRole.PRIMARY, id.method(), OPS, nanos, unit);
      case AVGT -> new AverageTimeResult(ResultRole.PRIMARY, id.method(), OPS, nanos, unit);
      case SAMPLE -> new SampleTimeResult(ResultRole.PRIMARY, id.method(), samples(part), unit);
      case SS ->
          new SingleShotResult(
              ResultRole.PRIMARY,
              id.method(),
              Math.round((double) nanos * measured().plan().opsInAScore()),
              (long) OPS,
              unit);
    };
  }

  /** The fork timed whole invocations; JMH's files hold the time of an operation. */
  private SampleBuffer samples(List<Iteration> part) {
    double nanos =
        (double) measured().jvm().unit().toNanos(1)
            / measured().plan().entry().getOperationsPerInvocation().orElse(1);
    SampleBuffer buffer = new SampleBuffer();
    for (Iteration turn : part) {
      turn.report()
          .histogram()
          .forEach(
              (time, count) ->
                  LongStream.range(0, count).forEach(i -> buffer.add(Math.round(time * nanos))));
    }
    return buffer;
  }

  /** A member of a group, or a counter of the benchmark's own: its mean over the turns. */
  private ScalarResult own(String name, Score first, List<Iteration> part) {
    ToDoubleFunction<Iteration> value =
        turn -> turn.report().secondary().getOrDefault(name, first).value();
    double time = Iteration.sum(part, Iteration::timed);
    if (first.unit().startsWith("ops/")) {
      double rate = Iteration.sum(part, turn -> turn.timed() * value.applyAsDouble(turn)) / time;
      return mean(name, rate, first.unit());
    }
    if (first.unit().endsWith("/op")) {
      double ops = Iteration.sum(part, turn -> turn.timed() / value.applyAsDouble(turn));
      boolean perInvocation = measured().plan().id().mode() == JmhMode.SAMPLE;
      int each =
          perInvocation ? measured().plan().entry().getOperationsPerInvocation().orElse(1) : 1;
      return mean(name, time / ops / each, first.unit());
    }
    // A value that never changes, such as a checksum, must keep every digit.
    boolean steady = part.stream().mapToDouble(value).allMatch(one -> one == first.value());
    double count = steady ? first.value() : Iteration.sum(part, value) / part.size();
    return new ScalarResult(name, count, first.unit(), AggregationPolicy.SUM);
  }

  /** Under the names of JMH's own profiler. A cold shot is given the bytes of its fork's others. */
  private List<ScalarResult> allocation(List<Iteration> part) {
    double bytes = part.get(0).isCounted() ? Iteration.bytesPerOp(part) : measured().bytesPerOp();
    if (Double.isNaN(bytes)) {
      return List.of();
    }
    boolean perBatch =
        measured().plan().isSingleShot() || measured().plan().id().mode() == JmhMode.SAMPLE;
    int batchSize = perBatch ? measured().plan().entry().getMeasurementBatchSize().orElse(1) : 1;
    double opsASecond = 1e9 * measured().plan().id().concurrentOps() / Iteration.nanosPerOp(part);
    double collections = Iteration.sum(part, turn -> (double) turn.usage().collections());
    double collecting = Iteration.sum(part, turn -> (double) turn.usage().collectionTime());
    return List.of(
        mean(JmhResult.NET_ALLOCATION, bytes, "B/op"),
        mean("gc.alloc.rate.norm", bytes * batchSize, "B/op"),
        mean("gc.alloc.rate", bytes * opsASecond / (1 << 20), "MB/sec"),
        new ScalarResult("gc.count", collections, "counts", AggregationPolicy.SUM),
        new ScalarResult("gc.time", collecting / 1e6, "ms", AggregationPolicy.SUM));
  }

  /** How the fork was measured; the same in each of its iterations. */
  private List<ScalarResult> method() {
    List<ScalarResult> metrics = new ArrayList<>();
    metrics.add(mean(JmhResult.OTHER_LOAD, fork.machine().otherLoad(), "cores"));
    metrics.add(mean(JmhResult.PROBE, fork.machine().probe(), "ns"));
    metrics.add(
        new ScalarResult(JmhResult.BATCH, (double) fork.batch(), "#", AggregationPolicy.MAX));
    metrics.add(flag(JmhResult.REPLACED, fork.replaced()));
    if (obstacle != null) {
      metrics.add(flag(obstacle.metric(), true));
      return metrics;
    }
    List<Iteration> counted = measured().counted();
    metrics.add(flag(JmhResult.SHORTENED, shortened));
    metrics.add(flag(JmhResult.GROWING, counted.stream().anyMatch(Iteration::heapGrew)));
    metrics.add(mean(JmhResult.QUIET, (double) counted.size() / measured().all().size(), "share"));
    metrics.add(mean(JmhResult.PLAIN_MEAN, Iteration.nanosPerOp(measured().all()), "ns/op"));
    return metrics;
  }

  private static ScalarResult flag(String name, boolean holds) {
    return mean(name, holds ? 1 : 0, "share");
  }

  private static ScalarResult mean(String name, double value, String unit) {
    return new ScalarResult(name, value, unit, AggregationPolicy.AVG);
  }
}
