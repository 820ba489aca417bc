package knapbench.pareto.indicator;

import java.util.stream.IntStream;

/**
 * Levels of quality for a run to reach: 51 gaps from a best hypervolume, evenly spaced on a
 * logarithmic scale from 1 to 10^-5, and the gap 0.
 *
 * @param best the exact hypervolume or, where that is not known, the best of any run
 */
public record Targets(double best) {
  private static final int DECADES = 5;
  private static final int PER_DECADE = 10;

  /** The share of them that a hypervolume reaches. */
  public double reached(double hypervolume) {
    double gap = best == 0 ? 0 : 1 - hypervolume / best;
    long levels =
        IntStream.rangeClosed(0, DECADES * PER_DECADE)
            .filter(step -> gap <= StrictMath.pow(10, -step / (double) PER_DECADE))
            .count();
    return (double) (levels + (gap <= 0 ? 1 : 0)) / (DECADES * PER_DECADE + 2);
  }
}
