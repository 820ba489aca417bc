package bench;

import org.openjdk.jmh.annotations.*;

@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
public class DigestBenchmark {
  long[] words = new java.util.Random(1).longs(1000).toArray();

  @Benchmark public long digest() { return lib.Digest.of(words); }
}
