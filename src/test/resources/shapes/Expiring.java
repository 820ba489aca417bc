package shapes;


import org.openjdk.jmh.annotations.*;

/** A cache whose entry expires after 50 ms. A hit costs 0.1 ms and a load 10 ms, so it beats the 0.17 ms without one. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
public class Expiring {
  @Param({"true", "false"}) boolean waits;
  long loaded = System.nanoTime();

  @Benchmark
  public void cached() {
    if (System.nanoTime() - loaded > 50_000_000) {
      Work.take(10_000_000, waits);
      loaded = System.nanoTime();
    }
    Work.take(100_000, waits);
  }

  @Benchmark public void uncached() { Work.take(170_000, waits); }
}
