package knapbench.view;

import knapbench.format.Numbers;

/** One figure under a page's headline. */
public record Tile(String value, String label, Tone tone) {
  public Tile(String value, String label) {
    this(value, label, Tone.PLAIN);
  }

  /** A count over its noun, which takes an s unless there is one. */
  public static Tile count(long count, String noun) {
    return new Tile(Numbers.count(count), count == 1 ? noun : noun + "s");
  }

  public Tile in(Tone other) {
    return new Tile(value, label, other);
  }
}
