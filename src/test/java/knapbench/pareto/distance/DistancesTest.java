package knapbench.pareto.distance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import knapbench.compute.ComputePath;
import knapbench.compute.Workers;
import knapbench.pareto.Points;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class DistancesTest {
  @Property(tries = 200, seed = "1")
  void distancesEqualPlainSums(
      @ForAll ComputePath path, @ForAll DistanceMetric metric, @ForAll long seed) {
    Random random = new Random(seed);
    Points points = Points.random(random, 1 + random.nextInt(300), 1 + random.nextInt(140));
    Distances distances = nearest(points, metric, path);
    DistanceQuery query = distances.newQuery(1);
    for (int use = 0; use < 2; use++) {
      int[] members = Points.shuffled(random, points.some(random), 1);
      distances.load(members, 1, members.length);
      int slot = random.nextInt(members.length - 1);
      int[] own = points.genes[members[1 + slot]];
      assertThat(query.measure(slot))
          .startsWith(
              Arrays.stream(members)
                  .skip(1)
                  .map(p -> Points.distance(metric, own, points.genes[p]))
                  .toArray());
    }
  }

  @Property(tries = 80, seed = "1")
  void severalProbesTogetherMeasureWhatEachWouldAlone(
      @ForAll ComputePath path, @ForAll DistanceMetric metric, @ForAll long seed) {
    Random random = new Random(seed);
    int count = 3 + random.nextInt(300);
    Points points = Points.random(random, count, 1 + random.nextInt(400));
    Distances distances = nearest(points, metric, path);
    distances.load(Points.array(Points.upTo(count)), 0, count);
    DistanceQuery[] queries = new DistanceQuery[3];
    Arrays.setAll(queries, i -> distances.newQuery(1));
    int[] origins = random.ints(queries.length, 0, count).toArray();
    for (int i = 0; i < queries.length; i++) {
      queries[i].start(origins[i]);
    }
    distances.measure(queries, queries.length, 0);
    for (int i = 0; i < queries.length; i++) {
      int[] own = points.genes[origins[i]];
      assertThat(queries[i].row)
          .startsWith(
              Arrays.stream(points.genes).mapToInt(g -> Points.distance(metric, own, g)).toArray());
    }
  }

  @ParameterizedTest
  @EnumSource
  void theLargestAllowedDistancesAreExact(ComputePath path) {
    int length = Integer.MAX_VALUE / (255 * 255);
    int[][] genes = new int[3][length];
    Arrays.fill(genes[0], 255);
    Arrays.fill(genes[1], 254);
    Points points = new Points(new long[3], new long[3], genes, 255);
    assertThat(fromFirst(nearest(points, DistanceMetric.MANHATTAN, path)))
        .startsWith(0, length, 255 * length);
    assertThat(fromFirst(nearest(points, DistanceMetric.SQUARED_EUCLIDEAN, path)))
        .startsWith(0, length, 255 * 255 * length);
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 8, 31, 32, 181, 182})
  void theLargestGenesOnEitherSideOfSummingInBytesAreExact(int largest) {
    int length = 259;
    int[][] genes = new int[3][length];
    Arrays.fill(genes[0], largest);
    Arrays.fill(genes[1], largest);
    Points points = new Points(new long[3], new long[3], genes, largest);
    assertThat(fromFirst(nearest(points, DistanceMetric.MANHATTAN, ComputePath.VECTOR)))
        .startsWith(0, 0, largest * length);
    assertThat(fromFirst(nearest(points, DistanceMetric.SQUARED_EUCLIDEAN, ComputePath.VECTOR)))
        .startsWith(0, 0, largest * largest * length);
  }

  @Property(tries = 300, seed = "1")
  void theLeastKeysComeInOrderWithTiesFromTheOriginOn(@ForAll ComputePath path, @ForAll long seed) {
    Random random = new Random(seed);
    int length = 1 + random.nextInt(40);
    int capacity = 2 + random.nextInt(random.nextBoolean() ? 40 : 1200);
    int largest = random.nextBoolean() ? 255 : 3;
    Points points =
        new Points(new long[capacity], new long[capacity], new int[capacity][length], largest);
    Distances distances = nearest(points, DistanceMetric.SQUARED_EUCLIDEAN, path);
    int wanted = 1 + random.nextInt(random.nextBoolean() ? 16 : 150);
    DistanceQuery query = distances.newQuery(wanted);
    for (int use = 0; use < 2; use++) {
      int count = 2 + random.nextInt(capacity - 1);
      distances.load(distances.slots.numbers, 0, count);
      int origin = random.nextInt(count);
      int[] row = query.measure(origin);
      int spread = random.nextBoolean() ? 1 + random.nextInt(8) : distances.largestKey + 1;
      // A period puts all the least keys in few lanes.
      int period = 1 << random.nextInt(7);
      Arrays.setAll(row, slot -> slot % period == 0 ? random.nextInt(spread) : spread - 1);
      int most = Math.min(wanted, count - 1);
      int fewest = 1 + random.nextInt(most);
      int found = query.least(distances.slots.points, origin, fewest, most);
      assertThat(found).isBetween(fewest, most);
      assertThat(
              Arrays.stream(query.found, 0, found)
                  .map(t -> distances.slots.turn(t, -origin))
                  .toArray())
          .isEqualTo(Points.firstOthers(origin, count, found, slot -> row[slot]));
    }
  }

  private static Distances nearest(Points points, DistanceMetric metric, ComputePath path) {
    return new Distances(points.view(), metric, NeighbourOrder.NEAREST, path, Workers.CALLER);
  }

  private static int[] fromFirst(Distances distances) {
    distances.load(new int[] {0, 1, 2}, 0, 3);
    return distances.newQuery(1).measure(0);
  }
}
