package knapbench.harness.fork.agent;

import com.sun.management.ThreadMXBean;
import java.lang.management.ThreadInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.util.SampleBuffer;

/**
 * Counts what one of JMH's threads does within the timed loop. The driver adds the calls of the
 * public methods to the benchmark's generated class, outside what JMH times.
 */
public final class Meter {
  private static final ThreadLocal<Meter> OWN = new ThreadLocal<>();
  private static final Queue<Meter> STOPPED = new ConcurrentLinkedQueue<>();

  /** An array of ints has so many bytes before its elements. */
  private static final int HEADER = 16;

  /** Null until {@link #switchOn}, since finding it loads classes that a cold shot must not get. */
  private static volatile @Nullable ThreadMXBean threads;

  @SuppressWarnings("deprecation") // Java 17 has no threadId().
  final long thread = Thread.currentThread().getId();

  final String task = Counters.ownTask();
  long bytes;
  long time;
  long processorTime;
  long waits;
  private @Nullable SampleBuffer samples;

  private Meter() {}

  /** Before the timed loop. */
  public static void start() {
    ThreadMXBean bean = threads;
    if (bean != null) {
      Meter own = own();
      own.waits = -own.waitsSoFar(bean);
      own.processorTime = -bean.getCurrentThreadCpuTime();
      own.time = -System.nanoTime();
      own.bytes = -bean.getCurrentThreadAllocatedBytes();
    }
  }

  /** After it. */
  public static void stop() {
    ThreadMXBean bean = threads;
    if (bean != null) {
      long allocated = bean.getCurrentThreadAllocatedBytes();
      Meter own = own();
      own.time += System.nanoTime();
      own.processorTime += bean.getCurrentThreadCpuTime();
      own.waits += own.waitsSoFar(bean);
      own.bytes = Math.max(0, own.bytes + allocated - own.histogramBytes());
      STOPPED.add(own);
    }
  }

  /** Before the fixture of an invocation, whose bytes are not the benchmark's. */
  public static void beforeFixture() {
    ThreadMXBean bean = threads;
    if (bean != null) {
      own().bytes += bean.getCurrentThreadAllocatedBytes();
    }
  }

  /** After it. */
  public static void afterFixture() {
    ThreadMXBean bean = threads;
    if (bean != null) {
      own().bytes -= bean.getCurrentThreadAllocatedBytes();
    }
  }

  /** In sample mode: the histogram that the timed loop will fill. */
  public static void sampleInto(SampleBuffer samples) {
    if (threads != null) {
      own().samples = samples;
    }
  }

  static void switchOn(ThreadMXBean bean) {
    threads = bean;
  }

  /** Those of the iteration that has just ended. */
  static List<Meter> stopped() {
    List<Meter> all = new ArrayList<>(STOPPED);
    STOPPED.clear();
    return all;
  }

  private static Meter own() {
    Meter own = OWN.get();
    if (own == null) {
      own = new Meter();
      OWN.set(own);
    }
    return own;
  }

  /** How often the thread has slept, parked, waited or met a held monitor. */
  private long waitsSoFar(ThreadMXBean bean) {
    ThreadInfo info = bean.getThreadInfo(thread);
    return info == null ? 0 : info.getWaitedCount() + info.getBlockedCount();
  }

  /** The histogram allocates a row for each power of two that a time falls in. */
  private long histogramBytes() {
    long total = 0;
    if (samples != null) {
      for (int[] row : (int[][]) Fields.get(samples, "hdr")) {
        total += row == null ? 0 : HEADER + (long) Integer.BYTES * row.length;
      }
    }
    return total;
  }
}
