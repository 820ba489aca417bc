package knapbench.harness.gate.verdict;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.Obstacle;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a gate has seen of one benchmark.
 *
 * @param headsBenchmark whether the base's library runs the head's benchmark, which is new or
 *     edited
 * @param pairs in the order measured, with those that do not count
 * @param baseCrash why the base's fork failed, if it did; likewise {@code headCrash}
 * @param fault the kind of that failure; release 1.0.0 knew only crashes, and did not store it
 */
public record Series(
    BenchmarkId id,
    boolean inBase,
    boolean inHead,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean headsBenchmark,
    List<Pair> pairs,
    @Nullable String baseCrash,
    @Nullable String headCrash,
    @Nullable Cause fault) {
  /** Stored records come through here too. */
  public Series {
    pairs = List.copyOf(pairs);
  }

  /** A benchmark of both sides that has not been measured yet. */
  public static Series of(BenchmarkId id) {
    return of(id, true, true);
  }

  /** One that either side may lack. */
  public static Series of(BenchmarkId id, boolean inBase, boolean inHead) {
    return new Series(id, inBase, inHead, false, List.of(), null, null, null);
  }

  /** The head's benchmark on each side's library. */
  public static Series ofHeadsBenchmark(BenchmarkId id) {
    return new Series(id, true, true, true, List.of(), null, null, null);
  }

  /** What tells it from the other series of its gate. */
  public List<Object> key() {
    return List.of(id, headsBenchmark);
  }

  /** The pairs that verdicts rest on. Turns are discarded once something has ruled them out. */
  public List<Pair> counted() {
    boolean inTurns = obstacle().isEmpty();
    return pairs.stream()
        .filter(pair -> pair.setAside() == null)
        .filter(pair -> inTurns || pair.recipe().pairing() == Pairing.ALONE)
        .toList();
  }

  /** Why it is measured as written, if it is. */
  public Optional<Obstacle> obstacle() {
    return pairs.stream().flatMap(pair -> Stream.ofNullable(pair.recipe().obstacle())).findFirst();
  }

  /** Whether every pair so far ran identical code. */
  public boolean mayBeIdentical() {
    return pairs.stream().allMatch(Pair::identical);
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
    List<Pair> own = pairs.stream().map(pair -> pair.ofMember(name)).toList();
    return new Series(id.ofMember(name), true, true, headsBenchmark, own, null, null, null);
  }

  boolean comparable() {
    return inBase && inHead && baseCrash == null && headCrash == null;
  }

  public Series plus(Pair pair) {
    return with(Stream.concat(pairs.stream(), Stream.of(pair)).toList());
  }

  /** This as if it had never run out of time, so that a further budget can try again. */
  public Series unstuck() {
    return fault == Cause.STUCK
        ? new Series(id, inBase, inHead, headsBenchmark, pairs, null, null, null)
        : this;
  }

  public Series crashed(Crash crash) {
    return new Series(
        id, inBase, inHead, headsBenchmark, pairs, crash.base, crash.head, crash.fault);
  }

  private Series with(List<Pair> newPairs) {
    return new Series(id, inBase, inHead, headsBenchmark, newPairs, baseCrash, headCrash, fault);
  }
}
