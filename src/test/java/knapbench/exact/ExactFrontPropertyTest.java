package knapbench.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import knapbench.exact.ExactFront.Point;
import knapbench.problem.Instance;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;

@PropertyDefaults(tries = 300, edgeCases = EdgeCasesMode.NONE)
class ExactFrontPropertyTest {
  @Property(seed = "1")
  void severalKnapsacksMatchBruteForce(
      @ForAll("several") Instance instance, @ForAll @LongRange(max = 60) long maxWeight) {
    matchesBruteForce(instance, Instance.MAX_TOTAL);
    matchesBruteForce(instance, maxWeight);
  }

  @Property(seed = "2")
  void oneKnapsackMatchesBruteForce(
      @ForAll("single") Instance instance, @ForAll @LongRange(max = 60) long maxWeight) {
    matchesBruteForce(instance, Instance.MAX_TOTAL);
    matchesBruteForce(instance, maxWeight);
  }

  @Property(seed = "3")
  void thePooledFrontBoundsTheTrueOneAndItsReachedPointsAreReal(
      @ForAll("several") Instance instance) {
    Candidates items = new Candidates(instance, Instance.MAX_TOTAL);
    List<Point> pooled = new Splitter(items, 1).mark(OneKnapsack.front(items, 1).orElseThrow());
    List<Point> truth = ExactFront.of(instance).points();
    for (Point point : truth) {
      assertThat(pooled).anyMatch(p -> p.weight() <= point.weight() && p.value() >= point.value());
    }
    for (Point point : pooled) {
      assertThat(packings(point, Long.MAX_VALUE))
          .hasSize((int) point.count())
          .allSatisfy(
              genes ->
                  assertThat(BruteForce.totals(instance, genes))
                      .contains(List.of(point.weight(), point.value())));
    }
    assertThat(FractionalBound.value(instance, Instance.MAX_TOTAL))
        .isGreaterThanOrEqualTo(pooled.get(pooled.size() - 1).value());
  }

  @Property(seed = "4")
  void subsetSumFindsTheFullestLoad(
      @ForAll @Size(min = 1, max = 8) List<@LongRange(max = 200) Long> sizes,
      @ForAll @IntRange(max = 600) int capacity) {
    long[] weights = longs(sizes);
    int[] chosen = SubsetSum.fullest(weights, capacity);
    List<BruteForce.Point> front =
        BruteForce.front(Instance.of("sums", weights, weights, new long[] {capacity}), capacity);
    assertThat(chosen).doesNotHaveDuplicates();
    assertThat(IntStream.of(chosen).mapToLong(i -> weights[i]).sum())
        .isEqualTo(front.get(front.size() - 1).weight());
  }

  @Provide
  Arbitrary<Instance> several() {
    return instances(6, 2, 4);
  }

  @Provide
  Arbitrary<Instance> single() {
    return instances(11, 1, 1);
  }

  private static void matchesBruteForce(Instance instance, long maxWeight) {
    List<BruteForce.Point> found = new ArrayList<>();
    for (Point point : ExactFront.of(instance, maxWeight).points()) {
      List<List<Integer>> packings =
          packings(point, Long.MAX_VALUE).stream()
              .map(genes -> Arrays.stream(genes).boxed().toList())
              .toList();
      assertThat(packings.size()).isEqualTo(point.count()).isEqualTo(Set.copyOf(packings).size());
      assertThat(packings(point, 2)).hasSize(Math.min(2, packings.size()));
      assertThat(packings(point, 0)).isEmpty();
      found.add(new BruteForce.Point(point.weight(), point.value(), Set.copyOf(packings)));
    }
    assertThat(found).isEqualTo(BruteForce.front(instance, maxWeight));
  }

  private static List<int[]> packings(Point point, long limit) {
    List<int[]> packings = new ArrayList<>();
    point.packings().forEach(limit, packings::add);
    return packings;
  }

  /** Small numbers for ties and zeros, larger ones for variety, and totals far past 2^31. */
  private static Arbitrary<Instance> instances(int mostItems, int fewest, int most) {
    return Combinators.combine(
            Arbitraries.integers().between(1, mostItems),
            Arbitraries.integers().between(fewest, most),
            Arbitraries.of(3L, 12L, 100L, 1L << 45))
        .flatAs(
            (items, knapsacks, range) ->
                Combinators.combine(
                        numbers(items, range), numbers(items, range), numbers(knapsacks, 2 * range))
                    .as(
                        (w, v, c) ->
                            Instance.of(w + " " + v + " " + c, longs(w), longs(v), longs(c))));
  }

  private static Arbitrary<List<Long>> numbers(int size, long range) {
    return Arbitraries.longs().between(0, range).list().ofSize(size);
  }

  private static long[] longs(List<Long> numbers) {
    return numbers.stream().mapToLong(Long::longValue).toArray();
  }
}
