package knapbench.peers;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The same work in plain Java, with none of our kernels: as a user of jMetal who minds speed would
 * write it. A gene is a byte, and crossover and the search for the last packed item take eight at a
 * time.
 */
final class ByteOperators implements Operators<byte[]> {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private final SplittableRandom random;
  private final long[] weights;
  private final long[] values;
  private final long[] capacities;
  private final long mostWeight;
  private final double logOfMiss;

  /** By gene; place 0 means nothing. */
  private final long[] room;

  private long weight;
  private long value;

  /** The items go from the best value per weight to the worst. */
  ByteOperators(long[] weights, long[] values, long[] capacities, long seed) {
    this.weights = weights;
    this.values = values;
    this.capacities = capacities;
    random = new SplittableRandom(seed);
    mostWeight = Math.min(Arrays.stream(weights).sum(), Arrays.stream(capacities).sum());
    logOfMiss = Math.log1p(-1.0 / weights.length);
    room = new long[capacities.length + 1];
  }

  /** The leading items up to this member's share of the weight, each in a random knapsack. */
  @Override
  public byte[] founder(int member, int members) {
    byte[] genes = new byte[(weights.length + Long.BYTES - 1) / Long.BYTES * Long.BYTES];
    System.arraycopy(capacities, 0, room, 1, capacities.length);
    long left = (long) (mostWeight * (double) member / Math.max(1, members - 1));
    for (int item = 0; item < weights.length && weights[item] <= left; item++) {
      int gene = 1 + random.nextInt(capacities.length);
      gene = room[gene] >= weights[item] ? gene : tightest(weights[item]);
      genes[item] = (byte) gene;
      room[gene] -= weights[item];
      left -= weights[item];
    }
    return genes;
  }

  @Override
  public byte[] copy(byte[] genes) {
    return genes.clone();
  }

  @Override
  public void vary(byte[] daughter, byte[] son) {
    if (random.nextDouble() < CROSSOVER_RATE) {
      long coins = 0;
      for (int at = 0; at < daughter.length; at += Long.BYTES) {
        coins = at % Long.SIZE == 0 ? random.nextLong() : coins >>> 1;
        long hers = (long) LONGS.get(daughter, at);
        long his = (long) LONGS.get(son, at);
        // The bits in which they differ, for the bytes whose lowest coin is 1.
        long swap = (hers ^ his) & (coins & 0x0101010101010101L) * 0xff;
        LONGS.set(daughter, at, hers ^ swap);
        LONGS.set(son, at, his ^ swap);
      }
    }
    mutate(daughter);
    mutate(son);
  }

  private void mutate(byte[] genes) {
    for (long at = gap(); at < weights.length; at += 1 + gap()) {
      int other = (genes[(int) at] & 0xff) + 1 + random.nextInt(capacities.length);
      genes[(int) at] = (byte) (other % room.length);
    }
  }

  /** How many genes mutation passes over: geometric, which saves a draw for each. */
  private long gap() {
    return (long) (Math.log(1 - random.nextDouble()) / logOfMiss);
  }

  @Override
  public void evaluate(byte[] genes) {
    System.arraycopy(capacities, 0, room, 1, capacities.length);
    long worth = 0;
    int end = 0;
    for (int first = 0; first < genes.length; first += Long.BYTES) {
      if ((long) LONGS.get(genes, first) != 0) {
        end = Math.min(weights.length, first + Long.BYTES);
        for (int item = first; item < end; item++) {
          int gene = genes[item] & 0xff;
          room[gene] -= weights[item];
          // The value if the item is packed, else 0.
          worth += values[item] & -gene >> 31;
        }
      }
    }
    value = worth;
    if (unload(genes, end)) {
      fill(genes);
    }
    weight = 0;
    for (int gene = 1; gene < room.length; gene++) {
      weight += capacities[gene - 1] - room[gene];
    }
  }

  /** Moves or drops the worst items of overfull knapsacks, and says whether any was dropped. */
  private boolean unload(byte[] genes, int end) {
    int overfull = 0;
    for (int gene = 1; gene < room.length; gene++) {
      overfull += room[gene] < 0 ? 1 : 0;
    }
    boolean dropped = false;
    for (int item = end - 1; overfull > 0; item--) {
      int from = genes[item] & 0xff;
      if (from != 0 && room[from] < 0) {
        int to = tightest(weights[item]);
        genes[item] = (byte) to;
        room[to] -= weights[item];
        room[from] += weights[item];
        overfull -= room[from] < 0 ? 0 : 1;
        value -= to == 0 ? values[item] : 0;
        dropped |= to == 0;
      }
    }
    return dropped;
  }

  private void fill(byte[] genes) {
    long most = mostRoom();
    for (int item = 0; item < weights.length; item++) {
      if (genes[item] == 0 && weights[item] <= most) {
        int to = tightest(weights[item]);
        genes[item] = (byte) to;
        room[to] -= weights[item];
        value += values[item];
        most = mostRoom();
      }
    }
  }

  private long mostRoom() {
    long most = 0;
    for (int gene = 1; gene < room.length; gene++) {
      most = Math.max(most, room[gene]);
    }
    return most;
  }

  /** The knapsack with the least room that is enough, or 0. */
  private int tightest(long needed) {
    int best = 0;
    for (int gene = 1; gene < room.length; gene++) {
      if (room[gene] >= needed && (best == 0 || room[gene] < room[best])) {
        best = gene;
      }
    }
    return best;
  }

  @Override
  public long weight() {
    return weight;
  }

  @Override
  public long value() {
    return value;
  }

  @Override
  public int below(int bound) {
    return random.nextInt(bound);
  }

  @Override
  public int[] genes(byte[] genes) {
    return IntStream.range(0, weights.length).map(item -> genes[item] & 0xff).toArray();
  }
}
