package knapbench.harness.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import knapbench.harness.fork.agent.Meter;

/**
 * Samples by what they are to JMH's score. The benchmark's threads are those that run JMH's
 * generated code, whatever an executor calls them.
 *
 * @param timed each from JMH's timed loop on
 * @param fixtures each from a fixture of an invocation or an iteration on
 * @param elsewhere those of all other threads, but JMH's own and the samplers'
 */
record SortedSamples(List<Sample> timed, List<Sample> fixtures, List<Sample> elsewhere) {
  private static final Pattern HARNESS_FRAME =
      Pattern.compile("(org/openjdk/jmh/runner/Forked|jdk/jfr/|Profiler::|WallClock::|Jfr).*");
  private static final String METER = Meter.class.getName().replace('.', '/');
  private static final Pattern HARNESS_THREAD = Pattern.compile("\\[(JFR |Async-profiler|tid=).*");
  private static final Pattern BOTTOM =
      Pattern.compile(
          "java/(lang/Thread|util/concurrent/ForkJoinWorkerThread)\\.run.*|jdk/internal/vm/Continuation\\..*|.*start_thread.*|.*clone3?");

  /** Sorts some samples. The fixtures are named as in {@code a/B.setUp}. */
  static SortedSamples of(List<Sample> all, Set<String> fixtureMethods) {
    Set<String> workers =
        all.stream()
            .filter(one -> one.lastWith(Sample.GENERATED) >= 0)
            .map(Sample::thread)
            .collect(Collectors.toSet());
    SortedSamples sorted =
        new SortedSamples(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (Sample sample : all) {
      int generated = sample.lastWith(Sample.GENERATED);
      if (generated >= 0) {
        sorted.addOwn(sample, generated, fixtureMethods);
      } else if (!workers.contains(sample.thread())) {
        if (!isHarness(sample) && !sample.isWaiting()) {
          sorted.elsewhere.add(sample);
        }
      } else if (!sample.isWaiting()
          && sample.frames().stream().noneMatch(frame -> BOTTOM.matcher(frame).matches())) {
        // A stack that does not reach the bottom cannot show the loop, and is most likely inside
        // it.
        sorted.timed.add(sample);
      }
    }
    return sorted;
  }

  private void addOwn(Sample sample, int generated, Set<String> fixtureMethods) {
    List<String> frames = sample.frames();
    String called =
        generated + 1 < frames.size() ? Stacks.fullMethod(frames.get(generated + 1)) : "";
    if (called.startsWith(METER)) {
      return;
    }
    if (fixtureMethods.contains(called)) {
      fixtures.add(sample.from(generated + 1));
    } else if (frames.get(generated).contains(Sample.STUB)) {
      timed.add(sample.from(generated));
    }
  }

  private static boolean isHarness(Sample sample) {
    return HARNESS_THREAD.matcher(sample.thread()).matches()
        || sample.frames().stream().anyMatch(frame -> HARNESS_FRAME.matcher(frame).matches());
  }
}
