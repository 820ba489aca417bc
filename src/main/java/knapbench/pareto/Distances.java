package knapbench.pareto;

import knapbench.compute.ComputePath;
import knapbench.compute.Workers;

/**
 * Internal: gene distances from one point to all points of a loaded list, and the least of them.
 * Points go by their place in that list. Allocates nothing after construction. After {@link #load},
 * threads may measure at the same time, each with its own {@link Probe}.
 */
public class Distances {
  /** Put in a probe's row to keep a place out of {@link Probe#least}. */
  public static final int EXCLUDED = Integer.MAX_VALUE;

  final Genes genes;

  /** By place, where the point's genes start. */
  final int[] offsets;

  int count;

  Distances(Genes genes) {
    this.genes = genes;
    offsets = new int[genes.capacity()];
  }

  public static Distances of(Genes genes, ComputePath path, Workers workers) {
    return path.usesVectors() ? VectorDistances.of(genes, workers) : new Distances(genes);
  }

  /** Starts on the points {@code members[from, to)}. */
  public void load(int[] members, int from, int to) {
    count = to - from;
    for (int place = 0; place < count; place++) {
      offsets[place] = genes.offsets[members[from + place]];
    }
  }

  /** One thread's scratch space, able to pick up to {@code mostWanted} places. */
  public Probe newProbe(int mostWanted) {
    return new Probe(genes.capacity(), mostWanted);
  }

  /**
   * Gives each probe in turn the squared Euclidean distances from one place of {@code [from, to)}.
   * On the vector path that is quicker than measuring from one place after another.
   */
  void squaredEuclidean(Probe[] probes, int from, int to) {
    for (int place = from; place < to; place++) {
      probes[place - from].squaredEuclidean(place);
    }
  }

  /**
   * Measures from one place at a time, into a row that it owns; the caller may negate or exclude
   * entries.
   */
  public class Probe {
    final int[] row;
    private final ShortList least;

    Probe(int rowLength, int mostWanted) {
      row = new int[rowLength];
      least = new ShortList(mostWanted);
    }

    public int[] manhattan(int place) {
      int[] data = genes.data;
      int own = offsets[place];
      for (int other = 0; other < count; other++) {
        int theirs = offsets[other];
        int sum = 0;
        for (int gene = 0; gene < genes.length; gene++) {
          sum += Math.abs(data[own + gene] - data[theirs + gene]);
        }
        row[other] = sum;
      }
      return row;
    }

    public int[] squaredEuclidean(int place) {
      int[] data = genes.data;
      int own = offsets[place];
      for (int other = 0; other < count; other++) {
        int theirs = offsets[other];
        int sum = 0;
        for (int gene = 0; gene < genes.length; gene++) {
          int difference = data[own + gene] - data[theirs + gene];
          sum += difference * difference;
        }
        row[other] = sum;
      }
      return row;
    }

    /**
     * The places of the least entries of the row, least first, in an array that the probe owns.
     * Ties go to the first place from {@code start} on, wrapping round. An entry must be a
     * distance, a negated one or {@link #EXCLUDED}.
     */
    public int[] least(int wanted, int start) {
      least.clear(wanted);
      for (int place = start; place < count; place++) {
        least.offer(row[place], place);
      }
      for (int place = 0; place < start; place++) {
        least.offer(row[place], place);
      }
      return least.candidates();
    }
  }
}
