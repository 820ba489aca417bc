package knapbench.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import knapbench.BadInputException;
import knapbench.ChildJvm;
import knapbench.compute.ComputePath;
import knapbench.compute.Species;
import knapbench.problem.Instance;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A run is a pure function of instance, settings and seed. */
class ReproducibilityTest {
  @Property(tries = 100, seed = "1")
  void vectorsAndThreadsChangeNoBit(
      @ForAll Algorithm algorithm, @ForAll Preset preset, @ForAll long seed) {
    RandomRun run = RandomRun.of(algorithm, preset, seed);
    Settings tuned =
        run.settings().withPath(ComputePath.VECTOR).withThreads(1 + Math.floorMod(seed, 3));
    assertThat(run.outcome(tuned))
        .as("%s", run)
        .isEqualTo(run.outcome(run.settings().withPath(ComputePath.SCALAR)));
  }

  @ParameterizedTest
  @MethodSource("knapbench.algorithm.SearchTest#kinds")
  void eachSeedHasItsOwnResultWhateverRanBeforeOrBesideIt(Settings small) {
    Instance instance = Instance.named("uncorrelated-21x3");
    Settings settings = small.withPopulation(45);
    List<Outcome> sideBySide =
        LongStream.rangeClosed(1, 4)
            .parallel()
            .mapToObj(seed -> Outcome.of(instance, settings, seed))
            .toList();
    assertThat(sideBySide).extracting(Outcome::checksum).doesNotHaveDuplicates();
    try (Search shared = Search.of(instance, settings.withThreads(4))) {
      for (int seed = 4; seed >= 1; seed--) {
        shared.reset(99);
        shared.step();
        assertThat(Outcome.of(shared, seed)).isEqualTo(sideBySide.get(seed - 1));
      }
    }
  }

  @Test
  void aJvmWithoutTheVectorModuleSaysSoAndGetsTheSameResults() throws Exception {
    List<String> lines = ChildJvm.run(List.of(), Child.class);
    assertThat(lines.get(0)).contains("needs the JVM flag --add-modules=jdk.incubator.vector");
    assertThat(lines.subList(1, lines.size())).isEqualTo(digests(ComputePath.SCALAR));
  }

  @ParameterizedTest
  @ValueSource(ints = {128, 256, 512})
  void everyVectorWidthGetsTheSameResultsFromEveryKernel(int bits, @TempDir Path folder)
      throws Exception {
    Path log = folder.resolve("classes");
    List<String> flags =
        List.of(
            ChildJvm.VECTORS,
            "-D" + Species.TEST_BITS + "=" + bits,
            "-Xlog:class+init:file=" + log);
    List<String> lines = ChildJvm.run(flags, Child.class);
    assertThat(lines.get(0)).isEqualTo(bits / Integer.SIZE + " lanes");
    assertThat(lines.subList(1, lines.size())).isEqualTo(digests(ComputePath.SCALAR));
    try (Stream<Path> sources = Files.walk(Path.of("src/main/java/knapbench"))) {
      List<String> kernels =
          sources
              .filter(
                  file ->
                      file.toString().matches(".*(algorithm|pareto|problem).*Vector\\w+\\.java"))
              .map(file -> "/" + file.getFileName().toString().replace(".java", "'"))
              .toList();
      assertThat(log).content().contains(kernels).contains("$Paired'", "$FiveAtATime'");
    }
  }

  static final class Child {
    private Child() {}

    public static void main(String[] args) {
      try {
        System.out.println(ComputePath.VECTOR.usesVectors() ? Species.LANES + " lanes" : "");
      } catch (BadInputException e) {
        System.out.println(e.getMessage());
      }
      digests(
              System.getProperty(Species.TEST_BITS) == null
                  ? ComputePath.best()
                  : ComputePath.VECTOR)
          .forEach(System.out::println);
    }
  }

  private static List<String> digests(ComputePath path) {
    List<String> digests = new ArrayList<>();
    for (Settings kind : SearchTest.kinds().toList()) {
      for (String name : List.of("Q1", "weak-67x9", "uncorrelated-400x5")) {
        Settings settings = kind.withPopulation(37).withEvaluations(150).withPath(path);
        digests.add(GoldenRunsTest.line(name, settings, 1));
      }
    }
    Settings labels = Settings.of(Algorithm.MOEO_WCD).withVariants(Variant.KNAPSACK_LABELS);
    digests.add(
        GoldenRunsTest.line(
            "weak-67x7", labels.withPopulation(37).withEvaluations(150).withPath(path), 1));
    return digests;
  }
}
