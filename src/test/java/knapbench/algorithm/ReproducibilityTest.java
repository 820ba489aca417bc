package knapbench.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import knapbench.BadInputException;
import knapbench.ChildJvm;
import knapbench.compute.ComputePath;
import knapbench.compute.Species;
import knapbench.problem.Instance;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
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
  @ValueSource(ints = {16, 32})
  void narrowerVectorsGetTheSameResults(int bytes) throws Exception {
    List<String> lines =
        ChildJvm.run(List.of(ChildJvm.VECTORS, "-XX:MaxVectorSize=" + bytes), Child.class);
    assertThat(lines.get(0)).isEqualTo(Math.min(bytes / Integer.BYTES, Species.LANES) + " lanes");
    assertThat(lines.subList(1, lines.size())).isEqualTo(digests(ComputePath.SCALAR));
  }

  static final class Child {
    private Child() {}

    public static void main(String[] args) {
      try {
        System.out.println(ComputePath.VECTOR.usesVectors() ? Species.LANES + " lanes" : "");
      } catch (BadInputException e) {
        System.out.println(e.getMessage());
      }
      digests(ComputePath.best()).forEach(System.out::println);
    }
  }

  private static List<String> digests(ComputePath path) {
    List<String> digests = new ArrayList<>();
    for (Settings kind : SearchTest.kinds().toList()) {
      for (String name : List.of("Q1", "weak-67x7")) {
        Settings settings = kind.withPopulation(37).withEvaluations(150).withPath(path);
        digests.add(GoldenRunsTest.line(name, settings, 1));
      }
    }
    return digests;
  }
}
