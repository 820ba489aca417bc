package knapbench.algorithm.swarm;

import static knapbench.algorithm.swarm.Codebook.GROUP;
import static knapbench.algorithm.swarm.Codebook.TILE;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import knapbench.compute.ComputePath;
import knapbench.compute.GeneLayout;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CodebookTest {
  @Property(tries = 200, seed = "1")
  void roundingNeverLowersTheSpreadOfNearlyEqualGenes(@ForAll ComputePath path, @ForAll long seed) {
    Random random = new Random(seed);
    Codebook codebook = Codebook.of(GROUP, 1, path);
    codebook.set(0, nearlyEqualGenes(random), 0);
    codebook.aim(nearlyEqualGenes(random), 0);
    codebook.pulls[0] = random.nextFloat();
    codebook.pull(0, 1);

    double[] genes =
        IntStream.range(0, GROUP).mapToDouble(gene -> codebook.vectors[gene * TILE]).toArray();
    double mean = Arrays.stream(genes).sum() / GROUP;
    double spread =
        Math.sqrt(Arrays.stream(genes).map(gene -> (gene - mean) * (gene - mean)).sum());
    assertThat((double) codebook.vectors[codebook.coarseLine(0) + TILE])
        .isBetween(spread, spread + mean / 10);
  }

  private static int[] nearlyEqualGenes(Random random) {
    int[] row = GeneLayout.newRows(1, GROUP);
    Arrays.fill(row, random.nextInt(255) * GeneLayout.ONES);
    row[0] += random.nextInt(2);
    return row;
  }
}
