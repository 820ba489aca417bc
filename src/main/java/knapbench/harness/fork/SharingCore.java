package knapbench.harness.fork;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;

/**
 * Two forks run at once with their benchmark threads on one core, so that noise hits both alike.
 */
public final class SharingCore implements Schedule {
  /** Any shorter, and the scheduler's slices of a few milliseconds show. */
  private static final Duration ITERATION = Duration.ofMillis(250);

  /** It has no settings. */
  public SharingCore() {}

  @Override
  public List<Measurement> measure(List<Fork> forks, Function<Fork, Duration> time)
      throws ForkFailure {
    Pinning.pin(forks, new Random().nextInt());
    List<List<Iteration>> all = List.of(new ArrayList<>(), new ArrayList<>());
    for (int i = 0; i < time.apply(forks.get(0)).multipliedBy(2).dividedBy(ITERATION); i++) {
      // The fork that starts first gets a little more of the core, so they alternate.
      forks.get(i % 2).begin(ITERATION);
      forks.get(1 - i % 2).begin(ITERATION);
      all.get(0).add(forks.get(0).await(ITERATION));
      all.get(1).add(forks.get(1).await(ITERATION));
    }
    return List.of(
        forks.get(0).measurement(all.get(0), all.get(0)),
        forks.get(1).measurement(all.get(1), all.get(1)));
  }
}
