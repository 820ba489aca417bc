package knapbench.algorithm.moeo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import knapbench.algorithm.operator.RealGenes;
import knapbench.compute.ComputePath;
import knapbench.compute.GeneLayout;
import knapbench.compute.RandomStream;
import knapbench.problem.RandomInstances;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Rows 0 to 4 are the pool, row 5 the parent and row 6 the child. */
class EquilibriumUpdateTest {
  @Test
  void theFormulaGivesTheWorkedExample() {
    assertThat(formula(1, 3, 0.5, 1, Math.pow(0.5, 0.5), 0.25)).isCloseTo(0.50100, within(5e-6));
  }

  /** It lies just above a half, and a little less control takes it below. */
  @ParameterizedTest
  @EnumSource
  void theKernelRoundsTheWorkedExampleUp(ComputePath path) {
    int[] rows = RandomInstances.rows(new int[][] {{1}, {3}, {0}, {0}});
    EquilibriumUpdate update = EquilibriumUpdate.of(1, 3, path);
    update.noise[0] = 0x7fff; // lambda = 1/2, sigma = +1
    float time = (float) RealGenes.power(0.5, 0.5);
    update.move(rows, GeneLayout.BLOCK, new int[5], 2 * GeneLayout.BLOCK, 1, time, 0.25f);
    update.move(rows, GeneLayout.BLOCK, new int[5], 3 * GeneLayout.BLOCK, 1, time, 0.247f);
    assertThat(rows).isEqualTo(RandomInstances.rows(new int[][] {{1}, {3}, {1}, {0}}));
  }

  @Property(tries = 200, seed = "1")
  void bothPathsRoundTheDoubleFormulaToWithinFloatError(@ForAll long seed) {
    Random random = new Random(seed);
    int items = 1 + random.nextInt(150);
    int largest = 1 + random.nextInt(random.nextBoolean() ? 5 : 255);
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
    long[] noise = new long[items];
    rng.fill(noise, items);
    for (int j : IntStream.range(0, items).toArray()) {
      double e = Arrays.stream(pool).map(row -> genes[row][j]).average().orElseThrow();
      int bits = RandomStream.shortAt(noise, j);
      double lambda = ((bits >> 1) + 1) * 0x1p-15;
      double exact = formula(e, genes[5][j], lambda, bits % 2 == 0 ? -1 : 1, time, gcp);
      assertThat((double) scalar[6 * GeneLayout.stride(items) + j])
          .isCloseTo(Math.min(largest, Math.max(0, exact)), within(0.5 + 1e-6 * largest));
    }
  }

  private static int[] updated(
      ComputePath path, int[][] genes, int largest, int[] pool, double time, long seed) {
    int stride = GeneLayout.stride(genes[0].length);
    int[] rows = RandomInstances.rows(genes);
    int[] offsets = Arrays.stream(pool).map(row -> row * stride).toArray();
    EquilibriumUpdate.of(genes[0].length, largest, path)
        .update(
            new RandomStream(seed), rows, 5 * stride, offsets, 6 * stride, stride, (float) time);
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
