package bench;

import java.nio.file.*;
import org.openjdk.jmh.annotations.*;

@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
public class DigestBenchmark {
  long[] words;

  /** The path starts from the module's folder. */
  @Setup public void read() throws Exception {
    words = new java.util.Random(1).longs(Long.parseLong(Files.readString(Path.of("data/size.txt")).strip())).toArray();
  }

  @Benchmark public long digest() { return lib.Digest.of(words); }
}
