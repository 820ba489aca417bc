package knapbench.harness.gate.fork;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import knapbench.harness.Tuning;
import knapbench.harness.fork.Measurement;

/**
 * Flags that make the forks of the same code agree: they compile in order, and their heap does not
 * grow. Where a user has set the one or the other, that holds.
 */
final class ScreeningFlags {
  private static final Pattern COMPILING =
      Pattern.compile("-Xbatch|-XX:[+-]BackgroundCompilation|-XX:(Flags|VMOptionsFile)=.*");

  private static final Pattern HEAP =
      Pattern.compile(
          "-Xm[snx].*|-XX:[+-]?\\w*(HeapSize|NewSize|RAM|PreTouch|Flags=|VMOptionsFile).*");

  private ScreeningFlags() {}

  /** The heap for both sides, by what their controls held. */
  static long heap(List<Measurement> controls) {
    return controls.stream().mapToLong(ScreeningFlags::heap).max().orElseThrow();
  }

  /** For a fork that has these flags already. */
  static List<String> besides(List<String> users, long heap) {
    List<String> flags = new ArrayList<>();
    if (users.stream().noneMatch(COMPILING.asMatchPredicate())) {
      flags.add("-Xbatch");
    }
    if (users.stream().noneMatch(HEAP.asMatchPredicate())) {
      long megabytes = heap >> 20;
      flags.addAll(
          List.of("-Xms" + megabytes + "m", "-Xmx" + megabytes + "m", "-XX:+AlwaysPreTouch"));
    }
    return flags;
  }

  /** The emptiest that the heap was seen is the nearest to what is live. */
  private static long heap(Measurement control) {
    long live =
        Stream.concat(control.warmup().stream(), control.all().stream())
            .mapToLong(one -> one.usage().heapUsed())
            .min()
            .orElseThrow();
    long grown = control.all().get(control.all().size() - 1).usage().heap();
    return Math.max(Tuning.LEAST_HEAP, Math.min(Tuning.HEAP_ROOM * live, grown));
  }
}
