package knapbench.view;

import java.util.function.DoubleFunction;
import knapbench.format.Numbers;
import knapbench.harness.results.Estimate;
import org.jspecify.annotations.Nullable;

/** Measured costs in words. */
public final class Costs {
  private Costs() {}

  /** 31.2 ns (95% interval 30.0 ns to 32.5 ns, from 3 forks). */
  public static String withInterval(Estimate nanos) {
    return Numbers.nanos(nanos.mean())
        + (nanos.hasInterval()
            ? " (95%% interval %s, from %s forks)".formatted(interval(nanos), nanos.samples())
            : " (no interval over forks)");
  }

  /** Both ends of a time's interval, or a dash without one. */
  public static String interval(Estimate nanos) {
    return nanos.hasInterval() ? interval(nanos.low(), nanos.high(), Numbers::nanos) : "-";
  }

  /** A figure that may be missing, as charts and {@link Numbers} take it. */
  public static double known(@Nullable Double figure) {
    return figure == null ? Double.NaN : figure;
  }

  /** Both ends of an interval, or a dash without one. */
  public static String interval(
      @Nullable Double low, @Nullable Double high, DoubleFunction<String> words) {
    return low == null || high == null ? "-" : words.apply(low) + " to " + words.apply(high);
  }
}
