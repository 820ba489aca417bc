package knapbench.solve;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.math.BigDecimal;
import java.util.List;
import knapbench.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * The JSON of {@code solve}, read back. Its numbers are in the user's units.
 *
 * @param front by rising weight
 */
public record SavedSolution(
    Items instance,
    @Nullable BigDecimal maxWeight,
    String algorithm,
    long evaluations,
    List<String> notes,
    Limit bound,
    List<Point> front) {

  /** Checks that nothing is missing, and that the packings fit the instance. */
  public SavedSolution {
    notes = List.copyOf(notes);
    front = List.copyOf(front);
    front.forEach(point -> point.packings().forEach(instance::check));
  }

  /** The instance. */
  public record Items(
      String name, List<BigDecimal> capacities, List<String> names, List<BigDecimal> weights) {
    /** Checks that nothing is missing. */
    public Items {
      capacities = List.copyOf(capacities);
      names = List.copyOf(names);
      weights = List.copyOf(weights);
    }

    /** The total weight of these items, counted from 0. */
    public BigDecimal weight(List<Integer> items) {
      return items.stream().map(weights::get).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private void check(List<Integer> genes) {
      if (genes.size() != weights.size()
          || genes.size() != names.size()
          || genes.stream().anyMatch(gene -> gene < 0 || gene > capacities.size())) {
        throw new BadInputException("a packing does not fit the instance");
      }
    }
  }

  /**
   * What no packing can beat.
   *
   * @param gap how far the best value is below {@code value}, as a share of it
   */
  public record Limit(Bound.Kind kind, BigDecimal value, double gap, List<Point> points) {
    /** Checks that nothing is missing. */
    public Limit {
      points = List.copyOf(points);
    }
  }

  /**
   * One weight and value.
   *
   * @param count the distinct packings found there, of which some are listed; 0 on a bound
   */
  public record Point(
      BigDecimal weight,
      BigDecimal value,
      long count,
      @JsonSetter(nulls = Nulls.AS_EMPTY) List<List<Integer>> packings) {
    /** Checks that nothing is missing. The points of a bound are stored without packings. */
    public Point {

      packings = List.copyOf(packings);
    }
  }
}
