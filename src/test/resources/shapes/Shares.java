package shapes;

import java.util.concurrent.*;
import org.openjdk.jmh.annotations.*;

/** Known shares: a quarter in light and three quarters in heavy, whether in a loop, behind a lock or in a pool. */
@State(Scope.Benchmark) @BenchmarkMode(Mode.AverageTime)
public class Shares {
  final ExecutorService pool = Executors.newSingleThreadExecutor();
  long seed = 1;

  static long light(long x) { for (int i = 0; i < 500_000; i++) { x ^= x << 13; x ^= x >>> 7; x ^= x << 17; } return x; }
  static long heavy(long x) { for (int i = 0; i < 1_500_000; i++) { x ^= x << 13; x ^= x >>> 7; x ^= x << 17; } return x; }

  @TearDown public void close() { pool.shutdown(); }

  @Benchmark public long loop() { return heavy(light(seed)); }

  /** One of the two threads always waits, which halves the other shares. */
  @Benchmark @Threads(2) public synchronized long locked() { return heavy(light(seed)); }

  @Benchmark public long pooled() throws Exception { return pool.submit(() -> heavy(light(seed))).get(); }
}
