package knapbench.pareto;

/** Internal: the few candidates with the least keys, in order; among equals, the first offered. */
public final class ShortList {
  private final long[] keys;
  private final int[] candidates;
  private int wanted;
  private int size;

  public ShortList(int capacity) {
    keys = new long[capacity];
    candidates = new int[capacity];
  }

  /** Starts a list of at least one place. */
  public void clear(int places) {
    wanted = places;
    size = 0;
  }

  public void offer(long key, int candidate) {
    if (size == wanted) {
      if (key >= keys[size - 1]) {
        return;
      }
      size--;
    }
    int at = size++;
    while (at > 0 && keys[at - 1] > key) {
      keys[at] = keys[at - 1];
      candidates[at] = candidates[at - 1];
      at--;
    }
    keys[at] = key;
    candidates[at] = candidate;
  }

  /** The list's own array, best first. */
  public int[] candidates() {
    return candidates;
  }
}
