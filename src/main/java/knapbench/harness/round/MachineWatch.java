package knapbench.harness.round;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import knapbench.harness.fork.Iteration;

/**
 * Watches the machine while some forks are measured, so that {@code compare} can tell its share.
 */
public final class MachineWatch {
  private static final int PROBE_ROUNDS = 100_000;

  /** Enough for the JIT to have compiled the probe. */
  private static final int WARMUP_PROBES = 20;

  /**
   * What the machine did.
   *
   * @param otherLoad the cores that other processes kept busy
   * @param probe the lower quartile of the nanoseconds that fixed arithmetic took
   */
  public record Reading(double otherLoad, double probe) {}

  private final OperatingSystemMXBean system =
      (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
  private final List<Long> probes = new ArrayList<>();
  private final long started;
  private final long ownBefore;
  private long probed;

  MachineWatch() {
    IntStream.range(0, WARMUP_PROBES).forEach(again -> probe());
    probes.subList(0, WARMUP_PROBES - 1).clear();
    ownBefore = system.getProcessCpuTime();
    // The next call gives the load since this one.
    system.getCpuLoad();
    started = System.nanoTime();
  }

  /** Times the fixed arithmetic once. Call it while the forks are parked. */
  void probe() {
    long start = System.nanoTime();
    probed = mixed(probed);
    probes.add(System.nanoTime() - start);
  }

  /** What it did while these iterations were made. */
  Reading reading(List<Iteration> made) {
    double busy = system.getCpuLoad() * system.getAvailableProcessors();
    double used =
        (double) (system.getProcessCpuTime() - ownBefore)
            + Iteration.sum(made, one -> (double) one.usage().processTime());
    double own = used / (double) (System.nanoTime() - started);
    long quartile = probes.stream().sorted().toList().get(probes.size() / 4);
    return new Reading(busy > own ? busy - own : 0, (double) quartile);
  }

  /** Four independent chains, which keep a core busy. */
  private static long mixed(long seed) {
    long a = seed + 1;
    long b = seed + 2;
    long c = seed + 3;
    long d = seed + 4;
    for (int round = 0; round < PROBE_ROUNDS; round++) {
      a = mix(a);
      b = mix(b);
      c = mix(c);
      d = mix(d);
    }
    return a ^ b ^ c ^ d;
  }

  /** SplitMix64's finaliser. Stored probes are compared with new ones, so it must not change. */
  private static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
