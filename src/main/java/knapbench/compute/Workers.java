package knapbench.compute;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Internal: threads that share the tasks of one job at a time, without allocating.
 *
 * <p>The caller is worker 0. Jobs follow each other within microseconds, so an idle helper spins
 * for a moment before it parks. One thread at a time may call {@link #run}.
 */
public final class Workers implements AutoCloseable {
  /** Runs every job on the calling thread; holds no state, so it can be shared. */
  public static final Workers CALLER = new Workers(1);

  private static final long SPIN_NANOS = 1_000_000;
  private static final Job IDLE = (worker, task) -> {};

  /** Numbered tasks that may run in any order, at the same time. */
  @FunctionalInterface
  public interface Job {
    /** Does one task. No two threads have the same worker number, so it can index scratch space. */
    void run(int worker, int task);
  }

  private final Thread[] helpers;
  private final AtomicInteger unclaimed = new AtomicInteger();
  private final AtomicInteger unfinished = new AtomicInteger();
  private final AtomicInteger parked = new AtomicInteger();
  private volatile Job job = IDLE;
  private volatile @Nullable Throwable failure;
  private volatile boolean closed;

  /** Starts {@code threads - 1} daemon threads. */
  public Workers(int threads) {
    helpers = new Thread[threads - 1];
    for (int i = 0; i < helpers.length; i++) {
      int worker = i + 1;
      helpers[i] = new Thread(() -> help(worker), "knapbench-worker-" + worker);
      helpers[i].setDaemon(true);
      helpers[i].start();
    }
  }

  /** The number of workers, the caller included. */
  public int count() {
    return helpers.length + 1;
  }

  /** Runs tasks 0 to {@code tasks - 1} and returns when all are done. */
  public void run(Job next, int tasks) {
    if (helpers.length == 0 || tasks < 2) {
      for (int task = 0; task < tasks; task++) {
        next.run(0, task);
      }
      return;
    }
    job = next;
    unfinished.set(tasks);
    unclaimed.set(tasks);
    if (parked.get() > 0) {
      wake();
    }
    drain(0);
    while (unfinished.get() > 0) {
      pause();
    }
    Throwable thrown = failure;
    if (thrown != null) {
      failure = null;
      throw new IllegalStateException("a worker failed", thrown);
    }
  }

  @Override
  public void close() {
    closed = true;
    wake();
  }

  /** Yields rather than spins, in case there are more workers than cores. */
  @SuppressWarnings("ThreadPriorityCheck")
  private static void pause() {
    Thread.yield();
  }

  private void wake() {
    for (Thread helper : helpers) {
      LockSupport.unpark(helper);
    }
  }

  private void help(int worker) {
    while (!closed) {
      drain(worker);
      long idleSince = System.nanoTime();
      while (unclaimed.get() == 0 && System.nanoTime() - idleSince < SPIN_NANOS) {
        pause();
      }
      parked.incrementAndGet();
      while (unclaimed.get() == 0 && !closed) {
        LockSupport.park(this);
      }
      parked.decrementAndGet();
    }
  }

  /** The job is read after the claim: it cannot change while one of its tasks is unfinished. */
  private void drain(int worker) {
    for (int left = unclaimed.get(); left > 0; left = unclaimed.get()) {
      if (unclaimed.compareAndSet(left, left - 1)) {
        try {
          job.run(worker, left - 1);
        } catch (RuntimeException | Error e) {
          failure = e;
        }
        unfinished.decrementAndGet();
      }
    }
  }
}
