package knapbench.harness.fork;

import knapbench.BadInputException;
import knapbench.harness.jar.Logs;

/** A fork has no more iterations. The message is the cause, in one line. */
public final class ForkFailure extends Exception {
  private static final long serialVersionUID = 1;

  /** How it failed. */
  public enum Kind {
    /** Its JVM never came to run the benchmark, or JMH gave no usable score. */
    SETUP,
    CRASH,
    /** It finished no iteration in time, or waited for something that another fork may hold. */
    HUNG,
    /** It was making progress when its time ran out. */
    LATE
  }

  private final transient Fork fork;
  private final Kind kind;
  private final String log;

  ForkFailure(Fork fork, Kind kind, String cause, String log) {
    super(cause);
    this.fork = fork;
    this.kind = kind;
    this.log = log;
  }

  public Fork fork() {
    return fork;
  }

  public Kind kind() {
    return kind;
  }

  /** The error for a command that cannot go on without the fork. */
  public BadInputException forUser() {
    return Logs.failure(fork.plan().id(), log.isEmpty() ? String.valueOf(getMessage()) : log);
  }
}
