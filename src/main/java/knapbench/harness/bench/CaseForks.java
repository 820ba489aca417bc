package knapbench.harness.bench;

import java.util.ArrayList;
import java.util.List;
import knapbench.harness.fork.ForkPlan;
import knapbench.harness.fork.agent.Messages.Hello;
import knapbench.harness.results.JmhMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.Defaults;
import org.openjdk.jmh.runner.IterationType;
import org.openjdk.jmh.runner.WorkloadParams;
import org.openjdk.jmh.runner.options.TimeValue;

/** The forks of one case that have been measured so far. */
final class CaseForks {
  private final List<MeasuredFork> forks = new ArrayList<>();

  int count() {
    return forks.size();
  }

  void add(MeasuredFork fork) {
    forks.add(fork);
  }

  /** The result as JMH would hold it. The length of an iteration is that of one turn. */
  RunResult result() {
    BenchmarkParams params = params(forks.get(0));
    return new RunResult(params, forks.stream().map(fork -> fork.result(params)).toList());
  }

  private BenchmarkParams params(MeasuredFork first) {
    ForkPlan plan = first.measured().plan();
    BenchmarkListEntry entry = plan.entry();
    Hello jvm = first.measured().jvm();
    WorkloadParams workload = new WorkloadParams();
    plan.id().params().forEach((name, value) -> workload.put(name, value, 0));
    TimeValue time =
        plan.isSingleShot() ? TimeValue.NONE : TimeValue.milliseconds(plan.iteration().toMillis());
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
            plan.isSingleShot()
                ? entry.getWarmupIterations().orElse(Defaults.WARMUP_ITERATIONS_SINGLESHOT)
                : first.measured().warmupIterations(),
            time,
            inBatches ? entry.getWarmupBatchSize().orElse(1) : 1),
        new IterationParams(
            IterationType.MEASUREMENT,
            first.parts().size(),
            time,
            inBatches ? entry.getMeasurementBatchSize().orElse(1) : 1),
        Mode.deepValueOf(plan.id().mode().toString()),
        workload,
        jvm.unit(),
        1,
        jvm.jvm(),
        jvm.jvmArgs(),
        jvm.jdkVersion(),
        jvm.vmName(),
        jvm.vmVersion(),
        jvm.jmhVersion(),
        Defaults.TIMEOUT);
  }
}
