package knapbench.harness.gate.fork;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import knapbench.harness.fork.Alone;
import knapbench.harness.fork.Fork;
import knapbench.harness.fork.ForkFailure;
import knapbench.harness.fork.ForkPlan;
import knapbench.harness.fork.InTurns;
import knapbench.harness.fork.Iteration;
import knapbench.harness.fork.Measurement;
import knapbench.harness.fork.TimeLimit;
import knapbench.harness.gate.verdict.Cause;
import knapbench.harness.gate.verdict.Crash;
import knapbench.harness.gate.verdict.Pair;
import knapbench.harness.gate.verdict.PairSettings;
import knapbench.harness.gate.verdict.Pairing;
import knapbench.harness.jar.CodeComparison;
import knapbench.harness.jar.Sides;
import knapbench.harness.jar.Workspace;
import knapbench.harness.results.BenchmarkId;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Level;

/** Measures pairs of forks from two JMH jars. */
public final class LivePairs implements PairSource, AutoCloseable {
  /** A head has hung, and is not just slow, if it had so many times what the base took. */
  private static final int HUNG_FACTOR = 4;

  /**
   * How one fork ended: with a result, or with a failure.
   *
   * @param seconds what a fork with a result took, if it ran alone
   */
  private record Outcome(
      SideForks.@Nullable Finished fork, @Nullable ForkFailure failure, double seconds) {
    @Nullable String cause() {
      return failure == null ? null : failure.getMessage();
    }

    boolean is(ForkFailure.Kind kind) {
      return failure != null && failure.kind() == kind;
    }
  }

  private final Workspace workspace;
  private final SideForks base;
  private final SideForks head;
  private final CodeComparison code;
  private final Random random = new Random();

  public LivePairs(Workspace workspace, Sides sides) {
    this.workspace = workspace;
    base = new SideForks(workspace, sides.base());
    head = new SideForks(workspace, sides.head());
    code =
        workspace.attempt(
            () -> new CodeComparison(sides.base().classPath(), sides.head().classPath()));
  }

  @Override
  public Pair measure(BenchmarkId id, PairSettings wanted, TimeLimit limit) throws Crash {
    long start = System.nanoTime();
    List<SideForks> order = random.nextBoolean() ? List.of(base, head) : List.of(head, base);
    Optional<Map<SideForks, Outcome>> together =
        wanted.pairing() == Pairing.ALONE ? Optional.empty() : together(order, id, wanted, limit);
    PairSettings recipe = together.isPresent() ? wanted : wanted.with(Pairing.ALONE);
    Map<SideForks, Outcome> both =
        together.orElseGet(() -> apart(order, id, recipe, limit.after(secondsSince(start))));
    Outcome first = Objects.requireNonNull(both.get(base));
    Outcome second = Objects.requireNonNull(both.get(head));
    SideForks.Finished before = first.fork();
    SideForks.Finished after = second.fork();
    if (before == null || after == null) {
      throw new Crash(
          first.cause(),
          second.cause(),
          fault(first, second, limit.stalled()),
          secondsSince(start));
    }
    Map<String, String> loaded = new HashMap<>(before.loaded());
    loaded.putAll(after.loaded());
    boolean identical =
        base.settings(id).equals(head.settings(id))
            && Objects.equals(before.result().jvm(), after.result().jvm())
            && workspace.attempt(() -> code.isSame(loaded));
    boolean fixture =
        base.fixtures(id).contains(Level.Invocation)
            || head.fixtures(id).contains(Level.Invocation);
    return new Pair(
        recipe, secondsSince(start), before.result(), after.result(), null, identical, fixture);
  }

  @Override
  public double tryHead(BenchmarkId id, PairSettings recipe, TimeLimit limit) throws Crash {
    long start = System.nanoTime();
    Outcome outcome = alone(head, id, recipe, limit);
    if (outcome.failure() != null) {
      throw new Crash(null, outcome.cause(), fault(outcome, outcome, 0), secondsSince(start));
    }
    return secondsSince(start);
  }

  @Override
  public void close() {
    base.close();
    head.close();
    workspace.attempt(
        () -> {
          code.close();
          return code;
        });
  }

  private static Cause fault(Outcome base, Outcome head, double limit) {
    if (base.is(ForkFailure.Kind.SETUP) || head.is(ForkFailure.Kind.SETUP)) {
      return Cause.SETUP;
    }
    // Each fork that runs alone has half of the limit.
    boolean headHung = base.failure() == null && HUNG_FACTOR * base.seconds() < limit / 2;
    boolean stuck = base.is(ForkFailure.Kind.STUCK) || head.is(ForkFailure.Kind.STUCK);
    return stuck && !headHung ? Cause.STUCK : Cause.CRASH;
  }

  /**
   * Both forks alive at once. Empty if either cannot take turns or fails, since that may only mean
   * that two cannot run together, as when both want the same port.
   */
  private Optional<Map<SideForks, Outcome>> together(
      List<SideForks> order, BenchmarkId id, PairSettings recipe, TimeLimit limit) {
    long start = System.nanoTime();
    TimeLimit own = new TimeLimit(limit.stalled() / 4, limit.overall());
    List<Fork> forks = new ArrayList<>();
    try {
      for (SideForks side : order) {
        Fork fork = side.start(id, turn(id), own.after(secondsSince(start)));
        forks.add(fork);
        if (forks.size() > 1) {
          fork.besideOthers();
        }
        fork.warmUp(recipe.warmup());
        if (!fork.canTakeTurns()) {
          return Optional.empty();
        }
      }
      Duration time = time(forks, recipe);
      List<Measurement> measured = new InTurns(done -> {}).measure(forks, fork -> time);
      Fork.finish(forks);
      Map<SideForks, Outcome> both = new HashMap<>();
      for (int i = 0; i < forks.size(); i++) {
        both.put(order.get(i), new Outcome(order.get(i).read(measured.get(i)), null, 0));
      }
      return Optional.of(both);
    } catch (ForkFailure failure) {
      return Optional.empty();
    } finally {
      forks.forEach(Fork::close);
    }
  }

  private Map<SideForks, Outcome> apart(
      List<SideForks> order, BenchmarkId id, PairSettings recipe, TimeLimit limit) {
    long start = System.nanoTime();
    double stalled = limit.stalled() / 2;
    Outcome first = alone(order.get(0), id, recipe, new TimeLimit(stalled, limit.overall() / 2));
    TimeLimit rest = new TimeLimit(stalled, limit.overall()).after(secondsSince(start));
    return Map.of(order.get(0), first, order.get(1), alone(order.get(1), id, recipe, rest));
  }

  private Outcome alone(SideForks side, BenchmarkId id, PairSettings recipe, TimeLimit limit) {
    long start = System.nanoTime();
    try (Fork fork = side.start(id, turn(id), limit)) {
      fork.warmUp(recipe.warmup());
      Measurement measured = new Alone().measure(List.of(fork), any -> recipe.time(0)).get(0);
      fork.finish();
      return new Outcome(side.read(measured), null, secondsSince(start));
    } catch (ForkFailure failure) {
      return new Outcome(null, failure, 0);
    }
  }

  /** The same for both forks, by the mean of their warm-ups. */
  private static Duration time(List<Fork> forks, PairSettings recipe) {
    double nanos =
        forks.stream().flatMap(fork -> fork.warmup().stream()).mapToDouble(Iteration::length).sum();
    return recipe.time(nanos / 1e9 / forks.size());
  }

  /** The same for both sides, and longer where either has a fixture that runs for each. */
  private Duration turn(BenchmarkId id) {
    return base.fixtures(id).contains(Level.Iteration)
            || head.fixtures(id).contains(Level.Iteration)
        ? PairSettings.TURN_WITH_FIXTURE
        : ForkPlan.TURN;
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }
}
