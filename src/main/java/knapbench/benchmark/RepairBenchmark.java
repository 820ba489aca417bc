package knapbench.benchmark;

import java.util.List;
import knapbench.compute.GeneLayout;
import knapbench.problem.Evaluator;
import knapbench.problem.Instance;
import knapbench.problem.ItemOrder;
import knapbench.problem.Repair;
import org.openjdk.jmh.annotations.Benchmark;

/**
 * The repair of uniformly random packings, which are far more overfull than a run's children. A
 * repair starts from an evaluation and changes its row, so the time includes one and a copy.
 */
@Operation("repair")
public class RepairBenchmark extends AbstractRowBenchmark {

  /** One batch. */
  @Benchmark
  public void repair(Checksum checksum) {
    processNext(checksum);
  }

  @Override
  Kernel build(Instance problem) {
    ItemOrder order = new ItemOrder(problem);
    Evaluator evaluator = Evaluator.of(order.sorted(), computePath(path));
    Repair repair = new Repair(order);
    int[] repaired = GeneLayout.newRows(rows, problem.items());
    return new Kernel(
        batch -> {
          System.arraycopy(batch, 0, repaired, 0, batch.length);
          for (int offset = 0; offset < rows * stride; offset += stride) {
            evaluator.evaluate(repaired, offset);
            repair.repair(repaired, offset, evaluator);
          }
        },
        List.of(repaired));
  }
}
