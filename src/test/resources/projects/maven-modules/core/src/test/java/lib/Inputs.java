package lib;

public final class Inputs {
  public static long[] words() { return new java.util.Random(1).longs(1000).toArray(); }
}
