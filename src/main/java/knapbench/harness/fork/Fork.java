package knapbench.harness.fork;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import knapbench.harness.Tuning;
import knapbench.harness.fork.agent.Messages.Command;
import knapbench.harness.fork.agent.Messages.Report;
import knapbench.harness.fork.agent.Messages.Step;
import knapbench.harness.results.Obstacle;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Level;

/**
 * One JVM that runs one benchmark, an iteration at a time. Between iterations it is parked. Call
 * {@link #warmUp}, then measure it as written or in turns, and call {@link #finish}.
 */
public final class Fork implements AutoCloseable {
  /** The iteration that only tears the trial down. */
  private static final Duration SHORTEST = Duration.ofMillis(1);

  /** JMH would wait half a minute for threads that a benchmark leaves running. */
  private static final Duration EXIT = Duration.ofSeconds(2);

  /** What a JVM holds beside its heap, where the system does not tell. */
  private static final long BESIDE_HEAP = 100 << 20;

  private final ForkPlan plan;
  private final ForkProcess process;
  private final ForkLink link;
  private final Inbox inbox;
  private final List<Iteration> warmup = new ArrayList<>();
  private @Nullable ClassLog classLog;
  private @Nullable Iteration latest;
  private Map<String, Long> othersWhenWarm = Map.of();
  private boolean tornDown;
  private boolean closed;

  Fork(ForkPlan plan, ForkProcess process, ForkLink link, TimeLimit limit) {
    this.plan = plan;
    this.process = process;
    this.link = link;
    inbox = new Inbox(this, process, link, limit);
  }

  public ForkPlan plan() {
    return plan;
  }

  /** Says that other forks are parked, so that a set-up which only waits counts as stuck. */
  public void besideOthers() {
    inbox.besideOthers();
  }

  /** Runs the iterations of the warm-up. JMH does that by itself for a single shot. */
  public void warmUp() throws ForkFailure {
    IterationPlan planned = plan.iterations();
    while (!plan.isSingleShot() && !Warmup.isOver(plan, warmup)) {
      if (planned.leastWarmup() != null && !warmup.isEmpty() && Warmup.starvesCompilers(warmup)) {
        process.pause(Tuning.TURN);
      }
      warmup.add(run(Step.WARMUP, planned.warmupLength()));
    }
    othersWhenWarm = warmup.isEmpty() ? Map.of() : tasks().runsBeside(workers());
  }

  /** Whether it ended its warm-up still allocating, although it must not. */
  public boolean stillAllocates() {
    return Warmup.failed(plan, warmup);
  }

  /** Makes its planned iterations, after which it can only {@link #finish}. */
  public Measurement runToEnd() throws ForkFailure {
    return runPlanned(Step.LAST);
  }

  /** Makes its planned iterations, and stays parked. */
  public Measurement runAndPark() throws ForkFailure {
    return runPlanned(Step.MEASUREMENT);
  }

  /** Makes one iteration of a turn. */
  public Iteration runTurn() throws ForkFailure {
    return run(Step.MEASUREMENT, Tuning.TURN);
  }

  /**
   * The measurement that these iterations make.
   *
   * @throws ForkFailure if they hold no time
   */
  public Measurement measurement(List<Iteration> all, List<List<Iteration>> parts)
      throws ForkFailure {
    if (!all.stream().map(Iteration::nanosPerOp).allMatch(n -> n > 0 && Double.isFinite(n))) {
      throw new ForkFailure(
          this, ForkFailure.Kind.SETUP, "JMH's score is zero or not a number", "");
    }
    return new Measurement(plan, inbox.hello(), warmup, all, parts, all);
  }

  /** What this parked fork has been seen to do that rules turns out, given what it measured. */
  public Optional<Obstacle> obstacle(List<Iteration> measured) {
    if (plan.conduct() != ForkPlan.Conduct.UNKNOWN) {
      return Optional.empty();
    } else if (!tasks().areVisible()) {
      return Optional.of(Obstacle.UNOBSERVED);
    } else if (hasOtherThreads(measured)) {
      return Optional.of(Obstacle.OTHER_THREADS);
    } else if (tasks().written()
        > (classLog == null ? 0 : classLog.bytesBeside(inbox.hello().task()))) {
      return Optional.of(Obstacle.WRITES);
    }
    return waited(measured) ? Optional.of(Obstacle.WAITS) : Optional.empty();
  }

  /**
   * Linux's numbers for the threads that may be pinned: the one that does all the work, or none.
   */
  public List<String> pinnable() {
    boolean helped = Warmup.end(warmup).stream().allMatch(one -> one.usage().helperTime() > 0);
    return plan.mayBePinned() && !helped ? workers() : List.of();
  }

  /** The bytes of memory that it holds. */
  public long memory() {
    long resident = tasks().residentBytes();
    return resident > 0 || latest == null ? resident : latest.usage().heap() + BESIDE_HEAP;
  }

  /** The classes that it has loaded, if it was asked to log them; see {@link ClassLog#sources}. */
  public Map<String, String> loadedClasses() {
    return classLog == null ? Map.of() : classLog.sources();
  }

  /** Lets the trial tear down, if it has not. The JVM then exits by itself. */
  public void tearDown() throws ForkFailure {
    if (!tornDown) {
      run(Step.LAST, SHORTEST);
    }
  }

  /** Tears down, and waits for the JVM unless stray threads keep it. */
  public void finish() throws ForkFailure {
    tearDown();
    process.awaitEnd(EXIT);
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
    return inbox.pid();
  }

  void logsTo(ClassLog log) {
    classLog = log;
  }

  private Measurement runPlanned(Step last) throws ForkFailure {
    IterationPlan planned = plan.iterations();
    // Our own warm-up is not over while the heap grows, so such an iteration is added to it. Only a
    // fixture could tell that from the plan, or that the tear-down then needs one more.
    boolean mayRepeat = planned.leastWarmup() != null && !plan.fixtures().contains(Level.Iteration);
    List<Iteration> all = new ArrayList<>();
    for (boolean isLast = false; !isLast; ) {
      double time = Iteration.sum(all, Iteration::length);
      isLast =
          all.size() + 1 == planned.count()
              || (!planned.isCountStated()
                  && !all.isEmpty()
                  && time * (all.size() + 1) / all.size() >= (double) planned.time().toNanos());
      Iteration next = run(isLast && !mayRepeat ? last : Step.MEASUREMENT, planned.length());
      if (mayRepeat && next.heapGrew() && !Warmup.isLongest(plan, warmup)) {
        warmup.add(next);
        isLast = false;
      } else {
        all.add(next);
      }
    }
    return measurement(all, all.stream().map(List::of).toList());
  }

  /** A fork makes its first iteration, and all its single shots, unasked. */
  private Iteration run(Step step, Duration length) throws ForkFailure {
    boolean isAsked = latest != null && !plan.isSingleShot();
    long resident = isAsked ? tasks().residentBytes() : 0;
    long delay = isAsked ? tasks().delay(workers()) : 0;
    if (isAsked) {
      link.send(new Command(step, length.toNanos()));
    }
    Report report = inbox.next();
    tornDown = step == Step.LAST;
    latest =
        new Iteration(
            plan,
            inbox.hello().unit(),
            length,
            report,
            resident == 0 ? 0 : Math.max(0, tasks().residentBytes() - resident),
            isAsked ? Math.max(0, tasks().delay(workers()) - delay) : 0);
    return latest;
  }

  /**
   * Threads that have ended are gone from the system's list, but the JVM has counted their starts.
   */
  private boolean hasOtherThreads(List<Iteration> measured) {
    return !othersWhenWarm.entrySet().containsAll(tasks().runsBeside(workers()).entrySet())
        || measured.stream().anyMatch(one -> one.usage().threadsStarted() > 0)
        || ProcessHandle.of(pid()).stream().flatMap(ProcessHandle::children).findAny().isPresent();
  }

  /** The JVM counts the waits of Java code. Those of native code show as time off the core. */
  private boolean waited(List<Iteration> measured) {
    double time = Iteration.sum(measured, one -> (double) one.usage().loop().time());
    return measured.stream().anyMatch(one -> one.usage().loop().waits() > 0)
        || Iteration.sum(measured, Iteration::waited) > (1 - Tuning.LEAST_RUNNING) * time;
  }

  private List<String> workers() {
    return latest == null ? List.of() : latest.usage().loop().tasks();
  }

  private Tasks tasks() {
    return new Tasks(inbox.hello());
  }
}
