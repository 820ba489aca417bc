package knapbench.harness.fork;

import java.time.Duration;
import java.util.List;
import java.util.function.Function;

/** How warm forks share the machine while they are measured. */
public interface Schedule {
  /**
   * Measures each fork for at least its time, and leaves it parked.
   *
   * @return a measurement for each, in the order given
   */
  List<Measurement> measure(List<Fork> forks, Function<Fork, Duration> time) throws ForkFailure;
}
