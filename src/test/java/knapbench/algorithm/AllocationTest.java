package knapbench.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import knapbench.Allocations;
import knapbench.ChildJvm;
import knapbench.benchmark.AbstractBenchmark;
import knapbench.compute.ComputePath;
import knapbench.compute.Workers;
import knapbench.problem.Instance;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;

/** Whole runs allocate nothing. Each JVM prints one line for each thing that it measured. */
class AllocationTest {
  private static final int KINDS = Algorithm.values().length * Preset.values().length;

  @Test
  void scalarRunsAllocateNothingOnOneOrTwoThreadsEvenWithoutEscapeAnalysis() throws Exception {
    List<String> lines = ChildJvm.run(List.of("-XX:-DoEscapeAnalysis"), Scalar.class);
    assertThat(lines.subList(0, 2))
        .as("the controls, which do allocate")
        .allMatch(line -> line.matches("control .*: [1-9]\\d* bytes"));
    assertThat(lines.subList(2, lines.size()))
        .hasSize(4 * KINDS + 1)
        .allMatch(line -> line.endsWith(": 0 bytes"));
  }

  /** With -Xbatch the warm-up is a number of runs, however busy the machine is. */
  @Test
  void vectorRunsAllocateNothingOnceCompiledAndStillMatchTheScalarOnes() throws Exception {
    List<String> flags =
        Stream.concat(AbstractBenchmark.JVM_FLAGS.stream(), Stream.of("-Xbatch")).toList();
    assertThat(ChildJvm.run(flags, Compiled.class))
        .hasSize(3 * (KINDS + 1))
        .allMatch(line -> line.endsWith(": 0 bytes"));
  }

  @Test
  @EnabledOnOs(architectures = {"amd64", "x86_64"})
  @Tag("slow")
  void avx2GivesTheScalarChecksumsAndAllocatesNothing() throws Exception {
    assumeTrue(ComputePath.best() == ComputePath.VECTOR, "this CPU lacks AVX2");
    List<String> flags =
        Stream.concat(AbstractBenchmark.JVM_FLAGS.stream(), Stream.of("-Xbatch", "-XX:UseAVX=2"))
            .toList();
    List<String> vector = ChildJvm.run(flags, DefaultPathRuns.class, "weak-20x5");
    List<String> scalar = ChildJvm.run(List.of(), DefaultPathRuns.class, "weak-20x5");
    assertThat(vector.get(0)).isEqualTo("vector path");
    assertThat(vector.subList(1, vector.size()))
        .hasSize(Algorithm.values().length)
        .allMatch(line -> line.endsWith(" 0 bytes"))
        .isEqualTo(scalar.subList(1, scalar.size()));
  }

  static final class Scalar {
    private Scalar() {}

    public static void main(String[] args) {
      controls();
      measure(Instance.named("weak-20x2"), labels().withPath(ComputePath.SCALAR), 20);
      for (Algorithm algorithm : Algorithm.values()) {
        for (Preset preset : Preset.values()) {
          Settings settings = small(algorithm, preset).withPath(ComputePath.SCALAR);
          measure(Instance.named("Q1"), settings.withArchive(20), 20);
          measure(Instance.named("strong-37x5"), settings.withThreads(2), 20);
          measure(
              Instance.named("weak-20x2"),
              settings.withVariants(
                  Variant.KEEP_DUPLICATES,
                  Variant.NEAREST_NEIGHBOURS,
                  Variant.PLAIN_POOL,
                  Variant.RESET_MUTATION),
              20);
          long[] clustered = {1L << 50, 1L << 49, 1, 2, 4, 8, 16, 32, 64, 128};
          measure(Instance.of("wide", clustered, clustered, new long[] {1L << 51}), settings, 20);
        }
      }
    }

    private static void controls() {
      Search search = Search.of(Instance.named("Q1"), small(Algorithm.NSGA2, Preset.PRACTICAL));
      print("control that copies its result", new Allocations().least(20, () -> search.run(1)));

      Allocations allocations = new Allocations();
      Object[] kept = new Object[1];
      AtomicInteger arrived = new AtomicInteger();
      Workers.Job onHelperOnly =
          (worker, task) -> {
            kept[0] = worker == 0 ? kept[0] : new int[1];
            arrived.incrementAndGet();
            while (arrived.get() % 2 == 1) {
              Thread.onSpinWait();
            }
          };
      try (Workers workers = new Workers(2)) {
        print("control on a helper", allocations.least(20, () -> workers.run(onHelperOnly, 2)));
      }
    }
  }

  static final class Compiled {
    /** Enough for C2 to take a kernel that is called once a generation. */
    private static final int WARM_UP_TRIES = 1500;

    private Compiled() {}

    public static void main(String[] args) {
      for (String name : List.of("Q1", "uncorrelated-37x5", "uncorrelated-300x5")) {
        for (Algorithm algorithm : Algorithm.values()) {
          for (Preset preset : Preset.values()) {
            Settings settings = small(algorithm, preset).withPath(ComputePath.VECTOR);
            Instance instance = Instance.named(name);
            measure(instance, settings, WARM_UP_TRIES);
            assertThat(Outcome.of(instance, settings, 3))
                .isEqualTo(Outcome.of(instance, settings.withPath(ComputePath.SCALAR), 3));
          }
        }
        measure(Instance.named(name), labels().withPath(ComputePath.VECTOR), WARM_UP_TRIES);
      }
    }
  }

  private static Settings labels() {
    return small(Algorithm.MOEO_WCD, Preset.PRACTICAL).withVariants(Variant.KNAPSACK_LABELS);
  }

  private static Settings small(Algorithm algorithm, Preset preset) {
    return Settings.of(algorithm).withPreset(preset).withPopulation(51).withEvaluations(510);
  }

  private static void measure(Instance instance, Settings settings, int tries) {
    Allocations allocations = new Allocations();
    try (Search search = Search.of(instance, settings)) {
      print(instance + " " + settings, allocations.least(tries, () -> twoRuns(search)));
    }
  }

  private static void twoRuns(Search search) {
    for (int seed = 1; seed <= 2; seed++) {
      search.reset(seed);
      while (search.step()) {
        search.checksum();
        search.evaluations();
      }
    }
  }

  private static void print(String what, long bytes) {
    System.out.println(what + ": " + bytes + " bytes");
  }
}
