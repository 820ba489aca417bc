package knapbench.algorithm.swarm;

import static org.assertj.core.api.Assertions.assertThat;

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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VelocityUpdateTest {
  @ParameterizedTest
  @CsvSource({"SCALAR, 1, 1", "VECTOR, 1, 1", "SCALAR, 5, 3", "VECTOR, 5, 3", "VECTOR, 2, 1"})
  void aStepAtTheSpeedLimitIsAsLongDownwardsAsUpwardsAndStopsAtABound(
      ComputePath path, int largest, int step) {
    int[] position = {0, largest, 0, largest, largest, 0};
    float[] start = {9, -9, 0.68f, -0.68f, 9, -9};
    int[] rows = RandomInstances.rows(position, new int[6]);
    float[] velocities = new float[4 * GeneLayout.BLOCK];
    VelocityUpdate update = VelocityUpdate.of(rows, 6, largest, velocities, path);
    IntStream.range(0, 6).forEach(item -> velocities[update.at(0, item)] = start[item]);
    update.update(new RandomStream(1), 0, 0, 0, 0, GeneLayout.BLOCK, 2);
    assertThat(GeneLayout.unpack(rows, GeneLayout.BLOCK, 6))
        .containsExactly(step, largest - step, 0, largest, largest, 0);
    assertThat(GeneLayout.unpack(update.stopped, 0, 6)).containsExactly(0, 0, 0, 0, 1, 1);
  }

  /** The rows are the position, the personal best, the leader and the next position. */
  @Property(tries = 200, seed = "1")
  void aGeneIsDistributedAsInTheTextbook(@ForAll long seed) {
    Random random = new Random(seed);
    int largest = GeneDistribution.knapsacks(random);
    int[] genes = GeneDistribution.genes(random, 3, largest);
    float velocity = random.nextBoolean() ? 0 : (random.nextFloat() - 0.5f) * largest;

    int items = 100_000;
    int stride = GeneLayout.stride(items);
    int[] rows = GeneDistribution.rows(genes, items);
    float[] velocities = new float[4 * stride];
    Arrays.fill(velocities, velocity);
    VelocityUpdate.of(rows, items, largest, velocities, ComputePath.SCALAR)
        .update(
            new RandomStream(seed), 0, 0, stride, 2 * stride, 3 * stride, GeneLayout.words(items));
    GeneDistribution found = new GeneDistribution(largest);
    found.addAll(rows, 3 * stride, items);

    GeneDistribution textbook = new GeneDistribution(largest);
    for (int i = 0; i < 300_000; i++) {
      double pull =
          random.nextDouble() * (genes[1] - genes[0]) + random.nextDouble() * (genes[2] - genes[0]);
      double step =
          Math.max(-largest / 2.0, Math.min(largest / 2.0, 0.7298 * velocity + 2.05 * pull));
      textbook.add(genes[0] + Math.copySign(Math.floor(Math.abs(step) + 0.5), step), 1);
    }
    assertThat(found.distance(textbook)).isLessThan(GeneDistribution.TOLERANCE);
  }
}
