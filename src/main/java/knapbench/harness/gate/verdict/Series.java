package knapbench.harness.gate.verdict;

import java.util.List;
import java.util.stream.Stream;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.JmhMode;
import knapbench.storage.Json;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a gate has seen of one benchmark.
 *
 * @param pairs in the order measured, with those that were set aside
 * @param baseCrash why the base's fork failed, if it did; likewise {@code headCrash}
 * @param fault the kind of that failure; release 1.0.0 knew only crashes, and did not store it
 */
public record Series(
    BenchmarkId id,
    boolean inBase,
    boolean inHead,
    List<Pair> pairs,
    @Nullable String baseCrash,
    @Nullable String headCrash,
    @Nullable Cause fault) {
  /** Checks that nothing is missing, since stored records come through here too. */
  public Series {
    Json.require(id, "id");
    pairs = List.copyOf(Json.require(pairs, "pairs"));
  }

  /** A benchmark of both sides that has not been measured yet. */
  public static Series of(BenchmarkId id) {
    return new Series(id, true, true, List.of(), null, null, null);
  }

  /** The pairs that verdicts rest on. */
  public List<Pair> counted() {
    return pairs.stream().filter(pair -> pair.setAside() == null).toList();
  }

  /** Whether a pair with the longest warm-up counts. */
  public boolean hasWarmestPair() {
    return counted().stream().anyMatch(pair -> pair.recipe().warmest());
  }

  /**
   * Whether a fork of a new pair needed a longer warm-up. Base and head are treated alike, so this
   * cannot favour an alarm.
   */
  public boolean findsUnsettled(Pair pair) {
    return id.mode() != JmhMode.SS
        && (pair.isStillSpeedingUp() || counted().stream().anyMatch(pair::lags));
  }

  /** The members of a group that every fork has timed. */
  List<String> memberNames() {
    List<ForkResult> forks =
        pairs.stream().flatMap(pair -> Stream.of(pair.base(), pair.head())).toList();
    return forks.stream()
        .limit(1)
        .flatMap(first -> first.members().keySet().stream())
        .filter(name -> forks.stream().allMatch(fork -> fork.members().containsKey(name)))
        .toList();
  }

  /** One member of a group as a benchmark of its own, named as JMH names it. */
  Series member(String name) {
    return Series.of(id.ofMember(name))
        .with(pairs.stream().map(pair -> pair.ofMember(name)).toList());
  }

  boolean comparable() {
    return inBase && inHead && baseCrash == null && headCrash == null;
  }

  public Series plus(Pair pair) {
    return with(Stream.concat(pairs.stream(), Stream.of(pair)).toList());
  }

  /** This with every pair so far set aside. */
  public Series restarted(String reason) {
    return with(pairs.stream().map(p -> p.setAside() == null ? p.aside(reason) : p).toList());
  }

  /** This with its last pair no longer set aside. */
  public Series countingLast() {
    int last = pairs.size() - 1;
    return with(pairs.subList(0, last)).plus(pairs.get(last).aside(null));
  }

  /** This as if it had never run out of time, so that a further budget can try again. */
  public Series unstuck() {
    return fault == Cause.STUCK ? new Series(id, inBase, inHead, pairs, null, null, null) : this;
  }

  public Series crashed(Crash crash) {
    return new Series(id, inBase, inHead, pairs, crash.base, crash.head, crash.fault);
  }

  private Series with(List<Pair> newPairs) {
    return new Series(id, inBase, inHead, newPairs, baseCrash, headCrash, fault);
  }
}
