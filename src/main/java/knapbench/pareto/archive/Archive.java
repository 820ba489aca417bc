package knapbench.pareto.archive;

import knapbench.compute.RandomStream;
import knapbench.pareto.sorting.SortedFront;

/**
 * All distinct undominated rows offered so far, up to a bound, by rising first objective.
 *
 * <p>When it is full, a further row at a known point is turned away. A new point takes the place of
 * a spare row of another point; only if there is none does the point that adds least area go. Both
 * losses are counted. Allocates nothing after construction. Not thread-safe.
 */
public final class Archive {
  private final RowCodec codec;
  private final RowSet rows;
  private final int capacity;

  /** By point: its objectives and its newest row. */
  private final long[] firsts;

  private final long[] seconds;
  private final int[] heads;

  /** By row: the next older one at the same point. */
  private final int[] older;

  private int points;
  private int donor;
  private long droppedRows;
  private long droppedPoints;

  /** An archive of at most {@code capacity} rows. */
  public Archive(RowCodec codec, int capacity) {
    this.codec = codec;
    this.capacity = capacity;
    rows = new RowSet(codec, capacity);
    firsts = new long[capacity + 1];
    seconds = new long[capacity + 1];
    heads = new int[capacity + 1];
    older = new int[capacity + 1];
  }

  public void clear() {
    rows.clear();
    points = 0;
    donor = 0;
    droppedRows = 0;
    droppedPoints = 0;
  }

  /** Offers the row at an offset, with its objectives, its extent and its {@link RowCodec#hash}. */
  public void offer(long first, long second, int[] genes, int offset, int extent, int hash) {
    int after = pointsUpTo(first);
    if (after > 0 && seconds[after - 1] <= second) {
      if (firsts[after - 1] == first && seconds[after - 1] == second) {
        join(after - 1, rows.add(genes, offset, extent, hash));
      }
      return;
    }
    int at = after > 0 && firsts[after - 1] == first ? after - 1 : after;
    int end = at;
    while (end < points && seconds[end] >= second) {
      release(end++);
    }
    shift(end, at + 1);
    firsts[at] = first;
    seconds[at] = second;
    heads[at] = rows.add(genes, offset, extent, hash);
    older[heads[at]] = RowSet.NONE;
    if (rows.size() > capacity) {
      makeRoom();
    }
  }

  private int pointsUpTo(long first) {
    int last = SortedFront.lastUpTo(firsts, 0, points, first);
    // Adds 1 if there is a point and its objective is at most this.
    return last + (Math.min(points, 1) & (int) ~((first - firsts[last]) >> 63));
  }

  private void join(int point, int row) {
    if (row == RowSet.NONE) {
      return;
    }
    if (rows.size() > capacity) {
      rows.remove(row);
      droppedRows++;
    } else {
      older[row] = heads[point];
      heads[point] = row;
    }
  }

  private void release(int point) {
    for (int row = heads[point]; row != RowSet.NONE; row = older[row]) {
      rows.remove(row);
    }
  }

  /** Moves the points from one place on to another place. */
  private void shift(int from, int to) {
    if (from != to) {
      System.arraycopy(firsts, from, firsts, to, points - from);
      System.arraycopy(seconds, from, seconds, to, points - from);
      System.arraycopy(heads, from, heads, to, points - from);
      points += to - from;
    }
  }

  private void makeRoom() {
    if (rows.size() > points) {
      do {
        donor = (donor + 1) % points;
      } while (older[heads[donor]] == RowSet.NONE);
      rows.remove(heads[donor]);
      heads[donor] = older[heads[donor]];
      droppedRows++;
    } else {
      int least = leastUseful();
      release(least);
      shift(least + 1, least);
      droppedPoints++;
    }
  }

  private int leastUseful() {
    int least = 1;
    for (int point = 2; point < points - 1; point++) {
      least = area(point) < area(least) ? point : least;
    }
    return least;
  }

  private double area(int point) {
    return (double) (firsts[point + 1] - firsts[point]) * (seconds[point - 1] - seconds[point]);
  }

  public int points() {
    return points;
  }

  public long first(int point) {
    return firsts[point];
  }

  public long second(int point) {
    return seconds[point];
  }

  /** A copy of a point's rows, oldest first, packed by the codec. */
  public int[] packedRows(int point) {
    int count = 0;
    for (int row = heads[point]; row != RowSet.NONE; row = older[row]) {
      count++;
    }
    int[] packed = new int[count * codec.width()];
    for (int row = heads[point]; row != RowSet.NONE; row = older[row]) {
      rows.copy(row, packed, --count * codec.width());
    }
    return packed;
  }

  /** Writes the genes of a point's newest row, one to an int. */
  public void unpackNewest(int point, int[] genes) {
    rows.unpack(heads[point], genes);
  }

  /** How often a row was lost to the bound while its point stayed. */
  public long droppedRows() {
    return droppedRows;
  }

  /** How often a point was lost to the bound. */
  public long droppedPoints() {
    return droppedPoints;
  }

  /** A digest of the points, each one's newest row and the number of rows. O(points). */
  public long checksum() {
    long digest = rows.size();
    for (int point = 0; point < points; point++) {
      digest +=
          RandomStream.mix(
              RandomStream.mix(RandomStream.mix(firsts[point]) + seconds[point])
                  + rows.hash(heads[point]));
    }
    return digest;
  }
}
