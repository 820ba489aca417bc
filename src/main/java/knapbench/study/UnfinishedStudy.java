package knapbench.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import knapbench.algorithm.Preset;
import knapbench.problem.Catalogue;
import knapbench.storage.Json;
import knapbench.study.StudySummary.InstanceFacts;
import knapbench.study.StudySummary.InstanceResults;
import knapbench.study.StudySummary.Sample;

/** Summarises the rounds of a study that was stopped, whichever release made them. */
public final class UnfinishedStudy {
  private UnfinishedStudy() {}

  /** Whether a folder has a study's plan. */
  public static boolean isIn(Path folder) {
    return Files.isRegularFile(folder.resolve(StudyFolder.PLAN))
        && Files.isDirectory(folder.resolve("rounds"));
  }

  /**
   * One for each preset that has a round, since the presets may have reached different instances.
   */
  public static List<StudySummary> summaries(Path folder) {
    StudyManifest plan = StudyFolder.readPlan(folder);
    return plan.protocol().presets().stream()
        .flatMap(preset -> summary(folder, plan, preset).stream())
        .toList();
  }

  private static Optional<StudySummary> summary(Path folder, StudyManifest plan, Preset preset) {
    Protocol protocol = plan.protocol();
    SortedMap<InstanceFacts, InstanceResults> results =
        new TreeMap<>(
            Comparator.comparing(InstanceFacts::name).thenComparing(InstanceFacts::toString));
    int count = 0;
    for (String key : plan.instances()) {
      List<RoundResult> rounds =
          IntStream.rangeClosed(1, protocol.runs())
              .mapToObj(seed -> StudyFolder.file(folder, Round.key(key, preset, seed)))
              .filter(Files::exists)
              .map(
                  file ->
                      Json.read(file, RoundResult.FORMAT, RoundResult.VERSION, RoundResult.class))
              .toList();
      if (!rounds.isEmpty()) {
        InstanceFacts facts =
            Objects.requireNonNullElseGet(
                plan.facts().get(key), () -> recovered(key, rounds.get(0)));
        results.put(facts, Aggregates.instance(facts, protocol.contenders(), rounds));
        count += rounds.size();
      }
    }
    return count == 0
        ? Optional.empty()
        : Optional.of(
            new StudySummary(
                StudySummary.FORMAT,
                StudySummary.VERSION,
                protocol,
                List.copyOf(results.keySet()),
                List.of(
                    Aggregates.preset(
                        preset, protocol.contenders(), List.copyOf(results.values()))),
                count));
  }

  /**
   * Plans up to release 1.2.0 have only the digest of an instance. It tells the paper's; of
   * another, the size is taken from the sample packings.
   */
  private static InstanceFacts recovered(String key, RoundResult round) {
    List<List<Integer>> samples =
        round.runs().stream().flatMap(run -> run.samples().stream()).map(Sample::genes).toList();
    int items = samples.stream().mapToInt(List::size).max().orElse(0);
    int knapsacks = samples.stream().flatMap(List::stream).reduce(0, Math::max);
    return Catalogue.PAPER.stream()
        .filter(instance -> StudyInstance.key(instance).equals(key))
        .map(instance -> new StudyInstance(instance).facts())
        .findAny()
        .orElse(
            new InstanceFacts("instance " + key, items, knapsacks, 0, 0, List.of(), null, null));
  }
}
