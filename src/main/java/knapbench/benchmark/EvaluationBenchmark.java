package knapbench.benchmark;

import java.util.Arrays;
import knapbench.problem.Evaluator;
import knapbench.problem.Instance;
import org.openjdk.jmh.annotations.Benchmark;

/** The weight, value and violation of packings. */
@Operation("evaluation")
public class EvaluationBenchmark extends RowKernel {
  private Evaluator evaluator;
  private long[] weights;
  private long[] values;
  private long[] violations;

  /** One batch. */
  @Benchmark
  public void evaluate(Checksum checksum) {
    processNext(checksum);
  }

  @Override
  void build(Instance problem) {
    evaluator = Evaluator.of(problem, computePath(path));
    weights = new long[rows];
    values = new long[rows];
    violations = new long[rows];
  }

  @Override
  void process(int[] batch) {
    evaluator.evaluate(batch, rows, weights, values, violations);
  }

  @Override
  long digest() {
    return Arrays.deepHashCode(new long[][] {weights, values, violations});
  }
}
