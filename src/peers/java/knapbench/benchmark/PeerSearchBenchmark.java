package knapbench.benchmark;

import knapbench.Names;
import knapbench.algorithm.Settings;
import knapbench.peers.EvaluationListener;
import knapbench.peers.Peer;
import knapbench.problem.Instance;
import knapbench.problem.ItemOrder;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;

/**
 * Other libraries' NSGA-II. They are timed without an archive, yet credited with all that a perfect
 * one would hold: every packing that they evaluated.
 */
@Fork(jvmArgsAppend = AbstractBenchmark.COMPILERS)
public class PeerSearchBenchmark extends AbstractPeerBenchmark {
  @Param({"moea-framework", "jmetal", "jmetal-plain"})
  String baseline;

  @Param("nsga2")
  String algorithm;

  @Override
  Entrant entrant(Instance problem, Settings settings) {
    Peer peer = Names.parse(Peer.class, "baseline", baseline);
    ItemOrder order = new ItemOrder(problem);
    return new Entrant() {
      @Override
      public Object run(long seed) {
        return peer.run(
            order, settings.population(), settings.evaluations(), seed, EvaluationListener.NONE);
      }

      @Override
      public void explore(long seed, Findings findings) {
        EvaluationListener archive = (genes, weight, value) -> findings.add(weight, value);
        peer.run(order, settings.population(), settings.evaluations(), seed, archive);
      }
    };
  }
}
