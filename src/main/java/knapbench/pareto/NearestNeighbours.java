package knapbench.pareto;

import java.util.Arrays;
import knapbench.compute.ComputePath;
import knapbench.compute.Workers;

/**
 * The mean Euclidean distance from each point to its k nearest, while points are removed.
 *
 * <p>Each point keeps a list of its 2k nearest. Removals only set a flag, and a point is measured
 * against the whole front again only when it is asked for and fewer than k of its list are left.
 */
final class NearestNeighbours {
  private static final int POINTS_PER_TASK = 8;

  private final int k;
  private final int listLength;
  private final Workers workers;
  private final Distances distances;

  /** By worker, one for each point of a task. */
  private final Distances.Probe[][] probes;

  private final Workers.Job measureAll = this::measureTask;

  /** A point's place in the front; the arrays below go by place. */
  private final int[] places;

  private final int[] listed;
  private final double[] listedDistances;

  /** 1 for a place that is left, else 0. */
  private final int[] alive;

  private final int[] removed;
  private final double[] means;
  private int loaded;
  private int removals;

  NearestNeighbours(Genes genes, int k, ComputePath path, Workers workers) {
    int capacity = genes.capacity();
    this.k = k;
    this.workers = workers;
    listLength = 2 * k;
    distances = Distances.of(genes, path, workers);
    probes = new Distances.Probe[workers.count()][POINTS_PER_TASK];
    for (Distances.Probe[] own : probes) {
      Arrays.setAll(own, point -> distances.newProbe(listLength));
    }
    places = new int[capacity];
    listed = new int[capacity * listLength];
    listedDistances = new double[listed.length];
    alive = new int[capacity];
    removed = new int[capacity];
    means = new double[capacity];
  }

  /** Starts on at least two points, and returns the largest mean. */
  double load(int[] members, int from, int to) {
    loaded = to - from;
    removals = 0;
    for (int place = 0; place < loaded; place++) {
      places[members[from + place]] = place;
      alive[place] = 1;
    }
    distances.load(members, from, to);
    workers.run(measureAll, (loaded + POINTS_PER_TASK - 1) / POINTS_PER_TASK);
    double largest = 0;
    for (int place = 0; place < loaded; place++) {
      largest = Math.max(largest, means[place]);
    }
    return largest;
  }

  void remove(int point) {
    alive[places[point]] = 0;
    removed[removals++] = places[point];
  }

  double meanDistance(int point) {
    int place = places[point];
    if (removals == 0) {
      return means[place];
    }
    double mean = meanOfListed(place);
    if (mean >= 0) {
      return mean;
    }
    probes[0][0].squaredEuclidean(place);
    return listNearest(probes[0][0], place);
  }

  private void measureTask(int worker, int task) {
    int from = task * POINTS_PER_TASK;
    int to = Math.min(loaded, from + POINTS_PER_TASK);
    distances.squaredEuclidean(probes[worker], from, to);
    for (int place = from; place < to; place++) {
      means[place] = listNearest(probes[worker][place - from], place);
    }
  }

  /** Lists a place's nearest from the distances that the probe holds, and returns their mean. */
  private double listNearest(Distances.Probe probe, int place) {
    int[] row = probe.row;
    row[place] = Distances.EXCLUDED;
    for (int i = 0; i < removals; i++) {
      row[removed[i]] = Distances.EXCLUDED;
    }
    int found = Math.min(listLength, loaded - removals - 1);
    int[] nearest = probe.least(found, 0);
    int start = place * listLength;
    for (int i = 0; i < found; i++) {
      listed[start + i] = nearest[i];
      listedDistances[start + i] = Math.sqrt(row[nearest[i]]);
    }
    return meanOfListed(place);
  }

  /** Negative if the list has run short. A list that is not full holds all other points. */
  private double meanOfListed(int place) {
    int wanted = Math.min(k, loaded - removals - 1);
    int end = (place + 1) * listLength;
    int taken = 0;
    double sum = 0;
    for (int i = place * listLength; taken < wanted; i++) {
      if (i == end) {
        return -1;
      }
      sum += listedDistances[i] * alive[listed[i]];
      taken += alive[listed[i]];
    }
    return sum / wanted;
  }
}
