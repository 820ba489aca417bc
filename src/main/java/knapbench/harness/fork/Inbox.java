package knapbench.harness.fork;

import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import knapbench.harness.Tuning;
import knapbench.harness.fork.agent.Messages.Hello;
import knapbench.harness.fork.agent.Messages.Report;
import org.jspecify.annotations.Nullable;

/** Waits for a fork's messages, and tells when none will come. */
final class Inbox {
  /** For JMH to say why a fork has gone. */
  private static final Duration LAST_WORDS = Duration.ofSeconds(2);

  private final Fork fork;
  private final ForkProcess process;
  private final ForkLink link;
  private final TimeLimit limit;
  private final long started = System.nanoTime();
  private @Nullable Hello hello;
  private boolean mayBeBlocked;

  Inbox(Fork fork, ForkProcess process, ForkLink link, TimeLimit limit) {
    this.fork = fork;
    this.process = process;
    this.link = link;
    this.limit = limit;
  }

  void besideOthers() {
    mayBeBlocked = true;
  }

  /** Call it after the first report. */
  Hello hello() {
    return Objects.requireNonNull(hello);
  }

  /** 0 until the fork has said hello. */
  long pid() {
    return hello == null ? 0 : hello.pid();
  }

  /** The report of the iteration that is under way. */
  Report next() throws ForkFailure {
    long since = System.nanoTime();
    double expected = expectedSeconds();
    double idle = mayBeBlocked ? Math.min(Tuning.BLOCKED_SECONDS, limit.idle()) : limit.idle();
    Duration used = Duration.ZERO;
    long watched = since;
    long busy = since;
    try {
      while (true) {
        boolean ended = hello == null && process.hasEnded();
        Object message = link.poll().orElse(null);
        if (message instanceof Report report) {
          mayBeBlocked = false;
          return report;
        } else if (message instanceof Hello first) {
          hello = first;
        } else if (message != null || ended) {
          break;
        } else if (seconds(since) > limit.stalled() + expected) {
          throw failure(ForkFailure.Kind.HUNG, "it hung, and was stopped");
        } else if (seconds(started) > limit.overall()) {
          throw failure(ForkFailure.Kind.LATE, "it ran out of time, and was stopped");
        } else if (seconds(busy) > idle + expected) {
          throw failure(ForkFailure.Kind.HUNG, "it hung, and was stopped");
        } else if (seconds(watched) > 1 + expected) {
          Duration before = used;
          used = ForkProcess.processorTime(pid());
          if (used.isZero()
              || used.minus(before).toNanos() / 1e9 >= Tuning.IDLE * seconds(watched)) {
            busy = System.nanoTime();
          }
          watched = System.nanoTime();
        }
      }
    } catch (IOException gone) {
      // JMH's output says why.
    }
    process.awaitEnd(LAST_WORDS);
    throw process.failure(fork);
  }

  private double expectedSeconds() {
    IterationPlan planned = fork.plan().iterations();
    return (double) Math.max(planned.length().toMillis(), planned.warmupLength().toMillis()) / 1000;
  }

  private ForkFailure failure(ForkFailure.Kind kind, String cause) {
    return new ForkFailure(fork, kind, cause, "");
  }

  private static double seconds(long since) {
    return (System.nanoTime() - since) / 1e9;
  }
}
