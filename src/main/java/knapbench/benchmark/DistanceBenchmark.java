package knapbench.benchmark;

import java.util.stream.IntStream;
import knapbench.Names;
import knapbench.compute.Workers;
import knapbench.pareto.Distances;
import knapbench.pareto.Genes;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.BenchmarkParams;

/** The gene distances from each member of a population to all, loading the population included. */
@Operation("distance")
public class DistanceBenchmark extends Measured {
  private enum Metric {
    MANHATTAN,
    EUCLIDEAN
  }

  @Param("uncorrelated-100x5")
  String instance;

  @Param({"manhattan", "euclidean"})
  String metric;

  @Param("400")
  int population;

  @Param("vector")
  String path;

  private Metric chosen;
  private Distances distances;
  private Distances.Probe probe;
  private int[] members;
  private long digest;

  /** Makes the members, of which each input is another stretch. */
  @Setup
  public void setUp(BenchmarkParams params) {
    chosen = Names.parse(Metric.class, "metric", metric);
    members = IntStream.range(0, population + INPUTS).toArray();
    Genes genes = RandomRows.view(InstanceParam.resolve(instance), members.length);
    distances = Distances.of(genes, computePath(path), Workers.CALLER);
    probe = distances.newProbe(1);
    countOperations(params, (long) population * population);
    digest = measureAll(0);
  }

  /** All ordered pairs. */
  @Benchmark
  public long measure(Checksum checksum) {
    checksum.report(digest);
    return measureAll(nextInput());
  }

  private long measureAll(int input) {
    distances.load(members, input, input + population);
    long sample = 0;
    for (int place = 0; place < population; place++) {
      int[] row =
          chosen == Metric.MANHATTAN ? probe.manhattan(place) : probe.squaredEuclidean(place);
      sample = 31 * sample + row[population - 1 - place];
    }
    return sample;
  }
}
