package knapbench.harness.fork.agent;

import com.sun.management.OperatingSystemMXBean;
import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.CompilationMXBean;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import knapbench.harness.fork.agent.Messages.Loop;
import knapbench.harness.fork.agent.Messages.Usage;
import org.jspecify.annotations.Nullable;

/** What this JVM had used at one moment. The thread that asks is JMH's own, and is left out. */
final class Counters {
  private static final long MILLISECOND = 1_000_000;
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private static final OperatingSystemMXBean SYSTEM =
      (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
  private static final List<GarbageCollectorMXBean> COLLECTORS =
      ManagementFactory.getGarbageCollectorMXBeans();

  /** Null before JDK 17.0.9, which added a total that holds the threads that have ended too. */
  private static final @Nullable Method TOTAL_BYTES = totalBytesMethod();

  private final long[] threads = threadIds();
  private final long[] threadTimes = THREADS.getThreadCpuTime(threads);
  private final long[] threadBytes = THREADS.getThreadAllocatedBytes(threads);
  private final long totalBytes = totalBytes();
  private final long threadsStarted = THREADS.getTotalStartedThreadCount();
  private final long compileTime = compileTime();
  private final long processTime = SYSTEM.getProcessCpuTime();
  private final long heap = Runtime.getRuntime().totalMemory();
  private long collections;
  private long collectionTime;
  private final long millis = System.currentTimeMillis();
  private final long nanos = System.nanoTime();

  Counters() {
    Meter.switchOn(THREADS);
    for (GarbageCollectorMXBean collector : COLLECTORS) {
      collections += Math.max(0, collector.getCollectionCount());
      collectionTime += MILLISECOND * Math.max(0, collector.getCollectionTime());
    }
  }

  /** The number by which Linux knows the calling thread; empty on another system. */
  static String ownTask() {
    try {
      return String.valueOf(Files.readSymbolicLink(Path.of("/proc/thread-self")).getFileName());
    } catch (IOException | UnsupportedOperationException notLinux) {
      return "";
    }
  }

  /** What has been used from that moment to this. */
  @SuppressWarnings("deprecation") // Java 17 has no threadId().
  Usage sinceThen() {
    long time = System.nanoTime() - nanos;
    Counters now = new Counters();
    List<Meter> meters = Meter.stopped();
    Set<Long> workers = new HashSet<>();
    for (Meter meter : meters) {
      workers.add(meter.thread);
    }
    long workerBytes = 0;
    long helperBytes = 0;
    long workerTime = 0;
    long helperTime = 0;
    for (int i = 0; i < now.threads.length; i++) {
      int then = Arrays.binarySearch(threads, now.threads[i]);
      long bytes = Math.max(0, now.threadBytes[i] - (then < 0 ? 0 : threadBytes[then]));
      long used = Math.max(0, now.threadTimes[i] - (then < 0 ? 0 : threadTimes[then]));
      if (workers.contains(now.threads[i])) {
        workerBytes += bytes;
        workerTime += used;
      } else if (now.threads[i] != Thread.currentThread().getId()) {
        helperBytes += bytes;
        helperTime += used;
      }
    }
    long started = now.threadsStarted - threadsStarted;
    // Only the total holds threads that have ended, but it holds those of the compilers too.
    if (started > 0 && totalBytes >= 0) {
      helperBytes = Math.max(0, now.totalBytes - totalBytes - workerBytes);
    }
    return new Usage(
        millis,
        time,
        loop(meters),
        helperBytes,
        workerTime,
        helperTime,
        now.processTime - processTime,
        now.compileTime - compileTime,
        started,
        now.collections - collections,
        now.collectionTime - collectionTime,
        now.heap,
        now.heap - heap,
        now.heap - Runtime.getRuntime().freeMemory());
  }

  private static Loop loop(List<Meter> meters) {
    long[] sums = new long[4];
    List<String> tasks = new ArrayList<>();
    for (Meter meter : meters) {
      sums[0] += meter.bytes;
      sums[1] += meter.time;
      sums[2] += meter.processorTime;
      sums[3] += meter.waits;
      tasks.add(meter.task);
    }
    return new Loop(tasks, sums[0], sums[1], sums[2], sums[3]);
  }

  private static long[] threadIds() {
    long[] ids = THREADS.getAllThreadIds();
    Arrays.sort(ids);
    return ids;
  }

  private static long compileTime() {
    CompilationMXBean compilers = ManagementFactory.getCompilationMXBean();
    return compilers == null ? 0 : MILLISECOND * compilers.getTotalCompilationTime();
  }

  /** Negative where the JVM keeps no total. */
  private static long totalBytes() {
    try {
      return TOTAL_BYTES == null
          ? -1
          : (Long) TOTAL_BYTES.invoke(THREADS) - THREADS.getCurrentThreadAllocatedBytes();
    } catch (ReflectiveOperationException unsupported) {
      return -1;
    }
  }

  private static @Nullable Method totalBytesMethod() {
    try {
      return ThreadMXBean.class.getMethod("getTotalThreadAllocatedBytes");
    } catch (NoSuchMethodException absent) {
      return null;
    }
  }
}
