package knapbench.harness.fork.agent;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import knapbench.harness.fork.agent.Messages.Command;
import knapbench.harness.fork.agent.Messages.Step;
import knapbench.harness.fork.agent.Messages.Usage;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.ScalarResult;
import org.openjdk.jmh.runner.IterationType;
import org.openjdk.jmh.runner.options.TimeValue;

/**
 * The driver's end inside a fork: a JMH profiler that reports each iteration, and holds the fork
 * until the driver asks for the next. It runs between iterations, never in one.
 */
public final class Pacer implements InternalProfiler {
  private final int port;
  private final List<IterationResult> shots = new ArrayList<>();
  private final List<Usage> shotTimes = new ArrayList<>();
  private long startMillis;
  private long startNanos;
  private @Nullable DriverLink link;
  private @Nullable Counters before;
  private int measured;
  private boolean last;

  /** For JMH, which also makes one in the launcher; that one never connects. */
  public Pacer(String port) {
    this.port = Integer.parseInt(port);
  }

  @Override
  public String getDescription() {
    return "Lets a driver run the iterations one by one";
  }

  @Override
  public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
    if (benchmark.getMode() != Mode.SingleShotTime) {
      link(benchmark);
      before = new Counters();
    }
    startMillis = System.currentTimeMillis();
    startNanos = System.nanoTime();
  }

  @Override
  public Collection<ScalarResult> afterIteration(
      BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
    Usage usage =
        before == null
            ? Usage.ofTime(startMillis, System.nanoTime() - startNanos)
            : before.sinceThen();
    boolean isMeasured = iteration.getType() == IterationType.MEASUREMENT;
    measured += isMeasured ? 1 : 0;
    // JMH calls this after a failure too, and then reports it.
    if (result.getRawPrimaryResults().size() < benchmark.getThreads()) {
      link(benchmark).sendFailure();
    } else if (benchmark.getMode() != Mode.SingleShotTime) {
      link(benchmark).send(result, usage);
      if (!last) {
        obey(link(benchmark).awaitCommand(), benchmark);
      }
    } else if (isMeasured) {
      shots.add(result);
      shotTimes.add(usage);
      for (int shot = 0; measured == iteration.getCount() && shot < measured; shot++) {
        link(benchmark).send(shots.get(shot), shotTimes.get(shot));
      }
    }
    return List.of();
  }

  /** JMH reads the count and the length of its iterations anew before each. */
  private void obey(Command next, BenchmarkParams benchmark) {
    TimeValue length = TimeValue.nanoseconds(next.nanos());
    if (next.step() == Step.WARMUP) {
      set(benchmark.getWarmup(), "timeValue", length);
      return;
    }
    last = next.step() == Step.LAST;
    set(benchmark.getWarmup(), "count", 1);
    set(benchmark.getMeasurement(), "timeValue", length);
    if (last) {
      set(benchmark.getMeasurement(), "count", measured + 1);
    }
  }

  /** Versions of JMH keep the field in different superclasses. */
  private static void set(IterationParams params, String name, Object value) {
    for (Class<?> type = params.getClass(); type != null; type = type.getSuperclass()) {
      try {
        Field field = type.getDeclaredField(name);
        field.setAccessible(true);
        field.set(params, value);
        return;
      } catch (ReflectiveOperationException notHere) {
        // Try the superclass.
      }
    }
    throw new IllegalStateException("this version of JMH does not let its iterations be paced");
  }

  private DriverLink link(BenchmarkParams benchmark) {
    if (link == null) {
      link = new DriverLink(port, benchmark);
    }
    return link;
  }
}
