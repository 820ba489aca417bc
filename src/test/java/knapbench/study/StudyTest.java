package knapbench.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import knapbench.BadInputException;
import knapbench.algorithm.Algorithm;
import knapbench.algorithm.AnyAlgorithm;
import knapbench.algorithm.Front;
import knapbench.algorithm.Preset;
import knapbench.algorithm.Search;
import knapbench.problem.Catalogue;
import knapbench.problem.Instance;
import knapbench.storage.AtomicFiles;
import knapbench.storage.Json;
import knapbench.study.StudySummary.AlgorithmResults;
import knapbench.study.StudySummary.InstanceResults;
import knapbench.study.StudySummary.Stage;
import knapbench.tools.PaperTables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyTest {
  private static final List<Instance> TWO = List.of(Instance.named("Q4"), Instance.named("Q8"));
  private static final List<Preset> BOTH = List.of(Preset.values());
  private static final List<AnyAlgorithm> ALL = AnyAlgorithm.OURS;
  private static final Protocol SMALL = new Protocol(ALL, BOTH, List.of(), 20, 210, 3, null);

  @TempDir Path folder;

  @Test
  void qualityIsTheSameOnAnyThreadsAndAfterAResume() {
    String expected = quality(run(TWO, SMALL, "one"));
    assertThat(
            quality(new Study(TWO, SMALL, folder.resolve("four")).run(Runner.threads(4), r -> {})))
        .isEqualTo(expected);

    AtomicInteger ended = new AtomicInteger();
    Study broken = new Study(TWO, SMALL, folder.resolve("resumed"));
    assertThatThrownBy(() -> broken.run(Runner.threads(1), round -> failAtFive(ended)))
        .hasMessage("stopped");
    Study resumed = new Study(TWO, SMALL, folder.resolve("resumed"));
    assertThat(resumed.storedRounds()).isEqualTo(5);
    assertThat(quality(resumed.run(Runner.threads(2), round -> ended.incrementAndGet())))
        .isEqualTo(expected);
    assertThat(ended).hasValue(resumed.rounds());
  }

  @Test
  void measuresEqualThoseWorkedOutFromPlainRuns() {
    Protocol once = new Protocol(ALL, List.of(Preset.PAPER), List.of(), 60, 1200, 1, null);
    StudySummary summary = run(TWO, once, "study");
    List<AlgorithmResults> results = summary.presets().get(0).instances().get(0).algorithms();
    List<Front> fronts = new ArrayList<>();
    for (AnyAlgorithm algorithm : ALL) {
      try (Search search = Search.of(TWO.get(0), once.settings(algorithm, Preset.PAPER))) {
        fronts.add(search.run(1));
      }
    }
    Set<String> composite = new HashSet<>();
    fronts.subList(0, ALL.size() - 1).forEach(front -> composite.addAll(packings(front)));
    List<StudySummary.Point> exact = summary.instances().get(0).exactFront();
    for (int a = 0; a < ALL.size(); a++) {
      Front front = fronts.get(a);
      AlgorithmResults result = results.get(a);
      List<StudySummary.Point> optimal =
          Fronts.points(front).stream()
              .filter(
                  p ->
                      exact.stream()
                          .anyMatch(e -> e.weight() == p.weight() && e.value() == p.value()))
              .toList();
      double shared = (double) packings(front).stream().filter(composite::contains).count();
      assertThat(result.front()).isEqualTo(Fronts.points(front));
      assertThat(mean(result, Measure.PACKINGS)).isEqualTo(packings(front).size());
      assertThat(mean(result, Measure.COMPOSITE_COVERAGE)).isEqualTo(shared / composite.size());
      assertThat(mean(result, Measure.TRUE_FRONT_COVERAGE)).isEqualTo(optimal.size() / 28.0);
      assertThat(mean(result, Measure.TRUE_SET_COVERAGE))
          .isEqualTo((double) Fronts.packings(optimal) / 1233);
      assertThat(mean(result, Measure.HYPERVOLUME_SHARE))
          .isEqualTo(mean(result, Measure.HYPERVOLUME) / 2843);
    }
  }

  @Test
  void progressRunsFromTheFirstPopulationToTheResult() {
    for (InstanceResults instance : run(TWO, SMALL, "study").presets().get(0).instances()) {
      for (AlgorithmResults results : instance.algorithms()) {
        List<Stage> stages = results.progress();
        assertThat(stages).extracting(Stage::evaluations).startsWith(20L).endsWith(200L).isSorted();
        assertThat(stages).extracting(Stage::millis).isSorted();
        assertThat(stages.get(stages.size() - 1).hypervolume())
            .isCloseTo(mean(results, Measure.HYPERVOLUME), within(1e-9));
      }
    }
  }

  @Test
  void theStoredSummaryReadsBackEqual() {
    StudySummary summary = run(TWO, SMALL, "study");
    assertThat(StudySummary.read(folder.resolve("study/summary.json"))).isEqualTo(summary);
  }

  @Test
  void runsThatFindNothingFeasibleHaveNoVolumeAndNoDistance() {
    long[] ones = new long[200];
    Arrays.fill(ones, 1);
    Instance tight = Instance.of("tight", ones, ones, new long[] {1});
    Protocol random =
        new Protocol(
            List.of(AnyAlgorithm.of(Algorithm.RANDOM)),
            List.of(Preset.PAPER),
            List.of(),
            5,
            10,
            2,
            null);
    AlgorithmResults results =
        run(List.of(tight), random, "study")
            .presets()
            .get(0)
            .instances()
            .get(0)
            .algorithms()
            .get(0);
    assertThat(results.emptyRuns()).isEqualTo(2);
    assertThat(results.bounds()).isNull();
    assertThat(results.measures()).doesNotContainKeys(Measure.IGD_PLUS, Measure.IGDX);
    assertThat(mean(results, Measure.HYPERVOLUME)).isZero();
  }

  @Test
  void practicalMoeoWcdReachesThePapersBestHypervolumeEverywhere() {
    Protocol protocol =
        new Protocol(
            List.of(AnyAlgorithm.of(Algorithm.MOEO_WCD)),
            List.of(Preset.PRACTICAL),
            List.of(),
            400,
            10_000,
            3,
            null);
    List<InstanceResults> ours =
        run(Catalogue.PAPER, protocol, "study").presets().get(0).instances();
    double[][] published = PaperTables.hypervolumes();
    for (int q = 0; q < published.length; q++) {
      assertThat(mean(ours.get(q).algorithms().get(0), Measure.HYPERVOLUME))
          .as(ours.get(q).instance())
          .isGreaterThanOrEqualTo(Arrays.stream(published[q]).max().orElseThrow());
    }
  }

  @Test
  void aFolderFromABuildThatSearchesDifferentlyIsRefused() throws IOException {
    run(TWO, SMALL, "study");
    Path plan = folder.resolve("study/plan.json");
    Files.writeString(
        plan, Files.readString(plan).replace(StudyManifest.of(TWO, SMALL).behaviour(), "0"));
    assertThatThrownBy(() -> run(TWO, SMALL, "study"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("a build of knapbench whose algorithms give other results");
  }

  @ParameterizedTest
  @CsvSource({
    "MO_PSO_MM, PAPER, 43a766aaa002d86e",
    "MO_PSO_MM, PRACTICAL, c3d31e02cab42c88",
    "MO_RING_PSO_SCD, PAPER, 109bfe2e25b0eded",
    "MO_RING_PSO_SCD, PRACTICAL, eabe5b880f2c012f"
  })
  void eachSwarmIsToldFromThatOfTheFirstRelease(Algorithm swarm, Preset preset, String released) {
    StudyManifest plan =
        StudyManifest.of(
            TWO,
            new Protocol(
                List.of(AnyAlgorithm.of(swarm)), List.of(preset), List.of(), 20, 40, 1, null));
    StudyManifest old =
        new StudyManifest(
            plan.format(),
            1,
            plan.protocol(),
            plan.instances(),
            released,
            Map.of(),
            Map.of(),
            Map.of());
    Path stored = folder.resolve(old.name());
    AtomicFiles.create(stored.resolve("plan.json"), Json.write(old));

    assertThat(plan.name()).isNotEqualTo(old.name());
    assertThat(StudyFolder.outdated(folder, plan))
        .singleElement()
        .asString()
        .startsWith(stored.toString())
        .contains("other results");
    assertThat(StudyFolder.outdated(folder, StudyManifest.of(TWO, SMALL))).isEmpty();
  }

  @Test
  void theStartIsEveryAlgorithmsFirstGeneration() {
    for (StudySummary.PresetResults preset : run(TWO, SMALL, "study").presets()) {
      InstanceResults results = preset.instances().get(0);
      assertThat(results.start().progress()).extracting(Stage::evaluations).containsExactly(20L);
      assertThat(results.start().measures().get(Measure.HYPERVOLUME).mean())
          .isPositive()
          .isCloseTo(results.algorithms().get(0).progress().get(0).hypervolume(), within(1e-9))
          .isLessThan(mean(results.algorithms().get(0), Measure.HYPERVOLUME));
    }
  }

  private StudySummary run(List<Instance> instances, Protocol protocol, String name) {
    return new Study(instances, protocol, folder.resolve(name)).run(Runner.threads(1), round -> {});
  }

  private static void failAtFive(AtomicInteger ended) {
    if (ended.incrementAndGet() == 5) {
      throw new IllegalStateException("stopped");
    }
  }

  private static String quality(StudySummary summary) {
    return Json.write(summary).replaceAll("\"millis\".*", "");
  }

  private static Set<String> packings(Front front) {
    return RunIndicators.packings(front).stream().map(Arrays::toString).collect(Collectors.toSet());
  }

  private static double mean(AlgorithmResults results, Measure measure) {
    return results.measures().get(measure).mean();
  }
}
