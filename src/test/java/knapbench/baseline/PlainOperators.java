package knapbench.baseline;

import knapbench.compute.RandomStream;

/** Deb's real-valued operators on genes from 0 to {@code largest}, with {@code Math.pow}. */
public record PlainOperators(int largest) {
  /** The distribution index plus 1. */
  private static final double H = 21;

  /** Simulated binary crossover, in place. */
  public void cross(RandomStream rng, double[] a, double[] b) {
    long bits = 0;
    for (int j = 0; j < a.length; j++) {
      bits = j % Long.SIZE == 0 ? rng.bits() : bits;
      if (a[j] != b[j] && coin(bits, j)) {
        double lo = Math.min(a[j], b[j]);
        double hi = Math.max(a[j], b[j]);
        double d = hi - lo;
        double u = rng.unit();
        double y1 = clamp((lo + hi - beta(lo, d, u) * d) / 2);
        double y2 = clamp((lo + hi + beta(largest - hi, d, u) * d) / 2);
        boolean swap = rng.coin();
        a[j] = swap ? y2 : y1;
        b[j] = swap ? y1 : y2;
      }
    }
  }

  /** Gene j's bit of the draw that 64 genes share. */
  public static boolean coin(long bits, int j) {
    int word = j % Long.SIZE / 4;
    return (bits >>> (32 * (word % 2) + 8 * (j % 4) + word / 2) & 1) == 1;
  }

  /** Polynomial mutation of each gene with probability 1/n, in place. */
  public void mutate(RandomStream rng, double[] genes) {
    for (int j : Sampling.mutationSites(rng, genes.length)) {
      double u = rng.unit();
      double y = genes[j] / largest;
      genes[j] +=
          u <= 0.5
              ? largest * (Math.pow(2 * u + (1 - 2 * u) * Math.pow(1 - y, H), 1 / H) - 1)
              : largest * (1 - Math.pow(2 * (1 - u) + (2 * u - 1) * Math.pow(y, H), 1 / H));
    }
  }

  public int[] snap(double[] genes) {
    int[] snapped = new int[genes.length];
    for (int j = 0; j < genes.length; j++) {
      snapped[j] = (int) clamp(Math.floor(genes[j] + 0.5));
    }
    return snapped;
  }

  private double clamp(double gene) {
    return Math.min(largest, Math.max(0, gene));
  }

  private static double beta(double room, double d, double u) {
    double a = 2 - Math.pow(1 + 2 * room / d, -H);
    return u <= 1 / a ? Math.pow(u * a, 1 / H) : Math.pow(2 - u * a, -1 / H);
  }
}
