package knapbench.harness.round;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import knapbench.harness.Tuning;
import knapbench.harness.fork.Fork;
import knapbench.harness.fork.ForkFailure;
import knapbench.harness.fork.ForkPlan;
import knapbench.harness.fork.Forks;
import knapbench.harness.fork.Measurement;
import knapbench.harness.fork.TimeLimit;
import knapbench.harness.results.Obstacle;
import org.jspecify.annotations.Nullable;

/**
 * One fresh fork of each side. Those that run as written do so when they are added. The others warm
 * up and are parked, and take their turns at {@link #finish}.
 */
public final class ForkRound implements AutoCloseable {
  /** How a fork is measured. */
  public enum Role {
    AS_WRITTEN,
    /** As written, and then in turns too unless that shows an obstacle. */
    CONTROL,
    IN_TURNS
  }

  /** A fork of the round. Its figures are complete once the round has finished. */
  public static final class Member {
    private final Fork fork;
    private final boolean replaced;
    private @Nullable Measured asWritten;
    private @Nullable Measured inTurns;
    private @Nullable Obstacle obstacle;

    private Member(Fork fork, boolean replaced) {
      this.fork = fork;
      this.replaced = replaced;
    }

    public Optional<Measured> asWritten() {
      return Optional.ofNullable(asWritten);
    }

    public Optional<Measured> inTurns() {
      return Optional.ofNullable(inTurns);
    }

    /** What this fork showed that rules turns out, without comparing any times. */
    public Optional<Obstacle> obstacle() {
      return Optional.ofNullable(obstacle);
    }

    /** See {@link Fork#loadedClasses}. */
    public Map<String, String> loadedClasses() {
      return fork.loadedClasses();
    }
  }

  private final long memory;
  private final DoubleConsumer progress;
  private final List<Member> parked = new ArrayList<>();
  private final List<Fork> started = new CopyOnWriteArrayList<>();
  private long largest;
  private boolean departed;

  /**
   * Starts nothing yet.
   *
   * @param memory the bytes that live forks may hold together
   * @param progress hears what share of some turns is done
   */
  public ForkRound(long memory, DoubleConsumer progress) {
    this.memory = memory;
    this.progress = progress;
  }

  /**
   * Starts a fork; one that fails is closed. If there is no room for it, the parked ones first take
   * their turns and end.
   */
  public Member add(Forks side, ForkPlan plan, Role role, TimeLimit limit) throws ForkFailure {
    long held = parked.stream().mapToLong(member -> member.fork.memory()).sum();
    if (parked.size() >= Tuning.MOST_LIVE_FORKS || held + largest > memory) {
      finish();
    }
    departed = role == Role.IN_TURNS || !parked.isEmpty();
    try {
      return measure(warm(side, plan, limit), side, role, limit);
    } catch (ForkFailure failure) {
      failure.fork().close();
      throw failure;
    }
  }

  private Member measure(Member member, Forks side, Role role, TimeLimit limit) throws ForkFailure {
    ForkPlan plan = member.fork.plan();
    member.obstacle = plan.obstacle().orElse(null);
    boolean mayPark = role != Role.AS_WRITTEN && member.obstacle == null;
    if (role != Role.IN_TURNS || !mayPark) {
      MachineWatch machine = new MachineWatch();
      Measurement measured = mayPark ? member.fork.runAndPark() : member.fork.runToEnd();
      MachineWatch.Reading reading = machine.reading(measured.all());
      if (mayPark) {
        member.obstacle = member.fork.obstacle(measured.all()).orElse(null);
      }
      if (!mayPark || member.obstacle != null) {
        member.fork.finish();
        measured = side.withBytes(measured, limit);
        mayPark = false;
      }
      member.asWritten = new Measured(measured, 0, List.of(), member.replaced, reading);
    }
    if (mayPark) {
      park(member);
    }
    return member;
  }

  /** Warms forks of different sides up at once, which suits those that use one core each. */
  public List<Member> addAtOnce(List<Forks> sides, List<ForkPlan> plans, TimeLimit limit)
      throws ForkFailure {
    departed = true;
    List<CompletableFuture<Member>> warming =
        IntStream.range(0, sides.size())
            .mapToObj(i -> warmElsewhere(sides.get(i), plans.get(i), limit))
            .toList();
    try {
      CompletableFuture.allOf(warming.toArray(CompletableFuture<?>[]::new)).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof ForkFailure failure) {
        throw failure;
      }
      throw e.getCause() instanceof RuntimeException other ? other : e;
    }
    List<Member> members = warming.stream().map(CompletableFuture::join).toList();
    members.forEach(this::park);
    return members;
  }

  /** Lets the parked forks take their turns, and ends them, also if one fails. */
  public void finish() throws ForkFailure {
    try {
      if (!parked.isEmpty()) {
        takeTurns();
      }
    } finally {
      parked.forEach(member -> member.fork.close());
      parked.clear();
    }
  }

  private void takeTurns() throws ForkFailure {
    departed = true;
    MachineWatch machine = new MachineWatch();
    List<InTurns.Taken> all = parked.stream().map(ForkRound::turnsOf).toList();
    new InTurns().measure(all, progress.andThen(done -> machine.probe()));
    MachineWatch.Reading reading =
        machine.reading(all.stream().flatMap(taken -> taken.all.stream()).toList());
    long batch = System.currentTimeMillis();
    for (int i = 0; i < parked.size(); i++) {
      Member member = parked.get(i);
      InTurns.Taken taken = all.get(i);
      member.inTurns =
          new Measured(taken.measurement(), batch, taken.pauseEffects, member.replaced, reading);
      member.obstacle = member.fork.obstacle(taken.all).orElse(null);
      member.fork.tearDown();
    }
    // A JVM may take a third of a second to exit, so they do that together.
    for (Member member : parked) {
      member.fork.finish();
    }
  }

  /**
   * Whether the last step was not as written: a fork took turns, or was not the only one alive. A
   * failure may then be ours.
   */
  public boolean departedFromWritten() {
    return departed;
  }

  /** Stops the forks that have not ended. */
  @Override
  public void close() {
    started.forEach(Fork::close);
  }

  /** A control has had its author's time already. */
  private static InTurns.Taken turnsOf(Member member) {
    ForkPlan plan = member.fork.plan();
    return new InTurns.Taken(
        member.fork, member.asWritten == null ? plan.iterations().time() : plan.controlTurns());
  }

  private void park(Member member) {
    parked.add(member);
    largest = Math.max(largest, member.fork.memory());
  }

  private CompletableFuture<Member> warmElsewhere(Forks side, ForkPlan plan, TimeLimit limit) {
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            return warm(side, plan, limit);
          } catch (ForkFailure failure) {
            throw new CompletionException(failure);
          }
        },
        task -> new Thread(task).start());
  }

  /** A fork that must not allocate and still does is replaced, once. */
  private Member warm(Forks side, ForkPlan plan, TimeLimit limit) throws ForkFailure {
    for (boolean isReplacement = false; ; isReplacement = true) {
      Fork fork = side.start(plan, limit);
      started.add(fork);
      if (!parked.isEmpty()) {
        fork.besideOthers();
      }
      fork.warmUp();
      if (isReplacement || !fork.stillAllocates()) {
        return new Member(fork, isReplacement);
      }
      fork.close();
    }
  }
}
