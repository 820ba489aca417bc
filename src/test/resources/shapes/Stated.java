package shapes;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.*;
import org.openjdk.jmh.infra.IterationParams;

/** Each throws, or gives another score, unless it gets the iterations that are stated here. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 3, time = 20, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 4, time = 30, timeUnit = TimeUnit.MILLISECONDS)
public class Stated {
  final StringBuilder seen = new StringBuilder();
  boolean large;

  @Setup(Level.Iteration)
  public void next(IterationParams iteration) {
    seen.append(iteration.getCount()).append('x').append(iteration.getTime().convertTo(TimeUnit.MILLISECONDS)).append(' ');
    large = !large;
  }

  @TearDown
  public void check() {
    if (!seen.toString().equals("3x20 ".repeat(3) + "4x30 ".repeat(4))) throw new IllegalStateException("got " + seen);
  }

  /** JMH's score is the mean of the iterations, of which the large ones hold far fewer operations. */
  @Benchmark
  @BenchmarkMode({Mode.AverageTime, Mode.Throughput, Mode.SampleTime})
  public void parse() { Work.take(large ? 5_000_000 : 20_000, false); }
}
