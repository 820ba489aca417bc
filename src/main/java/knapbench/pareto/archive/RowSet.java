package knapbench.pareto.archive;

import java.util.Arrays;
import knapbench.compute.GeneLayout;

/** A bounded hash set of packed rows, each in a numbered slot. One spare slot stages a new row. */
final class RowSet {
  static final int NONE = -1;

  private final RowCodec codec;
  private final int width;
  private final int[] words;
  private final int[] hashes;
  private final int[] buckets;

  /** A bucket is the top bits of a hash: this shift drops the others. */
  private final int shift;

  /** The next slot in the same bucket, or in the list of freed slots. */
  private final int[] next;

  private int freed;
  private int unused;
  private int size;

  RowSet(RowCodec codec, int capacity) {
    this.codec = codec;
    width = codec.width();
    words = new int[Math.multiplyExact(capacity + 1, width)];
    hashes = new int[capacity + 1];
    next = new int[capacity + 1];
    buckets = new int[1 << GeneLayout.bits(capacity)];
    shift = Integer.SIZE - GeneLayout.bits(capacity);
    clear();
  }

  void clear() {
    Arrays.fill(buckets, NONE);
    freed = NONE;
    unused = 0;
    size = 0;
  }

  int size() {
    return size;
  }

  /** Adds a row and returns its slot, or NONE if the set has it already. */
  int add(int[] genes, int offset, int extent, int hash) {
    int slot = freed == NONE ? unused : freed;
    codec.pack(genes, offset, extent, words, slot * width);
    for (int other = buckets[hash >>> shift]; other != NONE; other = next[other]) {
      if (hashes[other] == hash && equal(slot * width, other * width)) {
        return NONE;
      }
    }
    if (freed == NONE) {
      unused++;
    } else {
      freed = next[slot];
    }
    hashes[slot] = hash;
    next[slot] = buckets[hash >>> shift];
    buckets[hash >>> shift] = slot;
    size++;
    return slot;
  }

  void remove(int slot) {
    int bucket = hashes[slot] >>> shift;
    if (buckets[bucket] == slot) {
      buckets[bucket] = next[slot];
    } else {
      int before = buckets[bucket];
      while (next[before] != slot) {
        before = next[before];
      }
      next[before] = next[slot];
    }
    next[slot] = freed;
    freed = slot;
    size--;
  }

  int hash(int slot) {
    return hashes[slot];
  }

  void copy(int slot, int[] out, int at) {
    System.arraycopy(words, slot * width, out, at, width);
  }

  void unpack(int slot, int[] genes) {
    codec.unpack(words, slot * width, genes);
  }

  private boolean equal(int a, int b) {
    return Arrays.equals(words, a, a + width, words, b, b + width);
  }
}
