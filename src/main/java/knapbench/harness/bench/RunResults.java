package knapbench.harness.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import knapbench.Names;
import knapbench.harness.fork.ForkPlan;
import knapbench.harness.fork.IterationPlan;
import knapbench.harness.fork.Measurement;
import knapbench.harness.fork.agent.Messages.Hello;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.JmhMode;
import knapbench.harness.results.JmhResult;
import knapbench.harness.results.Metric;
import knapbench.harness.results.TimeUnits;
import knapbench.harness.round.Measured;
import knapbench.storage.Json;
import knapbench.storage.Secrets;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.Defaults;
import org.openjdk.jmh.runner.IterationType;
import org.openjdk.jmh.runner.WorkloadParams;
import org.openjdk.jmh.runner.options.TimeValue;

/** The forks of a case as JMH would hold them, and from that its file and our figures. */
final class RunResults {
  private RunResults() {}

  /** Call it with at least one fork. In turns, an iteration stands for a part of them. */
  static RunResult of(CaseForks forks) {
    BenchmarkParams params = params(forks.measured());
    return new RunResult(
        params,
        forks.measured().stream()
            .map(
                fork ->
                    new MeasuredFork(fork, forks.obstacle().orElse(null), forks.isShortened(fork))
                        .result(params))
            .toList());
  }

  /** By JMH's own writer, but for the parameters, from which it drops control characters. */
  static String json(List<RunResult> runs) {
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    try (PrintStream out = new PrintStream(json, false, StandardCharsets.UTF_8)) {
      ResultFormatFactory.getInstance(ResultFormatType.JSON, out).writeOut(runs);
    }
    try {
      JsonNode written = Json.MAPPER.readTree(json.toByteArray());
      for (int i = 0; i < runs.size(); i++) {
        if (written.get(i).get("params") instanceof ObjectNode params) {
          workload(runs.get(i).getParams()).forEach(params::put);
        }
      }
      return Json.write(written);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** What a reader of that file would find. */
  static List<JmhResult> figures(List<RunResult> runs) {
    return runs.stream().map(RunResults::figures).toList();
  }

  private static JmhResult figures(RunResult run) {
    BenchmarkParams params = run.getParams();
    Map<String, Metric> secondary = new HashMap<>();
    for (String name : run.getSecondaryResults().keySet()) {
      List<List<Double>> forks =
          scores(run, iteration -> iteration.getSecondaryResults().get(name));
      Result<?> all = Objects.requireNonNull(run.getSecondaryResults().get(name));
      secondary.put(
          name, new Metric(all.getScore(), all.getScoreError(), all.getScoreUnit(), forks));
    }
    Result<?> primary = run.getPrimaryResult();
    return new JmhResult(
        new BenchmarkId(
            params.getBenchmark(),
            Names.parse(JmhMode.class, "mode", params.getMode().shortLabel()),
            params.getThreads(),
            workload(params)),
        params.getJmhVersion(),
        params.getJdkVersion(),
        params.getVmName(),
        List.copyOf(params.getJvmArgs()),
        TimeUnits.iterationNanos(params.getMeasurement().getTime().toString()),
        params.getMeasurement().getBatchSize(),
        new Metric(
            primary.getScore(),
            primary.getScoreError(),
            primary.getScoreUnit(),
            scores(run, IterationResult::getPrimaryResult),
            0,
            run.getBenchmarkResults().stream()
                .map(fork -> fork.getPrimaryResult().getScore())
                .toList()),
        secondary);
  }

  private static List<List<Double>> scores(
      RunResult run, Function<IterationResult, @Nullable Result<?>> metric) {
    return run.getBenchmarkResults().stream()
        .map(BenchmarkResult::getIterationResults)
        .map(
            fork ->
                fork.stream().map(metric).filter(Objects::nonNull).map(Result::getScore).toList())
        .filter(fork -> !fork.isEmpty())
        .toList();
  }

  private static Map<String, String> workload(BenchmarkParams params) {
    return params.getParamsKeys().stream()
        .collect(Collectors.toMap(name -> name, params::getParam));
  }

  private static BenchmarkParams params(List<Measured> forks) {
    Measurement last = forks.get(forks.size() - 1).measurement();
    ForkPlan plan = last.plan();
    IterationPlan planned = plan.iterations();
    BenchmarkListEntry entry = plan.entry();
    Hello jvm = last.jvm();
    WorkloadParams workload = new WorkloadParams();
    plan.id().params().forEach((name, value) -> workload.put(name, value, 0));
    // In the other modes the forks run with batches of one call.
    boolean inBatches = plan.isSingleShot() || plan.id().mode() == JmhMode.SAMPLE;
    return new BenchmarkParams(
        plan.id().benchmark(),
        entry.generatedTarget(),
        true,
        plan.id().threads(),
        entry.getThreadGroups(),
        entry.getThreadGroupLabels().orElse(List.of()),
        forks.size(),
        0,
        new IterationParams(
            IterationType.WARMUP,
            plan.isSingleShot() ? planned.warmups() : last.warmup().size(),
            time(planned.warmupLength()),
            inBatches ? entry.getWarmupBatchSize().orElse(1) : 1),
        new IterationParams(
            IterationType.MEASUREMENT,
            last.parts().size(),
            time(planned.time().dividedBy(last.parts().size())),
            inBatches ? entry.getMeasurementBatchSize().orElse(1) : 1),
        Mode.deepValueOf(plan.id().mode().toString()),
        workload,
        jvm.unit(),
        1,
        jvm.jvm(),
        Secrets.masked(jvm.jvmArgs()),
        jvm.jdkVersion(),
        jvm.vmName(),
        jvm.vmVersion(),
        jvm.jmhVersion(),
        Defaults.TIMEOUT);
  }

  private static TimeValue time(Duration length) {
    if (length.isZero()) {
      return TimeValue.NONE;
    }
    return length.toMillis() > 0
        ? TimeValue.milliseconds(length.toMillis())
        : TimeValue.nanoseconds(length.toNanos());
  }
}
