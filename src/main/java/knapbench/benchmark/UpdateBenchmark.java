package knapbench.benchmark;

import java.util.Arrays;
import knapbench.algorithm.EquilibriumUpdate;
import knapbench.compute.Draws;
import knapbench.problem.Instance;
import org.openjdk.jmh.annotations.Benchmark;

/** MOEO_WCD's equilibrium update with its random draws. The time includes a copy of the parent. */
@Operation("update")
public class UpdateBenchmark extends RowKernel {
  private static final float TIME = 0.7f;

  private final Draws draws = new Draws(1);
  private final int[] pool = new int[EquilibriumUpdate.POOL];
  private EquilibriumUpdate update;

  /** The parents, then their children. */
  private int[] genes;

  /** One child for each row of a batch. */
  @Benchmark
  public void update(Checksum checksum) {
    processNext(checksum);
  }

  @Override
  void build(Instance problem) {
    update = EquilibriumUpdate.of(problem.items(), problem.knapsacks(), computePath(path));
    genes = new int[2 * rows * stride];
    Arrays.setAll(pool, slot -> slot * stride);
  }

  @Override
  void process(int[] batch) {
    System.arraycopy(batch, 0, genes, 0, batch.length);
    for (int row = 0; row < rows; row++) {
      pool[row % pool.length] = draws.below(rows) * stride;
      update.update(draws, genes, row * stride, pool, (rows + row) * stride, TIME);
    }
  }

  @Override
  long digest() {
    return Arrays.hashCode(genes);
  }
}
