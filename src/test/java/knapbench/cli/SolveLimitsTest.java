package knapbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import knapbench.ChildJvm;
import knapbench.problem.Instance;
import knapbench.solve.Effort;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolveLimitsTest {
  @TempDir private Path folder;

  @Test
  void aLongFileClaimingTwoBillionItemsIsRefusedInASmallHeap() throws Exception {
    Path file = folder.resolve("huge");
    Files.writeString(file, "2000000000 7\n" + "3 4\n".repeat(5_000_000));
    Process process =
        new ProcessBuilder(
                ChildJvm.JAVA,
                "-Xmx256m",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "solve",
                file.toString())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .contains("line 1, column 1", "allowed are 1 to 100,000");
    assertThat(process.waitFor()).isEqualTo(ExitCode.BAD_INPUT);
  }

  @Test
  void tenTimesTheItemsAllocateAtMostTenTimesTheMemory() {
    long large = allocated("uncorrelated-10000x5");
    assertThat(large).isLessThan(11 * allocated("uncorrelated-1000x5"));
  }

  @Test
  void theDefaultBudgetGrowsWithTheItemsAndThenLevelsOff() {
    assertThat(budget("Q1")).isEqualTo(10_000).isLessThan(budget("weak-30x2"));
    assertThat(budget("weak-1000x2"))
        .isGreaterThan(budget("weak-30x2"))
        .isEqualTo(budget("weak-10000x2"));
  }

  private static long budget(String name) {
    Instance instance = Instance.named(name);
    return Effort.evaluations(instance, Effort.population(instance));
  }

  private static long allocated(String instance) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    assertThat(Cli.run("solve", instance, "--evaluations", 300).exitCode()).isZero();
    return threads.getCurrentThreadAllocatedBytes() - before;
  }
}
