package knapbench.pareto.distance;

import java.util.Arrays;

/** The lists with keys and slots in two arrays, so that a key may be any int. */
final class ScalarNeighbourLists extends NeighbourLists {
  private final int[] keys;
  private final int[] others;

  ScalarNeighbourLists(SlotMap slots, int wanted) {
    super(slots, wanted);
    keys = new int[start(sizes.length)];
    others = new int[keys.length];
  }

  @Override
  int key(int entry) {
    return keys[entry];
  }

  @Override
  int other(int entry) {
    return others[entry];
  }

  @Override
  void dropVacant(int slot) {
    int start = start(slot);
    int end = start + sizes[slot];
    int next = start;
    for (int i = start; i < end; i++) {
      int key = keys[i];
      int other = others[i];
      keys[i] = NO_ENTRY;
      keys[next] = key;
      others[next] = other;
      next += slots.taken(other);
    }
    keys[next] = NO_ENTRY;
    sizes[slot] = next - start;
  }

  @Override
  void write(DistanceQuery query, int size) {
    int start = start(query.origin);
    for (int i = 0; i < size; i++) {
      others[start + i] = query.found[i];
      keys[start + i] = query.row[query.found[i]];
    }
    Arrays.fill(keys, start + size, start + length, NO_ENTRY);
  }

  @Override
  void enter(int worker, DistanceQuery query, int from, int to) {
    for (int slot = from; slot < Math.min(to, slots.end); slot++) {
      int key = query.row[slot];
      if (key < bounds[slot]) {
        int at = start(slot) + sizes[slot];
        makeRoom(slot, key);
        for (; keys[at - 1] > key; at--) {
          keys[at] = keys[at - 1];
          others[at] = others[at - 1];
        }
        keys[at] = key;
        others[at] = query.origin;
      }
    }
  }
}
