package knapbench.algorithm.operator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import knapbench.baseline.PlainOperators;
import knapbench.compute.ComputePath;
import knapbench.compute.GeneLayout;
import knapbench.compute.RandomStream;
import knapbench.problem.RandomInstances;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OperatorsTest {
  @Property(tries = 200, seed = "1")
  void simulatedBinaryCrossoverEqualsDebsFormula(@ForAll long seed) {
    Random random = new Random(seed);
    int items = 1 + random.nextInt(500);
    int largest = largest(random);
    int[] parent1 = RandomInstances.genes(random, items, largest);
    int[] parent2 = RandomInstances.genes(random, items, largest);
    int[] rows = crossed(new SimulatedBinaryCrossover(items, largest), seed, parent1, parent2);

    PlainOperators plain = new PlainOperators(largest);
    double[] a = Arrays.stream(parent1).asDoubleStream().toArray();
    double[] b = Arrays.stream(parent2).asDoubleStream().toArray();
    plain.cross(new RandomStream(seed), a, b);
    assertThat(rows)
        .isEqualTo(RandomInstances.rows(parent1, parent2, plain.snap(a), plain.snap(b)));
  }

  @Property(tries = 100, seed = "1")
  void polynomialMutationEqualsDebsFormulaOnTheUnroundedChildren(@ForAll long seed) {
    Random random = new Random(seed);
    int items = 1 + random.nextInt(20);
    int largest = largest(random);
    var crossover = new SimulatedBinaryCrossover(items, largest);
    Mutation mutation = new PolynomialMutation(items, largest, crossover);
    PlainOperators plain = new PlainOperators(largest);
    for (long use = seed; use != seed + 50; use++) {
      int[] parent1 = RandomInstances.genes(random, items, largest);
      int[] parent2 = RandomInstances.genes(random, items, largest);
      int[] rows = crossed(crossover, use, parent1, parent2);
      mutation.mutate(new RandomStream(~use), rows, 2 * GeneLayout.stride(items));
      mutation.mutate(new RandomStream(~use), rows, 3 * GeneLayout.stride(items));

      double[] a = Arrays.stream(parent1).asDoubleStream().toArray();
      double[] b = Arrays.stream(parent2).asDoubleStream().toArray();
      plain.cross(new RandomStream(use), a, b);
      plain.mutate(new RandomStream(~use), a);
      plain.mutate(new RandomStream(~use), b);
      assertThat(rows)
          .isEqualTo(RandomInstances.rows(parent1, parent2, plain.snap(a), plain.snap(b)));
    }
  }

  @Property(tries = 500, seed = "1")
  void rootsAndPowersAreAsGoodAsTheLibrarys(@ForAll long seed) {
    Random random = new Random(seed);
    double x = Math.scalb(2 * random.nextDouble(), -random.nextInt(random.nextBoolean() ? 2 : 170));
    double y = random.nextDouble();
    assertThat(RealGenes.root(x) / Math.pow(x, 1 / 21.0)).isCloseTo(1, within(1e-14));
    assertThat(RealGenes.power(1 - y, y) / Math.pow(1 - y, y)).isCloseTo(1, within(1e-13));
  }

  @Property(tries = 100, seed = "1")
  void uniformCrossoverSwapsTheGenesWhoseRandomBitIsSet(
      @ForAll ComputePath path, @ForAll long seed) {
    Random random = new Random(seed);
    int items = 1 + random.nextInt(200);
    int[] parent1 = RandomInstances.genes(random, items, 255);
    int[] parent2 = RandomInstances.genes(random, items, 255);
    int[] child1 = new int[items];
    int[] child2 = new int[items];
    RandomStream rng = new RandomStream(seed);
    long bits = 0;
    for (int j = 0; j < items; j++) {
      bits = j % Long.SIZE == 0 ? rng.bits() : bits;
      child1[j] = PlainOperators.coin(bits, j) ? parent2[j] : parent1[j];
      child2[j] = PlainOperators.coin(bits, j) ? parent1[j] : parent2[j];
    }
    assertThat(crossed(UniformCrossover.of(path), seed, parent1, parent2))
        .isEqualTo(RandomInstances.rows(parent1, parent2, child1, child2));
  }

  @Test
  void eachGeneOfABlockHasARandomBitOfItsOwn() {
    for (int bit = 0; bit < Long.SIZE; bit++) {
      long bits = 1L << bit;
      assertThat(IntStream.range(0, Long.SIZE).filter(j -> PlainOperators.coin(bits, j)))
          .hasSize(1);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 12, 100})
  void resetMutationGivesEachGeneAnotherValueWithProbabilityOneInN(int items) {
    int trials = 30_000;
    Mutation mutation = new ResetMutation(items, 3);
    RandomStream rng = new RandomStream(items);
    long[] byCount = new long[Math.min(items, 4) + 1];
    long[] byGeneAndValue = new long[3 * items];
    for (int trial = 0; trial < trials; trial++) {
      int[] row = GeneDistribution.rows(new int[] {1}, items);
      mutation.mutate(rng, row, 0);
      int[] genes = GeneLayout.unpack(row, 0, items);
      int[] changed = IntStream.range(0, items).filter(j -> genes[j] != 1).toArray();
      byCount[Math.min(changed.length, 4)]++;
      Arrays.stream(changed).forEach(j -> byGeneAndValue[3 * j + Math.max(0, genes[j] - 1)]++);
    }
    BinomialDistribution binomial = BinomialDistribution.of(items, 1.0 / items);
    double[] expected = new double[byCount.length];
    Arrays.setAll(expected, n -> n < 4 ? binomial.probability(n) : binomial.survivalProbability(3));
    assertThat(ChiSquareTest.withDefaults().test(expected, byCount).getPValue())
        .isGreaterThan(1e-4);
    assertThat(ChiSquareTest.withDefaults().test(byGeneAndValue).getPValue()).isGreaterThan(1e-4);
  }

  private static int largest(Random random) {
    return 1 + random.nextInt(random.nextBoolean() ? 5 : 255);
  }

  /** The rows of mother, father, daughter and son. */
  private static int[] crossed(Crossover crossover, long seed, int[] parent1, int[] parent2) {
    int[] rows = RandomInstances.rows(parent1, parent2, parent2, parent1);
    int stride = GeneLayout.stride(parent1.length);
    crossover.cross(
        new RandomStream(seed),
        rows,
        0,
        stride,
        2 * stride,
        3 * stride,
        GeneLayout.words(parent1.length));
    return rows;
  }
}
