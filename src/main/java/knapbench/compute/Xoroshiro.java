package knapbench.compute;

import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;

/** Commons RNG's xoroshiro128++, whose state can be read and set without allocating. */
final class Xoroshiro extends XoRoShiRo128PlusPlus {
  Xoroshiro() {
    super(1, 0);
  }

  void set(long first, long second) {
    state0 = first;
    state1 = second;
  }

  /** Writes a draw into two words, the low half first. */
  void nextInto(int[] words, int at) {
    long bits = next();
    words[at] = (int) bits;
    words[at + 1] = (int) (bits >>> Integer.SIZE);
  }

  long first() {
    return state0;
  }

  long second() {
    return state1;
  }

  void forgetSpareBits() {
    resetCachedState();
  }
}
