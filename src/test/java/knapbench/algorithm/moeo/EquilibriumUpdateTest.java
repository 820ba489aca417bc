package knapbench.algorithm.moeo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import knapbench.algorithm.operator.GeneDistribution;
import knapbench.compute.ComputePath;
import knapbench.compute.GeneLayout;
import knapbench.compute.RandomStream;
import knapbench.problem.RandomInstances;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Rows 0 to 4 are the pool, row 5 the parent and row 6 the child. */
class EquilibriumUpdateTest {
  @Test
  void theFormulaGivesTheWorkedExample() {
    assertThat(formula(1, 3, 0.5, 1, Math.pow(0.5, 0.5), 0.25)).isCloseTo(0.50100, within(5e-6));
  }

  /**
   * A row has each of the 256 draws once, so its genes are the kernel's exact distribution for one
   * GCP. Both sides take GCP as it is drawn: 0 half of the time, and else up to a half.
   */
  @Property(tries = 1500, seed = "1")
  void aGeneIsDistributedAsInTheTextbook(@ForAll long seed) {
    Random random = new Random(seed);
    int largest = GeneDistribution.knapsacks(random);
    int[] genes = GeneDistribution.genes(random, 6, largest);
    int[] pool = random.nextBoolean() ? new int[5] : new int[] {0, 1, 2, 3, 4};
    double e = Arrays.stream(pool).map(row -> genes[row]).average().orElseThrow();
    int generations = random.nextBoolean() ? 24 : 2500;
    double progress =
        1 - (1.0 + random.nextInt(random.nextBoolean() ? 24 : generations)) / generations;
    double time = Math.pow(1 - progress, progress);

    int stride = GeneLayout.stride(256);
    EquilibriumUpdate update = EquilibriumUpdate.of(256, largest, ComputePath.SCALAR);
    GeneLayout.pack(IntStream.range(0, 256).toArray(), 255, update.noise, 0);
    update.genes = GeneDistribution.rows(genes, 256);
    update.pool = Arrays.stream(pool).map(row -> row * stride).toArray();
    update.extent = stride;
    update.time = (float) time;
    GeneDistribution found = new GeneDistribution(largest);
    GeneDistribution textbook = new GeneDistribution(largest);
    for (int step = -16; step < 16; step++) {
      double gcp = Math.max(0, 0.5 * (step + 0.5) / 16);
      update.control = (float) gcp;
      update.move(5 * stride, 6 * stride);
      found.addAll(update.genes, 6 * stride, 256);
      for (int i = 0; i < 2000; i++) {
        textbook.add(formula(e, genes[5], (i + 0.5) / 2000, 1, time, gcp), 1);
        textbook.add(formula(e, genes[5], (i + 0.5) / 2000, -1, time, gcp), 1);
      }
    }
    assertThat(found.distance(textbook)).isLessThan(GeneDistribution.TOLERANCE);
  }

  @Property(tries = 200, seed = "1")
  void bothPathsRoundTheDoubleFormulaToWithinThePolynomialsError(@ForAll long seed) {
    Random random = new Random(seed);
    int items = 1 + random.nextInt(150);
    int largest = GeneDistribution.knapsacks(random);
    int[][] genes = new int[7][];
    Arrays.setAll(genes, row -> RandomInstances.genes(random, items, largest));
    int[] pool = random.nextBoolean() ? new int[5] : new int[] {0, 1, 2, 3, 4};
    double progress = random.nextInt(24) / 24.0;
    double time = Math.pow(1 - progress, progress);

    int[] scalar = updated(ComputePath.SCALAR, genes, largest, pool, time, seed);
    assertThat(updated(ComputePath.VECTOR, genes, largest, pool, time, seed)).isEqualTo(scalar);

    RandomStream rng = new RandomStream(seed);
    double r1 = rng.unit();
    double gcp = rng.coin() ? 0.5 * r1 : 0;
    int[] noise = new int[GeneLayout.stride(items)];
    rng.fill(noise, GeneLayout.words(items));
    for (int j : IntStream.range(0, items).toArray()) {
      double e = Arrays.stream(pool).map(row -> genes[row][j]).average().orElseThrow();
      double draw = ((byte) GeneLayout.get(noise, 0, j) + 0.5) / 128;
      double exact = formula(e, genes[5][j], Math.abs(draw), draw < 0 ? 1 : -1, time, gcp);
      assertThat((double) GeneLayout.get(scalar, 6 * GeneLayout.stride(items), j))
          .isCloseTo(Math.min(largest, Math.max(0, exact)), within(0.5 + 0.003 * largest));
    }
  }

  private static int[] updated(
      ComputePath path, int[][] genes, int largest, int[] pool, double time, long seed) {
    int items = genes[0].length;
    int stride = GeneLayout.stride(items);
    int[] rows = RandomInstances.rows(genes);
    int[] offsets = Arrays.stream(pool).map(row -> row * stride).toArray();
    EquilibriumUpdate.of(items, largest, path)
        .update(
            new RandomStream(seed),
            rows,
            5 * stride,
            offsets,
            6 * stride,
            GeneLayout.words(items),
            (float) time);
    return rows;
  }

  /** A child's gene before rounding, with a1 = V = 1. */
  private static double formula(
      double e, double x, double lambda, int sigma, double t, double gcp) {
    double f = sigma * Math.expm1(-lambda * t);
    double g = gcp * (e - lambda * x) * f;
    return e + (x - e) * f + g / lambda * (1 - f);
  }
}
