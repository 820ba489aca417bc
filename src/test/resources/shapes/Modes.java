package shapes;

import java.util.*;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.*;
import org.openjdk.jmh.infra.Blackhole;

/** The shapes of benchmark that do not simply take short turns on one core. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 400, timeUnit = TimeUnit.MILLISECONDS)
public class Modes {
  @Benchmark @Group("pair") @BenchmarkMode(Mode.Throughput) public void light() { Blackhole.consumeCPU(1000); }
  @Benchmark @Group("pair") @BenchmarkMode(Mode.Throughput) public void heavy() { Blackhole.consumeCPU(3000); }

  @Benchmark @BenchmarkMode(Mode.SampleTime) @OperationsPerInvocation(4)
  public void sampled() { Blackhole.consumeCPU(4000); }

  @Benchmark @BenchmarkMode(Mode.SingleShotTime)
  @Warmup(iterations = 2, batchSize = 1000) @Measurement(iterations = 3, batchSize = 1000)
  public void shot() { Blackhole.consumeCPU(5000); }

  /** An operation costs more as the list grows, so its mean depends on the length of an iteration. */
  @State(Scope.Thread)
  public static class Growing {
    List<Integer> list;
    @Setup(Level.Iteration) public void empty() { list = new ArrayList<>(); }
  }

  @Benchmark
  public void fixture(Growing state) {
    state.list.add(1);
    Blackhole.consumeCPU(state.list.size());
  }

  /** Two forks cannot both hold the lock. */
  @State(Scope.Benchmark)
  public static class Exclusive {
    java.nio.channels.FileChannel file;
    @Setup public void lock() throws Exception {
      file = new java.io.FileOutputStream("exclusive.lock").getChannel();
      if (file.tryLock() == null) throw new IllegalStateException("in use");
    }
  }

  @Benchmark public void exclusive(Exclusive state) { Blackhole.consumeCPU(1000); }

  @Benchmark public void exclusiveToo(Exclusive state) { Blackhole.consumeCPU(1000); }
}
