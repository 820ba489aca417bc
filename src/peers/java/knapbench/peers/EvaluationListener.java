package knapbench.peers;

import java.util.function.Supplier;

/** Is told of every evaluation that a peer makes. */
@FunctionalInterface
public interface EvaluationListener {
  /** For timed runs. */
  EvaluationListener NONE = (genes, weight, value) -> {};

  /** Sees a repaired packing of the sorted instance, whose genes it can ask for during the call. */
  void evaluated(Supplier<int[]> genes, long weight, long value);
}
