package shapes;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.*;

/** A cache that is full after 3.5 s of work, which is why its author warms up for 4. From then on a put is dearer than a store. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 2, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class Filling {
  int size;

  @Benchmark public void put() { Work.take(++size < 35_000 ? 100_000 : Side.HEAD ? 900_000 : 300_000, false); }
  @Benchmark public void store() { Work.take(200_000, false); }
}
