package knapbench.harness.gate.fork;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import knapbench.BadInputException;
import knapbench.harness.fork.ForkFailure;
import knapbench.harness.fork.ForkPlan;
import knapbench.harness.fork.Forks;
import knapbench.harness.fork.Measurement;
import knapbench.harness.fork.TimeLimit;
import knapbench.harness.fork.Timing;
import knapbench.harness.gate.verdict.Crash;
import knapbench.harness.gate.verdict.ForkResult;
import knapbench.harness.gate.verdict.Pair;
import knapbench.harness.gate.verdict.PairSettings;
import knapbench.harness.gate.verdict.Pairing;
import knapbench.harness.gate.verdict.Series;
import knapbench.harness.gate.verdict.Stage;
import knapbench.harness.jar.CodeComparison;
import knapbench.harness.jar.Sides;
import knapbench.harness.jar.Workspace;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.Conditions;
import knapbench.harness.results.Obstacle;
import knapbench.harness.round.ForkRound;
import knapbench.harness.round.Memory;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Level;

/** Measures pairs of forks from two JMH jars. Lists of two hold the base first. */
final class LivePairs implements PairSource, AutoCloseable {
  private final Workspace workspace;
  private final Sides sides;
  private final List<Forks> forks;
  private final Timing timing;
  private final ForkPlan.Conduct conduct;
  private final CodeComparison code;
  private final Map<BenchmarkId, EarnedShortCuts> earned = new HashMap<>();
  private final long memory = Memory.free() / 2;

  LivePairs(Workspace workspace, Sides sides, Timing timing, ForkPlan.Conduct conduct) {
    this.workspace = workspace;
    this.sides = sides;
    this.timing = timing;
    this.conduct = conduct;
    forks = List.of(new Forks(workspace, sides.base()), new Forks(workspace, sides.head()));
    code = workspace.attempt(() -> new CodeComparison(sides));
  }

  @Override
  public Pair measure(Series series, Stage wanted, TimeLimit limit) throws Crash {
    BenchmarkId id = series.id();
    PairRun run = new PairRun(forks, memory, limit);
    forks.forEach(side -> side.logClasses(series.mayBeIdentical()));
    List<ForkPlan> written = plans(id, Stage.CONTROL);
    Obstacle obstacle =
        series.obstacle().or(written.get(0)::obstacle).or(written.get(1)::obstacle).orElse(null);
    Stage stage = obstacle == null ? earned(id).available(wanted) : wanted;
    while (true) {
      List<ForkPlan> plans = plans(id, stage);
      boolean isWritten = plans.equals(written);
      stage = stage == Stage.BRIEF && isWritten ? Stage.CONTROL : stage;
      try {
        return pair(
            run.measure(plans, stage, obstacle == null, series.pairs().size()),
            stage,
            obstacle,
            run);
      } catch (ForkFailure failure) {
        // The short cuts are given up one by one. Only a failure as written is the benchmark's.
        if (stage == Stage.SCREENING) {
          earned(id).giveUpFlags();
          stage = Stage.CONFIRMATION;
        } else if (run.departedFromWritten()) {
          obstacle = Obstacle.FAILS_IN_TURNS;
          stage = stage == Stage.CONFIRMATION ? Stage.REPEAT : stage;
        } else if (!isWritten && failure.kind() == ForkFailure.Kind.CRASH) {
          stage = Stage.CONTROL;
        } else {
          throw run.crash(failure, plans);
        }
      }
    }
  }

  @Override
  public double tryHead(BenchmarkId id, TimeLimit limit) throws Crash {
    ForkPlan written = plan(1, id);
    // A fixture may hold an input for each of its author's iterations, and no more.
    ForkPlan plan = written.fixtures().contains(Level.Iteration) ? written : written.shortened();
    return new PairRun(forks, memory, limit).tryHead(plan);
  }

  @Override
  public double seconds(Series series, Stage stage) {
    BenchmarkId id = series.id();
    double total = 0;
    for (int side = 0; side < forks.size(); side++) {
      if (side == 0 ? series.inBase() : series.inHead()) {
        ForkPlan plan = earned(id).plan(plan(side, id), side, stage);

        boolean isTwice =
            plan.obstacle().or(series::obstacle).isEmpty()
                && (stage == Stage.BRIEF || stage == Stage.CONTROL);
        total +=
            (double)
                plan.iterations()
                    .total()
                    .plus(isTwice ? plan.controlTurns() : Duration.ZERO)
                    .toMillis();
      }
    }
    return total / 1000;
  }

  @Override
  public void close() {
    forks.forEach(Forks::close);
    workspace.attempt(
        () -> {
          code.close();
          return code;
        });
  }

  private Pair pair(
      List<ForkRound.Member> both, Stage stage, @Nullable Obstacle known, PairRun run) {
    BenchmarkId id = measured(both.get(0), true).plan().id();
    Obstacle obstacle = known != null ? known : earned(id).add(both, stage).orElse(null);
    // Turns that a later check has ruled out are stored all the same, and do not count.
    boolean asWritten =
        obstacle != null && both.stream().allMatch(fork -> fork.asWritten().isPresent());
    ForkResult base = ForkResults.of(measured(both.get(0), asWritten));
    ForkResult head = ForkResults.of(measured(both.get(1), asWritten));
    Map<String, String> loaded = new HashMap<>();
    both.forEach(fork -> loaded.putAll(fork.loadedClasses()));
    Optional<String> foreign = workspace.attempt(() -> code.whyNotComparable(loaded));
    if (foreign.isPresent()) {
      throw new BadInputException(foreign.get());
    }
    Conditions.requireComparable(conditions(both.get(0)), conditions(both.get(1)), "the sides");
    // A run that is cut short may not have come to a class that its author's would load.
    boolean identical =
        sides.base().settingsThatDiffer(sides.head()).isEmpty()
            && plan(0, id).entry().toLine().equals(plan(1, id).entry().toLine())
            && Objects.equals(base.jvm(), head.jvm())
            && workspace.attempt(
                () ->
                    code.isSame(loaded) && !(stage == Stage.BRIEF && code.refersToChange(loaded)));
    PairSettings recipe =
        new PairSettings(asWritten ? Pairing.ALONE : Pairing.INTERLEAVED, stage, obstacle);
    return new Pair(recipe, run.seconds(), base, head, null, identical, false);
  }

  private static Measurement measured(ForkRound.Member fork, boolean asWritten) {
    return (asWritten ? fork.asWritten().or(fork::inTurns) : fork.inTurns())
        .orElseThrow()
        .measurement();
  }

  /** A gate's sides may differ in their code, JDK and flags, since those are what it compares. */
  private static Conditions conditions(ForkRound.Member fork) {
    return Conditions.NONE.with(Conditions.Aspect.JMH, measured(fork, true).jvm().jmhVersion());
  }

  private List<ForkPlan> plans(BenchmarkId id, Stage stage) {
    return IntStream.range(0, forks.size())
        .mapToObj(side -> earned(id).plan(plan(side, id), side, stage))
        .toList();
  }

  private ForkPlan plan(int side, BenchmarkId id) {
    return forks.get(side).plan(id, timing).with(conduct);
  }

  private EarnedShortCuts earned(BenchmarkId id) {
    return earned.computeIfAbsent(id, any -> new EarnedShortCuts());
  }
}
