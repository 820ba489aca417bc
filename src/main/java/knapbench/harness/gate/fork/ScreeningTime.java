package knapbench.harness.gate.fork;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import knapbench.harness.Tuning;
import knapbench.harness.fork.Iteration;
import knapbench.harness.fork.Measurement;
import knapbench.harness.results.TEstimate;

/**
 * How long to measure each screening fork, so that the interval narrows fastest. More time helps
 * while a pair's error comes from within its forks, and another pair is dear.
 *
 * <p>Source: Kalibera and Jones, "Rigorous benchmarking in reasonable time", ISMM 2013.
 */
final class ScreeningTime {
  /**
   * Of each pair: its log ratio, the variance that a second of its turns leaves, and their time.
   */
  private final List<Double> ratios = new ArrayList<>();

  private final List<Double> withinASecond = new ArrayList<>();
  private final List<Double> seconds = new ArrayList<>();
  private double warmupSeconds;

  void add(Measurement base, Measurement head) {
    double time = (double) base.plan().iterations().time().toNanos() / 1e9;
    TEstimate parts = TEstimate.overRounds(logCosts(base), logCosts(head));
    if (parts.hasInterval()) {
      ratios.add(Math.log(head.nanosPerOp() / base.nanosPerOp()));
      withinASecond.add(parts.error() * parts.error() * time);
      seconds.add(time);
      warmupSeconds = Iteration.sum(base.warmup(), one -> (double) one.usage().time()) / 1e9;
    }
  }

  /** Both forks warm up at once and are measured in turn, so a fork costs half of the warm-up. */
  Duration next() {
    double least = (double) Tuning.SCREENING.toNanos() / 1e9;
    double best = 0;
    if (!ratios.isEmpty()) {
      double cost = warmupSeconds / 2;
      double within = mean(withinASecond).mean();
      double between = Math.pow(mean(ratios).deviation(), 2) - within / mean(seconds).mean();
      // Pairs that agree more closely than this settle a benchmark at the first look anyway.
      double enough = Math.pow(Tuning.TOLERANCE / 2, 2);
      best = Math.min(cost, Math.sqrt(cost * within / (between > enough ? between : enough)));
    }
    return Duration.ofMillis(Math.round(1000 * Math.max(least, best)));
  }

  private static double[] logCosts(Measurement fork) {
    return fork.parts().stream()
        .mapToDouble(part -> Math.log(Iteration.nanosPerOp(part)))
        .toArray();
  }

  private static TEstimate mean(List<Double> values) {
    return TEstimate.of(values.stream().mapToDouble(Double::doubleValue).toArray());
  }
}
