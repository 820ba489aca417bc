package knapbench.harness.fork.agent;

import com.sun.management.OperatingSystemMXBean;
import com.sun.management.ThreadMXBean;
import java.lang.management.CompilationMXBean;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.lang.reflect.Method;
import java.util.Arrays;
import knapbench.harness.fork.agent.Messages.Usage;
import org.jspecify.annotations.Nullable;

/** What this JVM had used at one moment. The thread that asks is JMH's own, and is left out. */
final class Counters {
  private static final long MILLISECOND = 1_000_000;
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  /** Null before JDK 17.0.9, which added a total that holds the threads that have ended too. */
  private static final @Nullable Method TOTAL_BYTES = totalBytesMethod();

  private final long[] threads = threadIds();
  private final long[] threadTimes = THREADS.getThreadCpuTime(threads);
  private final long[] threadBytes = THREADS.getThreadAllocatedBytes(threads);
  private final long totalBytes = totalBytes();
  private final long threadsStarted = THREADS.getTotalStartedThreadCount();
  private final long compileTime = compileTime();
  private final long processTime =
      ((OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean()).getProcessCpuTime();
  private final long heap = Runtime.getRuntime().totalMemory();
  private long collections;
  private long collectionTime;
  private final long millis = System.currentTimeMillis();
  private final long nanos = System.nanoTime();

  Counters() {
    for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
      collections += Math.max(0, collector.getCollectionCount());
      collectionTime += MILLISECOND * Math.max(0, collector.getCollectionTime());
    }
  }

  /** What has been used from that moment to this. */
  Usage sinceThen() {
    long time = System.nanoTime() - nanos;
    Counters now = new Counters();
    ThreadInfo[] infos = THREADS.getThreadInfo(now.threads);
    long bytes = 0;
    long workerTime = 0;
    long helperTime = 0;
    for (int i = 0; i < infos.length; i++) {
      String name = infos[i] == null ? null : infos[i].getThreadName();
      if (name != null && !name.equals(Thread.currentThread().getName())) {
        int then = Arrays.binarySearch(threads, now.threads[i]);
        bytes += Math.max(0, now.threadBytes[i] - (then < 0 ? 0 : threadBytes[then]));
        long used = Math.max(0, now.threadTimes[i] - (then < 0 ? 0 : threadTimes[then]));
        workerTime += name.contains(Messages.WORKER) ? used : 0;
        helperTime += name.contains(Messages.WORKER) ? 0 : used;
      }
    }
    return new Usage(
        millis,
        time,
        totalBytes < 0 ? bytes : Math.max(0, now.totalBytes - totalBytes),
        workerTime,
        helperTime,
        now.processTime - processTime,
        now.compileTime - compileTime,
        now.threadsStarted - threadsStarted,
        now.collections - collections,
        now.collectionTime - collectionTime,
        now.heap - heap);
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
