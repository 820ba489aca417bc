package shapes;

import java.io.IOException;
import java.nio.file.*;
import org.openjdk.jmh.annotations.*;

/** Each set-up writes its input under the same name. A benchmark throws if it finds another's. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
public class InputFile {
  static final Path INPUT = Path.of("input-file.txt");

  @State(Scope.Benchmark)
  public static class Small {
    @Setup public void write() throws IOException { Files.writeString(INPUT, "row\n"); }
    @TearDown public void delete() throws IOException { Files.delete(INPUT); }
  }

  @State(Scope.Benchmark)
  public static class Large {
    @Setup public void write() throws IOException { Files.writeString(INPUT, "row\n".repeat(4)); }
    @TearDown public void delete() throws IOException { Files.delete(INPUT); }
  }

  @Param({"true", "false"}) boolean waits;

  @Benchmark public void small(Small input) throws IOException { load(1); }
  @Benchmark public void large(Large input) throws IOException { load(4); }

  void load(int rows) throws IOException {
    if (Files.readAllLines(INPUT).size() != rows) throw new IllegalStateException("another fork's input");
    Work.take(200_000L * rows, waits);
  }
}
