package shapes;

import org.openjdk.jmh.annotations.*;

/** The head does 3% more. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
public class ThreePercent {
  long seed = 1;

  @Benchmark public long spin() { return Work.spin(seed, Side.HEAD ? 5150 : 5000); }
}
