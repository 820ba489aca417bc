package knapbench.peers;

/** Is told of every evaluation that a peer makes. */
@FunctionalInterface
public interface Witness {
  /** For timed runs. */
  Witness NONE = (genes, weight, value) -> {};

  /** Sees a repaired packing of the sorted instance, padded with zeros, and must not change it. */
  void saw(int[] genes, long weight, long value);
}
