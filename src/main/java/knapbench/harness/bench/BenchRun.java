package knapbench.harness.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import knapbench.BadInputException;
import knapbench.harness.Tuning;
import knapbench.harness.fork.ForkFailure;
import knapbench.harness.fork.Forks;
import knapbench.harness.fork.TimeLimit;
import knapbench.harness.jar.Side;
import knapbench.harness.jar.Workspace;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.Environment;
import knapbench.harness.results.JmhResult;
import knapbench.harness.results.Obstacle;
import knapbench.harness.round.ForkRound;
import knapbench.harness.round.JmhLock;
import knapbench.storage.AtomicFiles;
import knapbench.storage.Secrets;
import org.openjdk.jmh.results.RunResult;

/**
 * One run of a plan, in rounds of one fresh fork for each case. The results are saved after each
 * round, so whatever ends the run, those are on disk. Not reusable.
 */
public final class BenchRun {
  /** The entries of the record's workload that count the cases and the forks of the plan. */
  static final String PLANNED = "benchmarks";

  static final String PLANNED_FORKS = "forks";

  /** Hears of the run's progress. */
  public interface Observer {
    /** So many forks are warm, and one of this case is starting. */
    void warming(int forks, BenchCase current, Duration left);

    /** So many forks are warm, and some of them are taking turns. */
    void takingTurns(int forks, Duration left);

    /** Something out of the ordinary is being done with a case. */
    void remark(BenchCase current, String what);
  }

  private final BenchPlan plan;
  private final Side side;
  private final Path file;
  private final Observer observer;
  private final Map<BenchmarkId, CaseForks> results = new LinkedHashMap<>();
  private final long memory;
  private final List<Long> build;
  private final TimeLeft clock;

  /**
   * Prepares a run.
   *
   * @param file for the results, which the caller has claimed
   * @param memory the bytes that live forks may hold together
   */
  public BenchRun(BenchPlan plan, Side side, Path file, long memory, Observer observer) {
    this.memory = memory;
    this.plan = plan;
    this.side = side;
    this.file = file;
    this.observer = observer;
    plan.cases().forEach(one -> results.put(one.id(), new CaseForks(one)));
    build = buildStamp();
    clock = new TimeLeft(plan.expected());
  }

  /** What a record's workload must say of the plan, so that an unfinished run can be told. */
  public static Map<String, String> planned(BenchPlan plan) {
    return Map.of(PLANNED, "" + plan.cases().size(), PLANNED_FORKS, "" + plan.forks());
  }

  /**
   * Measures every case. One that fails or hangs is given up, and {@link #record} names it.
   *
   * @throws BadInputException if all fail, or the run is interrupted or cannot be saved
   */
  @SuppressWarnings("try")
  public void run(Workspace workspace, Environment environment) {
    try (JmhLock lock = JmhLock.take();
        Forks forks = new Forks(workspace, side)) {
      for (List<List<CaseForks>> group : groups()) {
        for (List<CaseForks> next = next(group); !next.isEmpty(); next = next(group)) {
          try {
            measure(next, forks, workspace);
          } finally {
            group.forEach(this::review);
            if (finished() > 0) {
              save(environment);
            }
          }
        }
      }
    }
    if (finished() == 0) {
      results.values().stream()
          .flatMap(one -> one.failure().stream())
          .findFirst()
          .ifPresent(
              failure -> {
                throw failure.forUser();
              });
      save(environment);
    }
  }

  /** A record of the run's start, with what has failed since. */
  public Environment record(Environment start) {
    return Failed.noted(start, results.values());
  }

  /** The forks measured so far. */
  public int finished() {
    return results.values().stream().mapToInt(CaseForks::rounds).sum();
  }

  /** What has been measured so far. */
  public List<JmhResult> results() {
    return RunResults.figures(runs());
  }

  /** The families that share their rounds. */
  private List<List<List<CaseForks>>> groups() {
    List<List<List<CaseForks>>> groups = new ArrayList<>();
    for (List<BenchCase> cases : plan.families()) {
      List<CaseForks> family = cases.stream().map(one -> forksOf(one.id())).toList();
      groups.stream()
          .filter(
              group ->
                  group.stream().mapToInt(List::size).sum() + family.size() <= Tuning.SHARED_ROUND)
          .findFirst()
          .ifPresentOrElse(
              group -> group.add(family), () -> groups.add(new ArrayList<>(List.of(family))));
    }
    return groups;
  }

  /** The cases of the next round. Those that run as written go first, while no fork is parked. */
  private static List<CaseForks> next(List<List<CaseForks>> group) {
    List<CaseForks> open =
        group.stream().flatMap(List::stream).filter(one -> !one.isComplete()).toList();
    int round = open.stream().mapToInt(CaseForks::rounds).min().orElse(0);
    List<CaseForks> next =
        new ArrayList<>(open.stream().filter(one -> one.rounds() == round).toList());
    if (round % 2 == 1) {
      Collections.reverse(next);
    }
    next.sort(Comparator.comparing(one -> one.obstacle().isEmpty()));
    return next;
  }

  /** A failure cuts the round short, and the cases that are left make the next. */
  private void measure(List<CaseForks> cases, Forks forks, Workspace workspace) {
    Map<CaseForks, ForkRound.Member> members = new LinkedHashMap<>();
    DoubleConsumer turns =
        share -> observer.takingTurns(finished() + members.size(), left(members.keySet(), share));
    try (ForkRound round = new ForkRound(memory, turns)) {

      try {
        for (CaseForks next : cases) {
          observer.warming(
              finished() + members.size(), next.benchCase(), left(members.keySet(), 0));
          members.put(next, round.add(forks, next.plan(), next.role(), TimeLimit.of(next.plan())));
          if (!buildStamp().equals(build)) {
            members.clear();
            throw new BadInputException("the jar was rebuilt during the run, so it stops here");
          }
        }
      } catch (ForkFailure failure) {
        blame(failure, round, workspace);
      }
      try {
        round.finish();
      } catch (ForkFailure failure) {
        blame(failure, round, workspace);
      }
    } finally {
      members.forEach(CaseForks::add);
    }
  }

  /** A fork that failed in turns or beside others is tried as written before it is blamed. */
  private void blame(ForkFailure failure, ForkRound round, Workspace workspace) {
    if (workspace.isInterrupted()) {
      throw failure.forUser();
    }
    CaseForks failed = forksOf(failure.fork().plan().id());
    if (round.departedFromWritten() && failed.obstacle().isEmpty()) {
      failed.ruleOutTurns(Obstacle.FAILS_IN_TURNS);
    } else {
      failed.fail(failure);
      observer.remark(
          failed.benchCase(), "failed: " + Secrets.masked(String.valueOf(failure.getMessage())));
    }
  }

  /** Forks of a round are compared, so where one case must start again, its rivals do too. */
  private void review(List<CaseForks> family) {
    if (family.stream().allMatch(CaseForks::isComplete)) {
      family.forEach(one -> one.checkShortening(family));
    }
    List<CaseForks> discredited = family.stream().filter(CaseForks::hasDiscredited).toList();
    for (CaseForks one : discredited) {
      observer.remark(
          one.benchCase(),
          "is measured again, because "
              + one.obstacle()
                  .map(Obstacle::reason)
                  .orElse("our shorter run did not give what its author's gave"));
    }
    if (!discredited.isEmpty()) {
      family.forEach(CaseForks::keepControl);
    }
  }

  /** The time left, if the forks of these cases are warm, and this share of their turns is done. */
  private Duration left(Set<CaseForks> warm, double share) {
    Duration done = Duration.ZERO;
    for (CaseForks one : results.values()) {
      done =
          done.plus(
              one.failure().isPresent()
                  ? one.benchCase().expected()
                  : one.benchCase().expected(one.rounds() + (warm.contains(one) ? 1 : 0)));
      if (warm.contains(one) && one.obstacle().isEmpty()) {
        done = done.minusMillis((long) ((1 - share) * one.plan().iterations().time().toMillis()));
      }
    }
    return clock.left(done);
  }

  private CaseForks forksOf(BenchmarkId id) {
    return Objects.requireNonNull(results.get(id));
  }

  private List<RunResult> runs() {
    return results.values().stream().filter(one -> one.rounds() > 0).map(RunResults::of).toList();
  }

  /** A value that changes when the code is rebuilt. */
  private List<Long> buildStamp() {
    return side.classPath().stream()
        .map(entry -> Files.isDirectory(entry) ? entry.resolve("META-INF/BenchmarkList") : entry)
        .map(Path::toFile)
        .flatMap(file -> Stream.of(file.lastModified(), file.length()))
        .toList();
  }

  private void save(Environment environment) {
    record(environment).writeBeside(file);
    AtomicFiles.replace(file, RunResults.json(runs()));
  }
}
