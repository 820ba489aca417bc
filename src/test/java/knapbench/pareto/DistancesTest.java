package knapbench.pareto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import knapbench.compute.ComputePath;
import knapbench.compute.Workers;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DistancesTest {
  @Property(tries = 150, seed = "1")
  void distancesEqualPlainSums(@ForAll ComputePath path, @ForAll long seed) {
    Random random = new Random(seed);
    Points points = Points.random(random, 1 + random.nextInt(300), 1 + random.nextInt(140));
    Distances distances = Distances.of(points.view(), path, Workers.CALLER);
    Distances.Probe probe = distances.newProbe(1);
    for (int use = 0; use < 2; use++) {
      int[] members = Points.shuffled(random, points.some(random), 1);
      distances.load(members, 1, members.length);
      int place = random.nextInt(members.length - 1);
      int[] own = points.genes[members[1 + place]];
      int[][] all =
          Arrays.stream(members).skip(1).mapToObj(p -> points.genes[p]).toArray(int[][]::new);
      assertThat(probe.manhattan(place))
          .startsWith(Arrays.stream(all).mapToInt(other -> manhattan(own, other)).toArray());
      assertThat(probe.squaredEuclidean(place))
          .startsWith(
              Arrays.stream(all).mapToInt(other -> Points.squaredEuclidean(own, other)).toArray());
    }
  }

  @Property(tries = 60, seed = "1")
  void severalProbesTogetherMeasureWhatEachWouldAlone(@ForAll long seed) {
    Random random = new Random(seed);
    int count = 3 + random.nextInt(300);
    Points points = Points.random(random, count, 1 + random.nextInt(400));
    Distances distances = Distances.of(points.view(), ComputePath.VECTOR, Workers.CALLER);
    distances.load(Points.array(Points.upTo(count)), 0, count);
    Distances.Probe[] probes = new Distances.Probe[3];
    Arrays.setAll(probes, i -> distances.newProbe(1));
    int from = random.nextInt(count - 2);
    distances.squaredEuclidean(probes, from, from + probes.length);
    for (int i = 0; i < probes.length; i++) {
      int[] own = points.genes[from + i];
      assertThat(probes[i].row)
          .startsWith(
              Arrays.stream(points.genes).mapToInt(g -> Points.squaredEuclidean(own, g)).toArray());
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
    Distances distances = Distances.of(points.view(), path, Workers.CALLER);
    distances.load(new int[] {0, 1, 2}, 0, 3);
    Distances.Probe probe = distances.newProbe(1);
    assertThat(probe.manhattan(0)).startsWith(0, length, 255 * length);
    assertThat(probe.squaredEuclidean(0)).startsWith(0, length, 255 * 255 * length);
  }

  /** Entries are distances or, to find the farthest, negated ones. */
  @Property(tries = 300, seed = "1")
  void theLeastEntriesComeInOrderWithTiesFromTheStartOn(
      @ForAll ComputePath path, @ForAll long seed) {
    Random random = new Random(seed);
    int length = 1 + random.nextInt(40);
    int capacity = 1 + random.nextInt(random.nextBoolean() ? 40 : 1200);
    int largest = random.nextBoolean() ? 255 : 3;
    Points points =
        new Points(new long[capacity], new long[capacity], new int[capacity][length], largest);
    Distances distances = Distances.of(points.view(), path, Workers.CALLER);
    Distances.Probe probe = distances.newProbe(40);
    for (int use = 0; use < 2; use++) {
      int count = 1 + random.nextInt(capacity);
      distances.load(Points.array(Points.upTo(count)), 0, count);
      int[] row = probe.manhattan(0);
      int spread = random.nextBoolean() ? 1 + random.nextInt(8) : length * largest * largest;
      double excluded = random.nextBoolean() ? 0 : random.nextDouble();
      for (int place = 1; place < count; place++) {
        row[place] =
            random.nextDouble() < excluded ? Distances.EXCLUDED : random.nextInt(-spread, spread);
      }
      int start = random.nextInt(count);
      int[] expected =
          IntStream.range(0, count)
              .mapToObj(ahead -> (start + ahead) % count)
              .filter(place -> row[place] != Distances.EXCLUDED)
              .sorted(Comparator.comparingInt(place -> row[place]))
              .limit(1 + random.nextInt(40))
              .mapToInt(Integer::intValue)
              .toArray();
      assertThat(probe.least(expected.length, start)).startsWith(expected);
    }
  }

  private static int manhattan(int[] a, int[] b) {
    int sum = 0;
    for (int j = 0; j < a.length; j++) {
      sum += Math.abs(a[j] - b[j]);
    }
    return sum;
  }
}
