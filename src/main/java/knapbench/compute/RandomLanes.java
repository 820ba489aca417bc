package knapbench.compute;

/**
 * Eight xoroshiro128++ generators side by side. A block of words takes one draw of each: generator
 * g fills the words 2 g and 2 g + 1.
 */
class RandomLanes {
  static final int GENERATORS = GeneLayout.BLOCK / 2;

  /** By generator, the halves of its state. */
  final long[] firsts = new long[GENERATORS];

  final long[] seconds = new long[GENERATORS];
  private final Xoroshiro source = new Xoroshiro();

  static RandomLanes of(ComputePath path) {
    return path.usesVectors() ? VectorRandomLanes.create() : new RandomLanes();
  }

  /** Gives each generator two draws as its state. */
  final void seed(Xoroshiro from) {
    for (int lane = 0; lane < GENERATORS; lane++) {
      firsts[lane] = from.next();
      seconds[lane] = from.next();
    }
  }

  /** Fills the blocks that hold the first words of an array. */
  void fill(int[] words, int count) {
    for (int lane = 0; lane < GENERATORS; lane++) {
      source.set(firsts[lane], seconds[lane]);
      for (int at = 2 * lane; at - 2 * lane < count; at += GeneLayout.BLOCK) {
        source.nextInto(words, at);
      }
      firsts[lane] = source.first();
      seconds[lane] = source.second();
    }
  }
}
