package knapbench.harness.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import knapbench.BadInputException;
import knapbench.benchmark.suite.Phase;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.JmhMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProfileTest {
  private static final String SELECT = "knapbench/algorithm/engine/Population.select:7;";
  private static final String SORT = "knapbench/pareto/sorting/IndexSorter.sort:";

  @TempDir Path folder;

  @Test
  void aScalarOverloadIsNoCallerOfTheVectorApi() {
    String api = "jdk/incubator/vector/IntVector.add:9_[i]";
    assertThat(VectorMethods.callers(List.of("a/B.sum:1_[i]", "a/B.sum:5_[j]", api, api)))
        .containsExactly("a/B.sum:5_[j]");
  }

  @Test
  void aSharedHelperCountsForThePhaseThatCalledIt() {
    assertThat(recording(200, 10, 30).profile().phases())
        .filteredOn(phase -> phase.share() > 0)
        .containsExactly(
            new Profile.Part("ranking", 50, 0.25), new Profile.Part("crowding", 150, 0.75));
  }

  @Test
  void timeInTheJdkCountsForTheLineThatCalledIt() {
    Profile profile = recording(200, 10, 30).profile();
    assertThat(profile.methods()).containsExactly(new Profile.Part("IndexSorter.sort", 200, 1));
    assertThat(profile.lines())
        .extracting(Profile.Part::name)
        .containsExactly("IndexSorter.sort:2", "IndexSorter.sort:1");
  }

  @Test
  void theGrownPhaseIsToldByShareEvenInAFasterFork() {
    Difference difference = Difference.of(recording(200, 10, 90), recording(90, 20, 80));
    assertThat(difference.grown()).extracting(Difference.Move::phase).containsExactly("ranking");
  }

  @Test
  void theMethodThatFellIsNamedAlthoughTheMachineSpedUp() {
    Difference difference = Difference.of(methods(200, 150, 850), methods(100, 10, 990));
    assertThat(difference.movedMost()).map(Difference.Move::phase).contains("B.edited");
  }

  private static Recording methods(double nanos, int edited, int untouched) {
    Stacks stacks =
        Stacks.parse(
            Path.of("test"), "a/B.edited:1 " + edited + "\na/B.untouched:2 " + untouched + "\n");
    BenchmarkId id = new BenchmarkId("a.B.run", JmhMode.AVGT, 1, Map.of());
    Stacks none = Stacks.of(List.of());
    return new Recording(
        Profile.of(id, nanos, Event.CPU, Sampler.ASYNC, stacks, none, Phase.of(id)), stacks, none);
  }

  @Test
  void aForkThatIsSlowerThroughoutBlamesNoPhase() {
    assertThat(Difference.of(recording(200, 10, 30), recording(260, 10, 30)).grown()).isEmpty();
  }

  @Test
  void aFolderReadsBackAndIsNeverOverwritten() {
    Recording recording = recording(200, 10, 30);
    recording.write(folder, "");
    assertThat(Recording.read(folder).profile()).isEqualTo(recording.profile());
    assertThatThrownBy(() -> Recording.requireAbsent(folder))
        .hasMessageContaining("exists already");
  }

  @Test
  void aNameThatLooksLikeMarkupStaysText() {
    recording(200, 10, 30).write(folder, "");
    assertThat(folder.resolve(Recording.FLAME_GRAPH))
        .content()
        .contains("&lt;/script>&lt;b>x")
        .doesNotContain("<b>x");
  }

  @Test
  void damagedStacksAreRefusedByLine() throws IOException {
    recording(200, 10, 30).write(folder, "");
    Path stacks = Files.writeString(folder.resolve("stacks.collapsed"), "a;b 3\na;c\n");
    assertThatThrownBy(() -> Recording.read(folder))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("stacks.collapsed:2");
    Files.writeString(stacks, "a;b 3\n");
    assertThatThrownBy(() -> Recording.read(folder)).hasMessageContaining("cut short");
  }

  private static Recording recording(double nanos, int ranking, int crowding) {
    Stacks stacks =
        Stacks.parse(
            Path.of("test"),
            (SELECT + "knapbench/pareto/NonDominatedSorter.rank:9;" + SORT + "1 " + ranking + "\n")
                + (SELECT + "knapbench/pareto/Crowding.load:9;" + SORT + "2;")
                + ("java/util/Arrays.fill:3;jint_fill " + crowding + "\n"));
    BenchmarkId id =
        new BenchmarkId("knapbench.B.run", JmhMode.AVGT, 1, Map.of("instance", "</script><b>x"));
    return new Recording(
        Profile.of(id, nanos, Event.CPU, Sampler.ASYNC, stacks, Stacks.of(List.of()), Phase.of(id)),
        stacks,
        Stacks.of(List.of()));
  }
}
