package knapbench.benchmark;

import knapbench.algorithm.Search;
import knapbench.algorithm.Settings;
import knapbench.problem.Instance;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;

/** Our searches in the practical preset, on one thread. Their time includes the archive. */
@Fork(jvmArgsAppend = {AbstractBenchmark.SMALL_EDEN, AbstractBenchmark.COMPILERS})
public class OwnSearchBenchmark extends AbstractPeerBenchmark {
  @Param({"moeo-wcd", "mode", "mo-pso-mm", "mo-ring-pso-scd", "nsga2", "dn-nsga2"})
  String algorithm;

  @Override
  Entrant entrant(Instance problem, Settings settings) {
    Search search = Search.of(problem, settings);
    return new Entrant() {
      @Override
      public Object run(long seed) {
        search.reset(seed);
        while (search.step()) {}
        return search;
      }

      @Override
      public void explore(long seed, Findings findings) {
        search.run(seed).points().forEach(point -> findings.add(point.weight(), point.value()));
      }
    };
  }
}
