package knapbench.harness.fork.agent;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.TimeUnit;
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
  private @Nullable SetUpOutput out;
  private @Nullable SetUpOutput err;
  private int warmed;
  private int measured;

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
    boolean isFirst = warmed + measured == 0;
    boolean isShot = benchmark.getMode() == Mode.SingleShotTime;
    if (isFirst && !isShot) {
      link(benchmark);
      out = new SetUpOutput(System.out);
      err = new SetUpOutput(System.err);
      System.setOut(out.standIn());
      System.setErr(err.standIn());
    }
    if (!isFirst || !isShot || Boolean.getBoolean(Messages.COUNT_COLD)) {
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
    warmed += isMeasured ? 0 : 1;
    releaseOutput();
    // JMH calls this after a failure too, and then reports it.
    if (result.getRawPrimaryResults().size() < benchmark.getThreads()) {
      link(benchmark).sendFailure();
    } else if (benchmark.getMode() != Mode.SingleShotTime) {
      link(benchmark).send(result, usage);
      if (!isMeasured || measured < iteration.getCount()) {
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

  /**
   * JMH reads the count and the length of its iterations anew before each. A benchmark can read
   * them too, so a count changes only where the driver departs from it.
   */
  private void obey(Command next, BenchmarkParams benchmark) {
    IterationParams warmup = benchmark.getWarmup();
    IterationParams measurement = benchmark.getMeasurement();
    if (next.step() == Step.WARMUP) {
      return;
    }
    Fields.set(warmup, "count", warmed);
    if (measurement.getTime().convertTo(TimeUnit.NANOSECONDS) != next.nanos()) {
      Fields.set(measurement, "timeValue", TimeValue.nanoseconds(next.nanos()));
    }
    int count =
        next.step() == Step.LAST ? measured + 1 : Math.max(measurement.getCount(), measured + 2);
    Fields.set(measurement, "count", count);
  }

  /** A set-up may have chosen streams of its own, which stay. */
  @SuppressWarnings("ReferenceEquality")
  private void releaseOutput() {
    if (out != null && err != null) {
      PrintStream plainOut = out.release();
      PrintStream plainErr = err.release();
      System.setOut(System.out == out.standIn() ? plainOut : System.out);
      System.setErr(System.err == err.standIn() ? plainErr : System.err);
      out = null;
    }
  }

  private DriverLink link(BenchmarkParams benchmark) {
    if (link == null) {
      link = new DriverLink(port, benchmark);
    }
    return link;
  }
}
