package knapbench.study;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import knapbench.algorithm.Algorithm;
import knapbench.algorithm.AnyAlgorithm;
import knapbench.algorithm.Preset;
import knapbench.algorithm.Settings;
import knapbench.algorithm.Variant;
import org.jspecify.annotations.Nullable;

/**
 * What a study does on each instance. The lists are kept in a fixed order, each entry once.
 *
 * @param algorithms the algorithms compared
 * @param presets the presets; each is a comparison of its own
 * @param variants departures from the presets, for all algorithms
 * @param population members of a generation
 * @param evaluations the budget of a run; 0 where there is a time instead
 * @param runs runs of each algorithm, with the seeds 1 to this
 * @param millis the time of a run: each algorithm then gets the evaluations that fit into it
 */
public record Protocol(
    @JsonSerialize(contentUsing = ToStringSerializer.class) List<AnyAlgorithm> algorithms,
    List<Preset> presets,
    List<Variant> variants,
    int population,
    long evaluations,
    int runs,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Long millis)
    implements Serializable {

  /** Sorts the lists and drops repeats. */
  public Protocol {
    algorithms = algorithms.stream().distinct().sorted().toList();
    presets = presets.stream().distinct().sorted().toList();
    variants = variants.stream().distinct().sorted().toList();
  }

  /** The budget of a run in words, such as "10,000 evaluations" or "100 ms". */
  public String budget() {
    return millis == null
        ? String.format(Locale.ROOT, "%,d evaluation%s", evaluations, evaluations == 1 ? "" : "s")
        : String.format(Locale.ROOT, "%,d ms", millis);
  }

  /** Where there is a time, the budget is the least that can run. */
  Settings settings(AnyAlgorithm algorithm, Preset preset) {
    return algorithm
        .settings()
        .withPreset(preset)
        .withPopulation(population)
        .withEvaluations(millis == null ? evaluations : population)
        .withVariants(variants.toArray(Variant[]::new));
  }

  /**
   * An algorithm with the first generation that all of ours share, unless only the control can run.
   */
  AnyAlgorithm starter() {
    boolean control =
        algorithms.stream().allMatch(algorithm -> algorithm.is(Algorithm.RANDOM))
            || population < Algorithm.NSGA2.smallestPopulation();
    return AnyAlgorithm.of(control ? Algorithm.RANDOM : Algorithm.NSGA2);
  }

  /** A sentence on each setting that a user's optimiser is not given. */
  public List<String> ignored() {
    return algorithms.stream()
        .flatMap(one -> presets.stream().flatMap(p -> one.ignored(settings(one, p)).stream()))
        .distinct()
        .toList();
  }

  /** Whether a swarm takes part. Their results changed after release 1.0.0. */
  public boolean hasSwarms() {
    return algorithms.stream()
        .anyMatch(one -> one.is(Algorithm.MO_PSO_MM) || one.is(Algorithm.MO_RING_PSO_SCD));
  }

  /**
   * The algorithms that make the composite set and are ranked. As in the paper, the random control
   * is not among them, unless it runs alone.
   */
  List<String> contenders() {
    return algorithms.stream()
        .filter(one -> algorithms.size() == 1 || !one.is(Algorithm.RANDOM))
        .map(String::valueOf)
        .toList();
  }
}
