package bench;

import org.openjdk.jmh.annotations.*;

@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
public class DigestBenchmark {
  long[] words = lib.Inputs.words();

  @Benchmark public long digest() { return lib.Digest.of(words); }
}
