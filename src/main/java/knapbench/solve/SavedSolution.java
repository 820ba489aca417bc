package knapbench.solve;

import java.math.BigDecimal;
import java.util.List;
import knapbench.BadInputException;
import knapbench.storage.Json;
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
    Json.require(instance, "instance");
    Json.require(algorithm, "algorithm");
    Json.require(bound, "bound");
    notes = List.copyOf(Json.require(notes, "notes"));
    front = List.copyOf(Json.require(front, "front"));
    front.forEach(point -> point.packings().forEach(instance::check));
  }

  /** The instance. */
  public record Items(
      String name, List<BigDecimal> capacities, List<String> names, List<BigDecimal> weights) {
    /** Checks that nothing is missing. */
    public Items {
      Json.require(name, "name");
      capacities = List.copyOf(Json.require(capacities, "capacities"));
      names = List.copyOf(Json.require(names, "names"));
      weights = List.copyOf(Json.require(weights, "weights"));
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
      Json.require(kind, "kind");
      Json.require(value, "value");
      points = List.copyOf(Json.require(points, "points"));
    }
  }

  /**
   * One weight and value.
   *
   * @param count the distinct packings found there, of which some are listed; 0 on a bound
   */
  public record Point(
      BigDecimal weight, BigDecimal value, long count, List<List<Integer>> packings) {
    /** Checks that nothing is missing. The points of a bound are stored without packings. */
    public Point {
      Json.require(weight, "weight");
      Json.require(value, "value");
      packings = packings == null ? List.of() : List.copyOf(packings);
    }
  }
}
