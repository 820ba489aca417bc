package lib;

public final class Digest {
  private static final int ROUNDS = 1;

  public static long of(long[] words) {
    long digest = 1;
    for (int round = 0; round < ROUNDS; round++) {
      for (long word : words) digest = Long.rotateLeft(digest * 31 + word, 7);
    }
    return digest;
  }
}
