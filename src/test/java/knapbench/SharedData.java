package knapbench;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Third-party reference files, which are not part of the project. */
public final class SharedData {
  private SharedData() {}

  /**
   * A file under $KNAPBENCH_DATA or ../shared/data. The calling test is skipped if it is absent.
   */
  public static Path file(String name) {
    Path file = Path.of(System.getenv().getOrDefault("KNAPBENCH_DATA", "../shared/data"), name);
    assumeTrue(Files.exists(file), "third-party data is absent: " + file);
    return file;
  }
}
