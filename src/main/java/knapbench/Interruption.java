package knapbench;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Internal: while one is open, Ctrl-C or a termination signal kills every process that this JVM
 * started, and the JVM waits for {@link #close} so that its owner can clean up and report.
 */
public final class Interruption implements AutoCloseable {
  private static final int PAUSE_MILLIS = 50;
  private static final int MAX_PAUSES = 200;
  private static final int SIGNAL_LAG_MILLIS = 250;

  private final Thread hook = new Thread(this::killChildren, "knapbench-interruption");
  private final CountDownLatch signalled = new CountDownLatch(1);
  private final CountDownLatch closed = new CountDownLatch(1);

  private Interruption() {}

  /** Starts to watch for a signal. */
  public static Interruption watch() {
    Interruption interruption = new Interruption();
    Runtime.getRuntime().addShutdownHook(interruption.hook);
    return interruption;
  }

  /** Whether a signal has come. */
  public boolean happened() {
    return signalled.getCount() == 0;
  }

  /** Whether a signal is why a child has just died. A terminal may signal the child first. */
  public boolean explainsFailure() {
    return await(signalled, SIGNAL_LAG_MILLIS);
  }

  @Override
  public void close() {
    closed.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and has just been released.
    }
  }

  /** Kills again and again, since the owner may be starting a process at this moment. */
  private void killChildren() {
    signalled.countDown();
    int pauses = 0;
    do {
      ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
    } while (!await(closed, PAUSE_MILLIS) && ++pauses < MAX_PAUSES);
  }

  private static boolean await(CountDownLatch latch, int millis) {
    try {
      return latch.await(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return true;
    }
  }
}
