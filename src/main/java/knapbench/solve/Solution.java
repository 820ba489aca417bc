package knapbench.solve;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import knapbench.algorithm.AnyAlgorithm;
import knapbench.algorithm.Settings;
import knapbench.exact.ExactFront;
import knapbench.io.LabelledInstance;

/**
 * The answer of {@code solve}, in the kernels' whole numbers.
 *
 * @param input the instance
 * @param maxWeight the user's limit on the total weight
 * @param algorithm its name on the command line
 * @param run the search; none for the exact solver, and one of no evaluations where {@link #AUTO}
 *     needed none
 * @param front feasible packings within the limit, by rising weight and value
 * @param bound what no packing can beat
 * @param notes what the user should know before relying on the front, as sentences
 */
public record Solution(
    LabelledInstance input,
    OptionalLong maxWeight,
    String algorithm,
    Optional<Run> run,
    List<Point> front,
    Bound bound,
    List<String> notes) {

  /** The name of the exact solver among the algorithms. */
  public static final String EXACT = "exact";

  /** The name of the default, which takes the best of the exact solver, a search and repacking. */
  public static final String AUTO = "auto";

  /** A search, and what its archive had to let go. */
  public record Run(
      AnyAlgorithm algorithm,
      Settings settings,
      long seed,
      long evaluations,
      long droppedPackings,
      long droppedPoints) {}

  /** One weight and value, with the number of distinct packings found there. */
  public record Point(long weight, long value, long count, ExactFront.Packings packings) {}

  /** Whether a point of the front lies on the bound, so that no packing dominates it. */
  public boolean isProvenOptimal(Point point) {
    return bound.has(point.weight(), point.value());
  }

  /** The point of the highest value. */
  public Optional<Point> best() {
    return front.isEmpty() ? Optional.empty() : Optional.of(front.get(front.size() - 1));
  }

  /** How far the best value is below the bound, as a share of the bound. */
  public double gap() {
    long value = best().map(Point::value).orElse(0L);
    return bound.value() == 0 ? 0 : (double) (bound.value() - value) / bound.value();
  }

  /** The packings at all points, up to {@link ExactFront#MAX_COUNT}. */
  public long packings() {
    return front.stream().mapToLong(Point::count).reduce(0, ExactFront::cappedSum);
  }
}
