package knapbench.cli.option;

import java.util.Iterator;
import knapbench.algorithm.AnyAlgorithm;

/** The names of our algorithms, for help and shell completion. */
public final class AlgorithmNames implements Iterable<String> {
  /** For picocli. */
  public AlgorithmNames() {}

  @Override
  public Iterator<String> iterator() {
    return AnyAlgorithm.OURS.stream().map(String::valueOf).iterator();
  }
}
