package knapbench.pareto;

/**
 * Deb's crowding distance over two objectives. A removal takes O(1).
 *
 * <p>For each objective a point gets the distance between its two neighbours as a share of the
 * range, and the two end points get infinity. An objective without a range adds 0. In a front of
 * one or two points all get infinity. Objectives must be smaller than 2^61 in size, as for {@link
 * NonDominatedSorter}.
 */
public final class ObjectiveCrowding extends Crowding {
  private final ObjectiveChains chains;

  /** Creates the measure over two arrays of equal length, which it keeps and never changes. */
  public ObjectiveCrowding(long[] first, long[] second) {
    super(first.length);
    chains = new ObjectiveChains(first, second);
  }

  @Override
  void measure(int[] members, int from, int to) {
    chains.load(members, from, to);
  }

  @Override
  double current(int point) {
    return size() <= 2 ? Double.POSITIVE_INFINITY : chains.gaps(point, Double.POSITIVE_INFINITY);
  }

  @Override
  void unlink(int point) {
    chains.unlink(point);
  }
}
