package shapes;

import java.util.concurrent.atomic.AtomicInteger;
import org.openjdk.jmh.annotations.*;

/** A queue of 64 lines before a device that takes 3 ms for each. Once it is full, it is slower than writing directly in 1 ms. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
public class Queued {
  @State(Scope.Benchmark)
  public static class Device {
    final AtomicInteger lines = new AtomicInteger();

    @Setup
    public void start() {
      Thread thread = new Thread(() -> {
        while (true) { Work.take(3_000_000, true); lines.updateAndGet(n -> Math.max(0, n - 1)); }
      });
      thread.setDaemon(true);
      thread.start();
    }
  }

  @Param({"true", "false"}) boolean waits;

  @Benchmark public void direct() { Work.take(1_000_000, waits); }

  @Benchmark
  public void queued(Device device) {
    while (device.lines.get() >= 64) Work.take(50_000, waits);
    device.lines.incrementAndGet();
  }
}
