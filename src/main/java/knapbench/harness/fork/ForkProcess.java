package knapbench.harness.fork;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import knapbench.harness.fork.agent.Messages;
import knapbench.harness.jar.Logs;

/** A fork as the system and JMH see it: its JVM, and the files that JMH leaves for it. */
final class ForkProcess {
  private static final int POLL_MILLIS = 5;

  private final Launcher launcher;
  private final Path folder;

  ForkProcess(Launcher launcher, Path folder) {
    this.launcher = launcher;
    this.folder = folder;
  }

  boolean hasEnded() {
    return hasSucceeded() || hasFailed();
  }

  boolean hasFailed() {
    return Files.exists(folder.resolve(Messages.FAILED))
        || (!launcher.isAlive() && !hasSucceeded());
  }

  private boolean hasSucceeded() {
    return Files.exists(folder.resolve(Messages.SUCCEEDED));
  }

  /** Waits until JMH has finished with the fork, or the time is up. */
  void awaitEnd(Duration most) {
    long start = System.nanoTime();
    while (!hasEnded() && System.nanoTime() - start < most.toNanos()) {
      pause(Duration.ofMillis(POLL_MILLIS));
    }
  }

  void pause(Duration time) {
    launcher
        .workspace()
        .attempt(
            () -> {
              Thread.sleep(time.toMillis());
              return time;
            });
  }

  /** Call it once the fork is closed. */
  void kill() {
    if (!hasEnded()) {
      launcher.killUnclaimed();
    }
  }

  /**
   * Why the fork has gone, from JMH's output.
   *
   * @throws BadInputException if a signal has killed it
   */
  ForkFailure failure(Fork fork) {
    launcher.workspace().stopIfSignalOrFullDisk();
    Path own = folder.resolve(Messages.LOG);
    Path log = Files.exists(own) ? own : launcher.log();
    return launcher
        .workspace()
        .attempt(
            () -> {
              // A JVM that exits with 0 leaves JMH nothing to complain of.
              String cause =
                  hasSucceeded() ? "the JVM ended before the benchmark did" : Logs.cause(log);
              boolean started = fork.pid() != 0 && !cause.contains(Logs.TOO_OLD);
              return new ForkFailure(
                  fork,
                  started ? ForkFailure.Kind.CRASH : ForkFailure.Kind.SETUP,
                  started ? cause : Logs.whyNoStart(log),
                  Logs.end(log));
            });
  }

  /** The processor time that a JVM has used; zero where the system does not tell. */
  static Duration processorTime(long pid) {
    return ProcessHandle.of(pid)
        .flatMap(jvm -> jvm.info().totalCpuDuration())
        .orElse(Duration.ZERO);
  }
}
