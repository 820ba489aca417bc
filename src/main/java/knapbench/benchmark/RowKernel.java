package knapbench.benchmark;

import java.util.Arrays;
import knapbench.compute.Rows;
import knapbench.problem.Instance;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.BenchmarkParams;

/** A kernel that works on one packing at a time, given batches of random ones. */
public abstract class RowKernel extends Measured {
  @Param("uncorrelated-100x5")
  String instance;

  @Param("vector")
  String path;

  int rows;
  int stride;

  private int[][] batches;
  private long digest;

  RowKernel() {}

  /** Makes the batches, and takes the checksum from the first. */
  @Setup
  public void setUp(BenchmarkParams params) {
    Instance problem = InstanceParam.resolve(instance);
    rows = RandomRows.batch(problem);
    stride = Rows.stride(problem.items());
    batches = new int[INPUTS][];
    Arrays.setAll(batches, input -> RandomRows.of(problem, rows, input));
    build(problem);
    countOperations(params, rows);
    process(batches[0]);
    digest = digest();
  }

  final void processNext(Checksum checksum) {
    checksum.report(digest);
    process(batches[nextInput()]);
  }

  abstract void build(Instance problem);

  /** Leaves the batch as it is, and its results in fields. */
  abstract void process(int[] batch);

  /** A digest of the last results. */
  abstract long digest();
}
