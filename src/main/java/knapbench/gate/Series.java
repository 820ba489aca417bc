package knapbench.gate;

import java.util.List;
import java.util.stream.Stream;
import knapbench.results.BenchmarkId;
import knapbench.storage.Json;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a gate has seen of one benchmark.
 *
 * @param pairs in the order measured, with those that were set aside
 * @param baseCrash why the base's fork failed, if it did; likewise {@code headCrash}
 */
record Series(
    BenchmarkId id,
    boolean inBase,
    boolean inHead,
    List<Pair> pairs,
    @Nullable String baseCrash,
    @Nullable String headCrash) {
  /** Checks that nothing is missing, since stored records come through here too. */
  Series {
    Json.require(id, "id");
    pairs = List.copyOf(Json.require(pairs, "pairs"));
  }

  /** A benchmark of both sides that has not been measured yet. */
  static Series of(BenchmarkId id) {
    return new Series(id, true, true, List.of(), null, null);
  }

  /** The pairs that verdicts rest on. */
  List<Pair> counted() {
    return pairs.stream().filter(pair -> pair.setAside() == null).toList();
  }

  boolean comparable() {
    return inBase && inHead && baseCrash == null && headCrash == null;
  }

  Series plus(Pair pair) {
    return with(Stream.concat(pairs.stream(), Stream.of(pair)).toList());
  }

  /** This with every pair so far set aside. */
  Series restarted(String reason) {
    return with(pairs.stream().map(p -> p.setAside() == null ? p.aside(reason) : p).toList());
  }

  Series crashed(Crash crash) {
    return new Series(id, inBase, inHead, pairs, crash.base, crash.head);
  }

  private Series with(List<Pair> newPairs) {
    return new Series(id, inBase, inHead, newPairs, baseCrash, headCrash);
  }
}
