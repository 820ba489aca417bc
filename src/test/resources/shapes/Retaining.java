package shapes;

import org.openjdk.jmh.annotations.*;

/** A cache that keeps ten times the objects in the head. Each put does the same work, but the collector has more to copy. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
public class Retaining {
  final Object[] kept = new Object[Side.HEAD ? 2_000_000 : 200_000];
  int at;

  @Benchmark
  public void put() {
    kept[at] = new long[8];
    at = at + 1 == kept.length ? 0 : at + 1;
  }
}
