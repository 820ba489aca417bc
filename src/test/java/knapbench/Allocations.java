package knapbench;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.util.Arrays;
import java.util.stream.LongStream;

/** Counts the bytes that the calling thread and the workers started after this allocate. */
public final class Allocations {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private final long lastEarlierWorker = workers().max().orElse(0);

  /**
   * The least that the work allocates in up to {@code tries} repeats. Loading classes and compiling
   * allocate once; work that does the same each time and allocates does so in every repeat.
   */
  public long least(int tries, Runnable work) {
    long[] workers = workers().filter(id -> id > lastEarlierWorker).toArray();
    long least = Long.MAX_VALUE;
    for (int i = 0; i < tries && least > 0; i++) {
      long before = allocated(workers);
      work.run();
      least = Math.min(least, allocated(workers) - before);
    }
    return least;
  }

  private static long allocated(long[] workers) {
    long bytes = THREADS.getCurrentThreadAllocatedBytes();
    for (long worker : workers) {
      bytes += THREADS.getThreadAllocatedBytes(worker);
    }
    return bytes;
  }

  private static LongStream workers() {
    return Arrays.stream(THREADS.dumpAllThreads(false, false, 0))
        .filter(thread -> thread.getThreadName().startsWith("knapbench-worker-"))
        .mapToLong(ThreadInfo::getThreadId);
  }
}
