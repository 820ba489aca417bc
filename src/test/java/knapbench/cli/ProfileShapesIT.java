package knapbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import knapbench.harness.profile.Profile;
import knapbench.harness.profile.Recording;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * {@code profile} on benchmarks unlike ours. Bounds are loose, since no test may rest on a time.
 */
@EnabledOnOs(OS.LINUX)
class ProfileShapesIT {
  @TempDir static Path jars;
  private static Path jar;

  @TempDir Path folder;

  @BeforeAll
  static void build() throws IOException {
    jar = JmhJars.shapes(jars, false);
  }

  @ParameterizedTest
  @ValueSource(strings = {"async", "jfr"})
  void aWaitIsARowAndThePoolsWorkASecondTable(String sampler) {
    Profile profile = profile("HandOff", "--sampler=" + sampler);
    assertThat(profile.methods().get(0).name()).isEqualTo("HandOff.call [waiting]");
    assertThat(profile.methods()).extracting(Profile.Part::name).contains("HandOff.small");
    assertThat(profile.methods().stream().mapToDouble(Profile.Part::cost).sum())
        .isCloseTo(profile.total(), Percentage.withPercentage(2));
    assertThat(profile.otherThreads().get(0).name()).isEqualTo("HandOff.big");
    assertThat(folder.resolve("flamegraph.html"))
        .content()
        .contains("HandOff.call", "other threads", "big");
    assertThat(folder.resolve("hotspots.txt")).content().doesNotContain("vector");
    assertThat(profile.notes().toString().contains("does not see"))
        .isEqualTo(sampler.equals("jfr"));
  }

  @Test
  void anUntimedFixtureIsStatedApart() {
    Profile profile = profile("UntimedSetup");
    assertThat(profile.methods())
        .extracting(Profile.Part::name)
        .startsWith("UntimedSetup.measured")
        .doesNotContain("UntimedSetup.prepare");
    assertThat(profile.fixtures())
        .extracting(Profile.Part::name)
        .containsExactly("UntimedSetup.prepare");
  }

  @Test
  void aSingleShotKeepsItsIterations() {
    profile("SingleShotQueue");
    assertThat(folder.resolve("stacks.collapsed")).content().contains("SingleShotQueue.take");
  }

  @Test
  void tooFewSamplesAreSaidAndNotTabulated() {
    assertThat(profile("Untouched.once").methods()).isEmpty();
    assertThat(folder.resolve("hotspots.txt")).content().contains("too few for a table");
  }

  @Test
  void threadsAreFoundOnAnyExecutor() {
    assertThat(profile("PoolExecutor").methods().get(0).name()).isEqualTo("PoolExecutor.mix");
  }

  @Test
  void soIsTheirAllocation() {
    Profile.Part first =
        profile("Garbage", "--event=alloc", "--jvm-args=-Djmh.executor=FJP").methods().get(0);
    assertThat(first.name()).isEqualTo("Garbage.op");
    assertThat(first.cost()).isBetween(950.0, 1100.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"SlowClose", "Stray"})
  @Tag("slow")
  void whatFollowsTheMeasuredIterationsDoesNotCount(String benchmark) {
    assertThat(profile(benchmark).methods().get(0).name()).isEqualTo("Work.spin");
  }

  private Profile profile(String name, String... options) {
    Stream<Object> usual =
        Stream.of("profile", "--jar", jar, name, "--warmup=0.2", "--time=0.6", "--out", folder);
    Cli run = Cli.run(Stream.concat(usual, Stream.of(options)).toArray());
    assertThat(run.exitCode()).as(run.err()).isZero();
    return Recording.read(folder).profile();
  }
}
