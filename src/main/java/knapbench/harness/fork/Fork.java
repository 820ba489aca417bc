package knapbench.harness.fork;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import knapbench.harness.fork.agent.Messages.Command;
import knapbench.harness.fork.agent.Messages.Hello;
import knapbench.harness.fork.agent.Messages.Report;
import knapbench.harness.fork.agent.Messages.Step;
import org.jspecify.annotations.Nullable;

/**
 * One JVM that runs one benchmark, an iteration at a time. Between iterations it is parked. Call
 * {@link #warmUp}, give it to a {@link Schedule}, and call {@link #finish}.
 */
public final class Fork implements AutoCloseable {
  /** An iteration so short allocates only what JMH and the fixtures do. */
  private static final Duration SHORTEST = Duration.ofMillis(1);

  /** JMH would wait half a minute for threads that a benchmark leaves running. */
  private static final Duration EXIT = Duration.ofSeconds(2);

  /** A set-up that uses no processor for so long may be waiting for another fork's lock. */
  private static final double BLOCKED_SECONDS = 5;

  /** A JVM whose threads all wait uses less than this share of a core. */
  private static final double IDLE = 0.05;

  private static final Duration WATCH = Duration.ofMillis(200);

  private final ForkPlan plan;
  private final ForkProcess process;
  private final ForkLink link;
  private final TimeLimit limit;
  private final long started = System.nanoTime();
  private final List<Iteration> warmup = new ArrayList<>();
  private @Nullable Hello hello;
  private @Nullable Iteration shortest;
  private boolean besideOthers;
  private boolean closed;
  private JmhThreads workers = JmhThreads.NONE;
  private long residentBefore;
  private long delayBefore;

  Fork(ForkPlan plan, ForkProcess process, ForkLink link, TimeLimit limit) {
    this.plan = plan;
    this.process = process;
    this.link = link;
    this.limit = limit;
  }

  public ForkPlan plan() {
    return plan;
  }

  /** Says that other forks are parked, so that a set-up which only waits counts as stuck. */
  public void besideOthers() {
    besideOthers = true;
  }

  /** Runs iterations until the rule is met. A single shot has its author's warm-up instead. */
  public void warmUp(Warmup rule) throws ForkFailure {
    if (plan.isSingleShot()) {
      return;
    }
    warmup.add(await(plan.iteration()));
    workers = JmhThreads.of(pid(), plan.id());
    while (!rule.isOver(warmup)) {
      if (Warmup.starvesCompilers(warmup)) {
        process.pause(ForkPlan.TURN);
      }
      warmup.add(run(Step.WARMUP, plan.iteration()));
    }
    shortest = run(Step.WARMUP, SHORTEST);
  }

  /** The iterations of the warm-up. */
  public List<Iteration> warmup() {
    return Collections.unmodifiableList(warmup);
  }

  /** Whether it can be parked beside others: it is no single shot, and rests when it is parked. */
  public boolean canTakeTurns() {
    if (plan.isSingleShot()) {
      return false;
    }
    if (Iteration.helperShare(Warmup.end(warmup)) < IDLE) {
      return true;
    }
    // Twice, since a collector or a pool that spins before it sleeps may take a moment.
    return IntStream.range(0, 2).anyMatch(again -> busyShare() < 4 * IDLE);
  }

  /** The memory that it holds; 0 where the system does not tell. */
  public long residentBytes() {
    return Memory.resident(pid());
  }

  /** Lets the trial tear down, and waits for the JVM unless stray threads keep it. */
  public void finish() throws ForkFailure {
    finish(List.of(this));
  }

  /** The same for several. A JVM takes a third of a second to exit, so they do that together. */
  public static void finish(List<Fork> forks) throws ForkFailure {
    for (Fork fork : forks) {
      if (!fork.plan.isSingleShot()) {
        fork.link.send(new Command(Step.LAST, SHORTEST.toNanos()));
        fork.receive();
      }
    }
    long start = System.nanoTime();
    for (Fork fork : forks) {
      fork.awaitExit(EXIT.minusNanos(System.nanoTime() - start));
    }
  }

  private void awaitExit(Duration patience) throws ForkFailure {
    process.awaitEnd(patience);
    if (process.hasFailed()) {
      throw process.failure(this);
    }
    // A signal, unlike a kill, lets the JVM run its shutdown hooks, and a sampler write its file.
    if (!process.hasEnded()) {
      ProcessHandle.of(pid()).ifPresent(ProcessHandle::destroy);
      process.awaitEnd(EXIT.multipliedBy(5));
    }
    close();
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      process.kill();
      link.close();
    }
  }

  boolean isClosed() {
    return closed;
  }

  /** 0 until the fork has said hello. */
  long pid() {
    return hello == null ? 0 : hello.pid();
  }

  JmhThreads workers() {
    return workers;
  }

  /** Makes one measured iteration. */
  Iteration run() throws ForkFailure {
    return run(Step.MEASUREMENT, plan.iteration());
  }

  private void begin(Step step, Duration length) {
    residentBefore = residentBytes();
    delayBefore = workers.delay();
    if (!plan.isSingleShot()) {
      link.send(new Command(step, length.toNanos()));
    }
  }

  private Iteration await(Duration length) throws ForkFailure {
    Report report = receive();
    long growth = residentBefore == 0 ? 0 : residentBytes() - residentBefore;
    return new Iteration(
        plan,
        Objects.requireNonNull(hello).unit(),
        length,
        report,
        growth,
        workers.delay() - delayBefore,
        1);
  }

  /**
   * The measurement that these iterations make.
   *
   * @throws ForkFailure if they hold no time
   */
  Measurement measurement(List<Iteration> all, List<Iteration> counted) throws ForkFailure {
    if (!counted.stream().map(Iteration::nanosPerOp).allMatch(n -> n > 0 && Double.isFinite(n))) {
      throw new ForkFailure(
          this, ForkFailure.Kind.SETUP, "JMH's score is zero or not a number", "");
    }
    return new Measurement(
        plan, Objects.requireNonNull(hello), warmup.size(), all, counted, shortest);
  }

  private Iteration run(Step step, Duration length) throws ForkFailure {
    begin(step, length);
    return await(length);
  }

  private Report receive() throws ForkFailure {
    long since = System.nanoTime();
    Duration used = Duration.ZERO;
    long watched = since;
    try {
      while (true) {
        boolean ended = hello == null && process.hasEnded();
        Object message = link.poll().orElse(null);
        if (message instanceof Report report) {
          return report;
        } else if (message instanceof Hello first) {
          hello = first;
        } else if (message != null || ended) {
          break;
        } else if (isLate(since)) {
          throw stuck();
        } else if (besideOthers && warmup.isEmpty() && seconds(watched) > BLOCKED_SECONDS) {
          Duration before = used;
          used = ForkProcess.processorTime(pid());
          if (!used.isZero() && used.minus(before).toNanos() / 1e9 < IDLE * seconds(watched)) {
            throw stuck();
          }
          watched = System.nanoTime();
        }
      }
    } catch (IOException gone) {
      // JMH's output says why.
    }
    process.awaitEnd(EXIT);
    throw process.failure(this);
  }

  /** Single shots are silent until their end. */
  private boolean isLate(long since) {
    return seconds(started) > limit.overall()
        || (!plan.isSingleShot() && seconds(since) > limit.stalled());
  }

  private ForkFailure stuck() {
    return new ForkFailure(this, ForkFailure.Kind.STUCK, "it hung, and was stopped", "");
  }

  /** The share of a core that the parked JVM uses over the next moment. */
  private double busyShare() {
    Duration before = ForkProcess.processorTime(pid());
    process.pause(WATCH);
    return (double) ForkProcess.processorTime(pid()).minus(before).toNanos()
        / (double) WATCH.toNanos();
  }

  private static double seconds(long since) {
    return (System.nanoTime() - since) / 1e9;
  }
}
