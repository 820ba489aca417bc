package knapbench.study;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import knapbench.algorithm.Preset;
import knapbench.pareto.indicator.Targets;
import knapbench.study.RoundResult.Checkpoint;
import knapbench.study.RoundResult.Run;
import knapbench.study.StudySummary.AlgorithmResults;
import knapbench.study.StudySummary.Bounds;
import knapbench.study.StudySummary.InstanceFacts;
import knapbench.study.StudySummary.InstanceResults;
import knapbench.study.StudySummary.PresetResults;
import knapbench.study.StudySummary.Spread;
import knapbench.study.StudySummary.Stage;
import knapbench.study.StudySummary.StartResults;
import org.apache.commons.statistics.descriptive.Median;
import org.apache.commons.statistics.descriptive.StandardDeviation;

/** From rounds to a summary. Rounds come in the order of their seeds, so sums are repeatable. */
final class Aggregates {
  private Aggregates() {}

  /** The rounds' starts are left out unless all have one. */
  static InstanceResults instance(
      InstanceFacts facts, List<String> contenders, List<RoundResult> rounds) {
    RoundResult first = rounds.get(0);
    List<List<Run>> byAlgorithm =
        IntStream.range(0, first.runs().size())
            .mapToObj(a -> rounds.stream().map(round -> round.runs().get(a)).toList())
            .toList();
    List<Run> starts = rounds.stream().map(RoundResult::start).filter(Objects::nonNull).toList();
    BigInteger exact = facts.exactHypervolume();
    Targets targets =
        new Targets(
            exact != null
                ? exact.doubleValue()
                : byAlgorithm.stream()
                    .flatMap(List::stream)
                    .mapToDouble(run -> run.bestUpTo(run.checkpoints().size()))
                    .max()
                    .orElseThrow());
    double[][] hypervolumes =
        byAlgorithm.stream()
            .filter(runs -> contenders.contains(runs.get(0).algorithm()))
            .map(runs -> values(runs, Measure.HYPERVOLUME))
            .toArray(double[][]::new);
    return new InstanceResults(
        facts.name(),
        first.compositeFront(),
        byAlgorithm.stream().map(runs -> algorithm(facts, targets, runs)).toList(),
        starts.size() == rounds.size() ? start(algorithm(facts, targets, starts)) : null,
        RankTests.mannWhitney(contenders, hypervolumes));
  }

  private static StartResults start(AlgorithmResults all) {
    return new StartResults(
        all.measures(), all.emptyRuns(), all.bounds(), all.front(), all.samples(), all.progress());
  }

  static PresetResults preset(
      Preset preset, List<String> contenders, List<InstanceResults> instances) {
    if (contenders.size() < 2 || instances.size() < 2) {
      return new PresetResults(preset, instances, null, List.of());
    }
    double[][] hypervolumes =
        instances.stream().map(one -> meanHypervolumes(one, contenders)).toArray(double[][]::new);
    return new PresetResults(
        preset,
        instances,
        RankTests.friedman(contenders, hypervolumes),
        RankTests.wilcoxon(contenders, hypervolumes));
  }

  private static double[] meanHypervolumes(InstanceResults instance, List<String> contenders) {
    return instance.algorithms().stream()
        .filter(results -> contenders.contains(results.algorithm()))
        .mapToDouble(r -> Objects.requireNonNull(r.measures().get(Measure.HYPERVOLUME)).mean())
        .toArray();
  }

  private static AlgorithmResults algorithm(InstanceFacts facts, Targets targets, List<Run> runs) {
    Map<Measure, Spread> measures = new EnumMap<>(Measure.class);
    for (Measure measure : Measure.values()) {
      double[] values = values(runs, measure);
      if (values.length == runs.size()) {
        measures.put(measure, spread(values));
      }
    }
    Run first = runs.get(0);
    return new AlgorithmResults(
        first.algorithm(),
        measures,
        (int) Arrays.stream(values(runs, Measure.PACKINGS)).filter(count -> count == 0).count(),
        runs.stream()
            .map(Run::bounds)
            .filter(Objects::nonNull)
            .reduce(Aggregates::widest)
            .orElse(null),
        first.front(),
        first.samples(),
        stages(facts, targets, runs));
  }

  private static double[] values(List<Run> runs, Measure measure) {
    return runs.stream()
        .map(run -> run.measures().get(measure))
        .filter(Objects::nonNull)
        .mapToDouble(Double::doubleValue)
        .toArray();
  }

  private static Spread spread(double[] values) {
    DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
    double deviation = StandardDeviation.of(values).getAsDouble();
    return new Spread(all.getAverage(), deviation, all.getMin(), all.getMax());
  }

  private static Bounds widest(Bounds a, Bounds b) {
    return new Bounds(
        Math.min(a.minWeight(), b.minWeight()),
        Math.max(a.maxWeight(), b.maxWeight()),
        Math.min(a.minValue(), b.minValue()),
        Math.max(a.maxValue(), b.maxValue()));
  }

  /** The median time, because the first runs of a JVM are not compiled yet. */
  private static List<Stage> stages(InstanceFacts facts, Targets targets, List<Run> runs) {
    List<Stage> stages = new ArrayList<>();
    int most = runs.stream().mapToInt(run -> run.checkpoints().size()).max().orElseThrow();
    for (int i = 0; i < most; i++) {
      int stage = i;
      List<Checkpoint> all = runs.stream().map(run -> run.at(stage)).toList();
      double[] millis = all.stream().mapToDouble(c -> c.nanos() / 1e6).toArray();
      double hypervolume =
          all.stream().mapToDouble(c -> c.hypervolume().doubleValue()).average().orElseThrow();
      stages.add(
          new Stage(
              (long) all.stream().mapToLong(Checkpoint::evaluations).average().orElseThrow(),
              Median.withDefaults().evaluate(millis),
              hypervolume,
              RunIndicators.shareOfExact(hypervolume, facts),
              runs.stream()
                  .mapToDouble(run -> targets.reached(run.bestUpTo(stage)))
                  .average()
                  .orElseThrow()));
    }
    return stages;
  }
}
