package knapbench.benchmark;

import java.util.List;
import knapbench.algorithm.moeo.EquilibriumUpdate;
import knapbench.compute.GeneLayout;
import knapbench.compute.RandomStream;
import knapbench.problem.Instance;
import org.openjdk.jmh.annotations.Benchmark;

/** MOEO_WCD's equilibrium update with its random draws. The time includes a copy of the parent. */
@Operation("update")
public class UpdateBenchmark extends AbstractRowBenchmark {
  private static final float TIME = 0.7f;

  /** One child for each row of a batch. */
  @Benchmark
  public void update(Checksum checksum) {
    processNext(checksum);
  }

  @Override
  Kernel build(Instance problem) {
    EquilibriumUpdate update =
        EquilibriumUpdate.of(problem.items(), problem.knapsacks(), computePath(path));
    RandomStream draws = new RandomStream(1, computePath(path));
    int width = GeneLayout.words(problem.items());
    int[] pool = new int[EquilibriumUpdate.POOL];
    // The parents, then their children.
    int[] genes = GeneLayout.newRows(2 * rows, problem.items());
    return new Kernel(
        batch -> {
          System.arraycopy(batch, 0, genes, 0, batch.length);
          for (int row = 0; row < rows; row++) {
            pool[row % pool.length] = draws.below(rows) * stride;
            update.update(draws, genes, row * stride, pool, (rows + row) * stride, width, TIME);
          }
        },
        List.of(genes));
  }
}
