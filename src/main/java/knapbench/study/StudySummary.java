package knapbench.study;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.io.Serializable;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import knapbench.algorithm.Preset;
import knapbench.storage.Json;
import org.jspecify.annotations.Nullable;

/**
 * The results of a study, stored as {@code summary.json}. All but {@link Stage#millis} is a pure
 * function of the instances, the protocol and, where that has a time, the stored budgets.
 *
 * @param format always {@link #FORMAT}
 * @param version the version of the format
 * @param protocol what was run
 * @param instances the instances, in the order given
 * @param presets one comparison a preset
 * @param rounds of an unfinished study, those that these results are of; otherwise absent
 */
public record StudySummary(
    String format,
    int version,
    Protocol protocol,
    List<InstanceFacts> instances,
    List<PresetResults> presets,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Integer rounds) {

  /** The name of the stored format. */
  public static final String FORMAT = "knapbench-study";

  static final int VERSION = 1;

  /** Copies the lists. */
  public StudySummary {
    instances = List.copyOf(instances);
    presets = List.copyOf(presets);
  }

  /** Reads a {@code summary.json}. */
  public static StudySummary read(Path file) {
    return Json.read(file, FORMAT, VERSION, StudySummary.class);
  }

  /** A weight and value with the number of distinct packings there; 0 if that is not known. */
  public record Point(long weight, long value, long count) implements Serializable {}

  /**
   * What is known of an instance before any run.
   *
   * @param referenceWeight the hypervolume's reference point, in (weight, -value) space
   * @param referenceNegatedValue its second coordinate
   * @param exactFront by rising weight, with the empty packing; no points if it is out of reach
   * @param exactHypervolume the hypervolume of the exact front
   * @param optimalPackings the size of the true Pareto set
   */
  public record InstanceFacts(
      String name,
      int items,
      int knapsacks,
      long referenceWeight,
      long referenceNegatedValue,
      List<Point> exactFront,
      @Nullable BigInteger exactHypervolume,
      @Nullable Long optimalPackings)
      implements Serializable {}

  /**
   * The comparison within one preset.
   *
   * @param instances in the order of {@link StudySummary#instances}
   * @param friedman absent with fewer than two instances or algorithms
   * @param wilcoxon the first algorithm against each other one
   */
  public record PresetResults(
      Preset preset,
      List<InstanceResults> instances,
      @Nullable Friedman friedman,
      List<Wilcoxon> wilcoxon) {}

  /**
   * All algorithms on one instance.
   *
   * @param compositeFront the undominated part of the composite set of seed 1
   * @param algorithms in the order of {@link Protocol#algorithms}
   * @param start absent from the summaries of release 1.0.0
   * @param tests every pair of algorithms but the control; absent up to release 1.2.0
   */
  public record InstanceResults(
      String instance,
      List<Point> compositeFront,
      List<AlgorithmResults> algorithms,
      @Nullable StartResults start,
      @JsonSetter(nulls = Nulls.AS_EMPTY) List<MannWhitney> tests) {
    /** The algorithm that is significantly better than every other, if there is one. */
    public Optional<String> winner() {
      return tests.stream()
          .flatMap(test -> test.better().stream())
          .distinct()
          .filter(
              name ->
                  tests.stream()
                      .filter(test -> test.concerns(name))
                      .allMatch(test -> test.better().equals(Optional.of(name))))
          .findAny();
    }

    /** The algorithms that no other is significantly better than. */
    public List<String> unbeaten() {
      return algorithms.stream()
          .map(AlgorithmResults::algorithm)
          .filter(name -> tests.stream().anyMatch(test -> test.concerns(name)))
          .filter(
              name ->
                  tests.stream()
                      .filter(test -> test.concerns(name))
                      .allMatch(test -> test.better().orElse(name).equals(name)))
          .toList();
    }

    /** The algorithms, and then the start. */
    public List<Results> all() {
      return Stream.<Results>concat(algorithms.stream(), Stream.ofNullable(start)).toList();
    }
  }

  /** What an algorithm and the start have in common; see {@link AlgorithmResults}. */
  public sealed interface Results {
    /** The heading of its column. */
    String label();

    Map<Measure, Spread> measures();

    int emptyRuns();

    @Nullable Bounds bounds();

    List<Point> front();

    List<Sample> samples();

    List<Stage> progress();

    /** The runs at their ends. */
    default Stage end() {
      return progress().get(progress().size() - 1);
    }
  }

  /** What the first generation reaches with no search at all. It covers no composite set. */
  public record StartResults(
      Map<Measure, Spread> measures,
      int emptyRuns,
      @Nullable Bounds bounds,
      List<Point> front,
      List<Sample> samples,
      List<Stage> progress)
      implements Results {

    static final String LABEL = "start";

    @Override
    public String label() {
      return LABEL;
    }
  }

  /**
   * All runs of one algorithm on one instance.
   *
   * @param measures over the runs; IGD+ and IGDX are absent if any run found nothing feasible
   * @param emptyRuns the runs that found nothing feasible
   * @param bounds over all runs; absent if none packed anything
   * @param front the result of seed 1, for the paper's Figures 6 to 8
   * @param samples up to three packings of seed 1: light, middling and heavy
   * @param progress quality against evaluations and time
   */
  public record AlgorithmResults(
      String algorithm,
      Map<Measure, Spread> measures,
      int emptyRuns,
      @Nullable Bounds bounds,
      List<Point> front,
      List<Sample> samples,
      List<Stage> progress)
      implements Results {

    @Override
    public String label() {
      return algorithm;
    }
  }

  /** A measure over the runs. The deviation is the sample standard deviation, 0 for one run. */
  public record Spread(double mean, double deviation, double min, double max) {}

  /** The extremes reached, leaving the empty packing out. */
  public record Bounds(long minWeight, long maxWeight, long minValue, long maxValue) {}

  /** One packing: for each item 0, or its knapsack's number from 1. */
  public record Sample(long weight, long value, List<Integer> genes) {}

  /**
   * The runs after some of their evaluations.
   *
   * @param evaluations the mean, where runs stopped early
   * @param millis the median time spent searching so far, without the time spent measuring
   * @param hypervolume the mean
   * @param hypervolumeShare the mean as a share of the exact one
   * @param targets the share of runs and targets reached so far; absent up to release 1.2.0
   */
  public record Stage(
      long evaluations,
      double millis,
      double hypervolume,
      @Nullable Double hypervolumeShare,
      @Nullable Double targets) {}

  /**
   * The two-sided Mann-Whitney U test on the hypervolumes of all seeds.
   *
   * @param a12 Vargha and Delaney's effect size: the chance that a run of {@code algorithm} beats
   *     one of {@code against}, with ties as halves
   * @param holm {@code p} after Holm's correction for all the tests of this instance
   */
  public record MannWhitney(String algorithm, String against, double a12, double p, double holm) {
    /** The level at which a corrected p-value counts as significant. */
    public static final double LEVEL = 0.05;

    /** The one of the two that is significantly better, if one is. */
    public Optional<String> better() {
      return holm < LEVEL ? Optional.of(a12 > 0.5 ? algorithm : against) : Optional.empty();
    }

    boolean concerns(String name) {
      return algorithm.equals(name) || against.equals(name);
    }

    MannWhitney corrected(double adjusted) {
      return new MannWhitney(algorithm, against, a12, p, adjusted);
    }
  }

  /**
   * Friedman's test on the mean hypervolumes, with the instances as blocks.
   *
   * @param meanRanks 1 is best; ties share their average rank; the control is left out
   * @param statistic chi-squared, corrected for ties
   */
  public record Friedman(Map<String, Double> meanRanks, double statistic, double p) {}

  /**
   * Wilcoxon's two-sided signed-rank test on the mean hypervolumes, zero differences dropped.
   *
   * @param plus the sum of ranks where {@code algorithm} is ahead
   * @param minus the sum of ranks where {@code against} is ahead
   * @param holm {@code p} after Holm's correction for all the tests of this preset
   */
  public record Wilcoxon(
      String algorithm, String against, double plus, double minus, double p, double holm) {}
}
