package knapbench.harness.round;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MemoryTest {
  private static final long GIB = 1L << 30;

  @TempDir Path root;

  @Test
  void withoutLinuxsFilesTheJdksFigureHolds() {
    assertThat(Memory.free(16 * GIB, 3 * GIB, root)).isEqualTo(3 * GIB);
  }

  @ParameterizedTest
  @CsvSource({"memory.stat, ''", "memory/memory.stat, total_"})
  void aContainersCacheOfFilesIsFree(String file, String prefix) throws IOException {
    write("proc/meminfo", "MemTotal:       67108864 kB\nMemAvailable:   33554432 kB\n");
    write(
        "sys/fs/cgroup/" + file,
        "anon 9\n%1$sinactive_file %2$d\n%1$sactive_file %2$d\n".formatted(prefix, GIB));
    assertThat(Memory.free(4 * GIB, GIB / 2, root)).isEqualTo(5 * GIB / 2);
    assertThat(Memory.free(64 * GIB, GIB, root)).as("outside it").isEqualTo(32 * GIB);
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    Files.writeString(root.resolve(name), text);
  }
}
