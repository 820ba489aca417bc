package knapbench.pareto;

import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.MIN;
import static knapbench.compute.Species.INTS;
import static knapbench.compute.Species.LANES;

import jdk.incubator.vector.IntVector;
import knapbench.compute.Rows;

/**
 * Finds the few least entries of a long row while looking closely at few others. The row is dealt
 * into groups; the k-th least of their minima bounds the k-th least entry.
 */
final class VectorLeast {
  private final int[] row;
  private final int[] minima;
  private final int[] found;

  VectorLeast(int[] row, int mostWanted) {
    this.row = row;
    minima = new int[groups(mostWanted)];
    found = new int[row.length + 1];
  }

  private static int groups(int wanted) {
    return Rows.roundUp(2 * wanted, LANES);
  }

  /** Offers every entry that may be among the least, ties in order from {@code start}. */
  void offer(int count, int wanted, int start, ShortList least) {
    int candidates = collect(count, bound(count, wanted));
    least.clear(wanted);
    for (int i = 0; i < candidates; i++) {
      int place = found[i];
      int turn = place - start + (count & (place - start) >> 31);
      least.offer((long) row[place] << 32 | turn, place);
    }
  }

  private int bound(int count, int wanted) {
    int groups = groups(wanted);
    for (int group = 0; group < groups; group += LANES) {
      IntVector least = IntVector.broadcast(INTS, Distances.EXCLUDED);
      for (int place = group; place < count; place += groups) {
        least = least.min(IntVector.fromArray(INTS, row, place));
      }
      least.intoArray(minima, group);
    }
    int bound = Distances.EXCLUDED - 1;
    for (int group = 0; group < groups; group += LANES) {
      bound = Math.min(bound, leastWithRank(group, groups, wanted));
    }
    return bound;
  }

  /** The least of one vector of minima that has {@code wanted} minima at or below it. */
  private int leastWithRank(int group, int groups, int wanted) {
    IntVector own = IntVector.fromArray(INTS, minima, group);
    IntVector zero = IntVector.zero(INTS);
    IntVector rank = zero;
    for (int other = 0; other < groups; other++) {
      rank = rank.add(zero.blend(1, IntVector.broadcast(INTS, minima[other]).compare(LE, own)));
    }
    return own.blend(Distances.EXCLUDED, rank.lt(wanted)).reduceLanes(MIN);
  }

  /** Lists the places at or below the bound. Each lane marks its hits in up to 32 vectors. */
  private int collect(int count, int bound) {
    int candidates = 0;
    for (int first = 0; first < count; first += Integer.SIZE * LANES) {
      markHits(first, Math.min(count, first + Integer.SIZE * LANES), bound);
      for (int lane = 0; lane < LANES; lane++) {
        for (int hits = minima[lane]; hits != 0; hits &= hits - 1) {
          found[candidates++] = first + Integer.numberOfTrailingZeros(hits) * LANES + lane;
        }
      }
    }
    return candidates;
  }

  private void markHits(int from, int to, int bound) {
    IntVector zero = IntVector.zero(INTS);
    IntVector hits = zero;
    IntVector bit = IntVector.broadcast(INTS, 1);
    for (int place = from; place < to; place += LANES) {
      hits = hits.or(zero.blend(bit, IntVector.fromArray(INTS, row, place).compare(LE, bound)));
      bit = bit.add(bit);
    }
    hits.intoArray(minima, 0);
  }
}
