package knapbench.pareto.distance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import knapbench.compute.GeneLayout;
import knapbench.pareto.Points;
import knapbench.problem.RandomInstances;

/** Numbered points that die, are born into reused rows and change their numbers. */
final class Generations {
  final long[] first;
  final long[] second;

  /** By point. */
  final int[][] genes;

  final int[] rows;
  final GeneMatrix view;

  private final Random random;
  private final int length;
  private final int largest;
  private final int[][] byRow;
  private final int[] data;
  private final long[] serials;
  private long lastSerial;

  Generations(Random random, int count) {
    this.random = random;
    length = 1 + random.nextInt(new int[] {5, 40, 40, 600}[random.nextInt(4)]);
    largest = new int[] {1, 2, 5, 7, 31, 50, 255}[random.nextInt(7)];
    first = new long[count];
    second = new long[count];
    genes = new int[count][];
    byRow = new int[count][length];
    rows = Points.array(Points.upTo(count));
    data = GeneLayout.newRows(count, length);
    int[] extents = new int[count];
    Arrays.fill(extents, GeneLayout.words(length));
    serials = new long[count];
    view = new GeneMatrix(data, rows, serials, extents, length, largest);
    renew(1);
  }

  /** Mostly few points are replaced, sometimes none, and sometimes all, as by a new run. */
  void next() {
    renew(new double[] {0, 0.02, 0.05, 0.05, 0.1, 0.2, 0.5, 1}[random.nextInt(8)]);
  }

  private void renew(double share) {
    for (int row = 0; row < rows.length; row++) {
      if (random.nextDouble() < share) {
        byRow[row] = newGenes();
        serials[row] = ++lastSerial;
        GeneLayout.pack(byRow[row], 255, data, row * GeneLayout.stride(length));
      }
    }
    List<Integer> order = new ArrayList<>(Points.upTo(rows.length));
    Collections.shuffle(order, random);
    for (int point = 0; point < rows.length; point++) {
      rows[point] = order.get(point);
      genes[point] = byRow[rows[point]];
      first[point] = random.nextInt(50);
      second[point] = -first[point];
    }
  }

  /** A duplicate, a near copy, or genes of its own with a random unpacked tail. */
  private int[] newGenes() {
    int kind = random.nextInt(3);
    int[] own = RandomInstances.genes(random, length, largest);
    int[] relative = kind == 2 ? new int[length] : byRow[random.nextInt(byRow.length)].clone();
    System.arraycopy(own, 0, relative, 0, kind == 2 ? random.nextInt(length + 1) : kind);
    return relative;
  }
}
