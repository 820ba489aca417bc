package shapes;

import org.openjdk.jmh.annotations.*;

/** Each operation allocates an array of 1,016 bytes, and whatever else is allocated is not its own. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
public class Weighed {
  @State(Scope.Thread)
  public static class Fixtures {
    byte[] input;
    @Setup(Level.Iteration) public void large() { input = new byte[1 << 20]; }
    @Setup(Level.Invocation) public void small() { input = new byte[500]; }
  }

  @State(Scope.Thread)
  public static class Talkative {
    @Setup public void tell() { System.out.println("set up"); }
  }

  @Benchmark public byte[] amidFixtures(Fixtures fixtures) { return new byte[1000]; }
  @Benchmark public byte[] afterPrinting(Talkative state) { return new byte[1000]; }
  @Benchmark @BenchmarkMode(Mode.SampleTime) public byte[] sampled() { Work.take(1_000_000, false); return new byte[1000]; }
  @Benchmark @BenchmarkMode(Mode.SingleShotTime) @Measurement(iterations = 3) public byte[] shots() { return new byte[1000]; }
  @Benchmark @BenchmarkMode(Mode.SingleShotTime) public byte[] coldShot() { return new byte[1000]; }
}
