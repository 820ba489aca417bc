package knapbench.harness.profile;

import java.util.List;
import knapbench.harness.fork.Iteration;

/**
 * How the timed part of a fork divides into running and waiting. A sampler that shares a core with
 * the benchmark sees too little of its running, so the threads' own clocks decide where they can.
 * All weights are in units that add up to about the number of samples.
 *
 * @param runningScale the units of one sample of running code
 * @param waitingScale the units of one sample, or one nanosecond, of waiting
 * @param unseen the units in which the threads did not run, and no wait was seen
 */
record TimeSplit(double runningScale, double waitingScale, double unseen, double nanosAUnit) {
  /** A smaller gap between the clocks and the samples may be an error of counting. */
  private static final double LEAST_GAP = 0.15;

  /** Waits or fixtures with less of the time cannot explain what the clocks show. */
  private static final double NEGLIGIBLE = 0.05;

  static TimeSplit of(SampleFile file, SortedSamples running, SortedSamples waiting) {
    List<Iteration> iterations = file.measured().all();
    int threads = file.measured().plan().id().threads();
    double nanos =
        threads
            * Iteration.sum(iterations, one -> Math.min(one.timed(), (double) one.usage().time()));
    double active = (double) Sample.total(running.timed());
    double waits = (double) Sample.total(waiting.timed());
    boolean inNanos = file.sampler() == Sampler.JFR;
    double waited = inNanos ? Math.min(nanos, waits) : nanos * waits / Math.max(1, active + waits);

    // Under an executor of the user's, the counters cannot tell JMH's threads from the others.
    double named = Iteration.sum(iterations, one -> (double) one.usage().workerTime());
    double used =
        named > 0 ? named : Iteration.sum(iterations, one -> (double) one.usage().helperTime());
    // Nor can they tell the timed code from its fixtures.
    boolean clocked = used > 0 && (double) Sample.total(running.fixtures()) <= NEGLIGIBLE * active;
    if (clocked && !inNanos && named > 0 && waited > NEGLIGIBLE * nanos) {
      waited = Math.max(0, nanos - used);
    }
    double gap =
        nanos - waited - used - threads * Iteration.sum(iterations, one -> (double) one.delay());
    double unseen = clocked && gap > LEAST_GAP * nanos ? gap : 0;
    double ran = nanos - waited - unseen;

    double samples =
        active + (inNanos ? (waited + unseen) / (double) Sampler.INTERVAL.toNanos() : waits);
    double unit = nanos / Math.max(1, samples);
    return new TimeSplit(
        active == 0 ? 1 : ran / unit / active,
        waits == 0 ? (inNanos ? 1 / unit : 1) : waited / unit / waits,
        unseen / unit,
        unit);
  }
}
