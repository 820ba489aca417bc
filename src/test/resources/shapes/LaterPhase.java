package shapes;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.*;

/** The head is five times as slow, but only after 2.5 s, which its author's warm-up reaches. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 1, time = 200, timeUnit = TimeUnit.MILLISECONDS)
public class LaterPhase {
  final long started = System.nanoTime();

  @Benchmark
  public void put() { Work.take(Side.HEAD && System.nanoTime() - started > 2_500_000_000L ? 10_000_000 : 2_000_000, true); }
}
