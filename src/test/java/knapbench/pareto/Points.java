package knapbench.pareto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import knapbench.pareto.distance.DistanceMetric;
import knapbench.pareto.distance.GeneMatrix;
import knapbench.problem.RandomInstances;

/** Numbered points with two objectives and genes, and seeded ones of awkward shapes. */
public final class Points {
  final long[] first;
  final long[] second;
  public final int[][] genes;
  final int largest;

  public Points(long[] first, long[] second, int[][] genes, int largest) {
    this.first = first;
    this.second = second;
    this.genes = genes;
    this.largest = largest;
  }

  /** Points from x, y, x, y, ..., with one flat gene. */
  static Points of(long... pairs) {
    int count = pairs.length / 2;
    return new Points(
        IntStream.range(0, count).mapToLong(i -> pairs[2 * i]).toArray(),
        IntStream.range(0, count).mapToLong(i -> pairs[2 * i + 1]).toArray(),
        new int[count][1],
        1);
  }

  /** The four members of the worked checks of special and weighted crowding distance. */
  static Points workedExample() {
    int[][] genes = {{1, 0, 0}, {2, 0, 0}, {1, 3, 0}, {0, 1, 0}};
    return new Points(new long[] {2, 2, 5, 3}, new long[] {-4, -4, -10, -6}, genes, 3);
  }

  /** Half the time a true front; otherwise any points, as in a front of equal violations. */
  public static Points random(Random random, int count, int length) {
    long[] first = keys(random, count);
    long[] second =
        random.nextBoolean()
            ? keys(random, count)
            : Arrays.stream(first).map(x -> -x / 2).toArray();
    int largest = new int[] {1, 2, 3, 5, 7, 8, 16, 17, 63, 255}[random.nextInt(10)];
    int[] common = RandomInstances.genes(random, length, largest);
    double kinship = random.nextInt(3) / 2.05;
    int[][] genes = new int[count][];
    for (int point = 0; point < count; point++) {
      genes[point] = RandomInstances.genes(random, length, largest);
      for (int j = 0; j < length; j++) {
        genes[point][j] = random.nextDouble() < kinship ? common[j] : genes[point][j];
      }
    }
    return new Points(first, second, genes, largest);
  }

  /** Flat, tied, spread over up to 61 bits, or in tight clusters that lie far apart. */
  static long[] keys(Random random, int count) {
    long spread = 1L << new int[] {0, 1, 3, 6, 12, 31, 40, 60}[random.nextInt(8)];
    long[] centres = random.longs(1 + random.nextInt(3), -(1L << 60), 1L << 60).toArray();
    boolean clustered = random.nextInt(3) == 0;
    long[] keys = new long[count];
    Arrays.setAll(
        keys,
        i -> random.nextLong(spread) + (clustered ? centres[random.nextInt(centres.length)] : -3));
    return keys;
  }

  public static int squaredEuclidean(int[] a, int[] b) {
    int sum = 0;
    for (int j = 0; j < a.length; j++) {
      sum += (a[j] - b[j]) * (a[j] - b[j]);
    }
    return sum;
  }

  public static int distance(DistanceMetric metric, int[] a, int[] b) {
    return metric == DistanceMetric.MANHATTAN
        ? IntStream.range(0, a.length).map(j -> Math.abs(a[j] - b[j])).sum()
        : squaredEuclidean(a, b);
  }

  /** The first others of a point by rising key; ties go to the first after it, wrapping round. */
  public static int[] firstOthers(int point, int points, int count, IntToLongFunction key) {
    return IntStream.range(1, points)
        .mapToObj(ahead -> (point + ahead) % points)
        .sorted(Comparator.comparingLong(key::applyAsLong))
        .limit(count)
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** The numbers in random order, after {@code from} places that must be left alone. */
  public static int[] shuffled(Random random, List<Integer> numbers, int from) {
    List<Integer> list = new ArrayList<>(numbers);
    Collections.shuffle(list, random);
    list.addAll(0, Collections.nCopies(from, -1));
    return array(list);
  }

  public static int[] array(List<Integer> numbers) {
    return numbers.stream().mapToInt(Integer::intValue).toArray();
  }

  public static List<Integer> upTo(int count) {
    return IntStream.range(0, count).boxed().toList();
  }

  /** Some of the point numbers, at least one, rising. */
  public List<Integer> some(Random random) {
    int sure = random.nextInt(first.length);
    double share = 1.5 * random.nextDouble();
    return upTo(first.length).stream()
        .filter(point -> point == sure || random.nextDouble() < share)
        .toList();
  }

  public GeneMatrix view() {
    return GeneMatrix.withoutSerials(RandomInstances.rows(genes), genes[0].length, largest);
  }

  PlainCrowding plain(List<Integer> front) {
    return new PlainCrowding(first, second, genes, front);
  }
}
