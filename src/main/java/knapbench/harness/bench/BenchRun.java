package knapbench.harness.bench;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import knapbench.BadInputException;
import knapbench.harness.fork.Alone;
import knapbench.harness.fork.Fork;
import knapbench.harness.fork.ForkFailure;
import knapbench.harness.fork.Launcher;
import knapbench.harness.fork.Measurement;
import knapbench.harness.fork.TimeLimit;
import knapbench.harness.fork.Warmup;
import knapbench.harness.jar.Side;
import knapbench.harness.jar.Workspace;
import knapbench.harness.results.Environment;
import knapbench.storage.AtomicFiles;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;

/**
 * One run of a plan. Each fork warms up with the machine to itself and is parked; then those that
 * will be compared take turns. JMH's own writer saves the results after each batch, so whatever
 * ends the run, those are on disk. Not reusable.
 */
public final class BenchRun {
  /** The entries of the record's workload that count the cases and the forks of the plan. */
  static final String PLANNED = "benchmarks";

  static final String PLANNED_FORKS = "forks";

  /** Small families share a batch up to so many forks: longer turns meet more quiet moments. */
  private static final int SHARED_BATCH = 18;

  /** Of so many forks, one may be replaced; and two always. */
  private static final int FORKS_PER_REPLACEMENT = 8;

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
  private final Map<BenchCase, CaseForks> results = new LinkedHashMap<>();
  private final Batch batch;
  private final List<Long> build;
  private final TimeLeft clock;
  private int replacementsLeft;
  private int warmed;

  /**
   * Prepares a run.
   *
   * @param file for the results, which the caller has claimed
   * @param memory the bytes that live forks may hold together
   */
  public BenchRun(BenchPlan plan, Side side, Path file, long memory, Observer observer) {
    batch = new Batch(memory);
    this.plan = plan;
    this.side = side;
    this.file = file;
    this.observer = observer;
    plan.cases().forEach(one -> results.put(one, new CaseForks()));
    build = buildStamp();
    clock = new TimeLeft(plan.expected());
    replacementsLeft = Math.max(2, plan.forks() / FORKS_PER_REPLACEMENT);
  }

  /** What a record's workload must say of the plan, so that an unfinished run can be told. */
  public static Map<String, String> planned(BenchPlan plan) {
    return Map.of(PLANNED, "" + plan.cases().size(), PLANNED_FORKS, "" + plan.forks());
  }

  /**
   * Measures every case.
   *
   * @throws BadInputException at the first fork that fails
   */
  @SuppressWarnings("try")
  public void run(Workspace workspace, Environment environment) {
    try (JmhLock lock = JmhLock.take();
        Launcher launcher = new Launcher(workspace, side)) {
      for (List<List<BenchCase>> group : groups()) {
        for (List<BenchCase> family : group) {
          measure(family, launcher, environment);
        }
        takeTurns(null, environment);
      }
      save(environment);
    } catch (ForkFailure failure) {
      if (finished() > 0) {
        save(environment);
      }
      throw failure.forUser();
    }
  }

  /** The forks measured so far. */
  public int finished() {
    return results.values().stream().mapToInt(CaseForks::count).sum();
  }

  /** The families that share a batch. */
  private List<List<List<BenchCase>>> groups() {
    List<List<List<BenchCase>>> groups = new ArrayList<>();
    for (List<BenchCase> family : plan.families()) {
      int room = SHARED_BATCH - BenchPlan.forks(family);
      groups.stream()
          .filter(group -> group.stream().mapToInt(BenchPlan::forks).sum() <= room)
          .findFirst()
          .ifPresentOrElse(
              group -> group.add(family), () -> groups.add(new ArrayList<>(List.of(family))));
    }
    return groups;
  }

  /**
   * In rounds of one fork a case. What differs between batches, or between forks that run alone,
   * then shows in the spread of each case's forks.
   */
  private void measure(List<BenchCase> family, Launcher launcher, Environment environment)
      throws ForkFailure {
    boolean alone = false;
    int rounds = family.stream().mapToInt(c -> c.timing().forks()).max().orElse(0);
    for (int round = 0; round < rounds; round++) {
      for (BenchCase next : family) {
        if (round >= next.timing().forks()) {
          continue;
        }
        if (!batch.hasRoom()) {
          takeTurns(family.get(0), environment);
        }
        Fork fork;
        try {
          fork = warmFork(next, launcher);
        } catch (ForkFailure failure) {
          fork = retryAlone(failure, next, launcher, environment);
          alone = true;
        }
        warmed++;
        clock.done(
            next.timing().expected(next.fork().iteration()).minus(next.timing().measurement()));
        if (!alone && fork.canTakeTurns()) {
          batch.add(fork, next);
        } else {
          measureAlone(fork, next, environment);
        }
      }
    }
  }

  /** A fork may fail only because a parked one holds its port or its lock. */
  private Fork retryAlone(
      ForkFailure failure, BenchCase of, Launcher launcher, Environment environment)
      throws ForkFailure {
    failure.fork().close();
    if (batch.isEmpty()) {
      throw failure;
    }
    takeTurns(null, environment);
    Fork fork = warmFork(of, launcher);
    observer.remark(of, "does not run beside other forks, so it and its rivals are measured alone");
    return fork;
  }

  private Fork warmFork(BenchCase of, Launcher launcher) throws ForkFailure {
    Warmup rule = Warmup.of(of.timing().warmup(), plan.rules().allocating(of.id()));
    for (boolean isReplacement = false; ; isReplacement = true) {
      observer.warming(warmed, of, clock.left(Duration.ZERO));
      Fork fork = launcher.start(of.fork(), TimeLimit.NONE);
      if (!batch.isEmpty()) {
        fork.besideOthers();
      }
      fork.warmUp(rule);
      if (!buildStamp().equals(build)) {
        throw new BadInputException("the jar was rebuilt during the run, so it stops here");
      }
      // Only once, so that a case which never settles leaves replacements for later ones.
      if (!rule.failed(fork.warmup()) || isReplacement || replacementsLeft == 0) {
        return fork;
      }
      replacementsLeft--;
      observer.remark(of, "still allocated after its warm-up, so a new fork takes its place");
      fork.close();
    }
  }

  private void measureAlone(Fork fork, BenchCase of, Environment environment) throws ForkFailure {
    MachineWatch machine = new MachineWatch();
    Measurement measured =
        new Alone().measure(List.of(fork), any -> of.timing().measurement()).get(0);
    add(of, new MeasuredFork(measured, 0, machine.reading()));
    fork.finish();
    save(environment);
  }

  private void takeTurns(@Nullable BenchCase reference, Environment environment)
      throws ForkFailure {
    if (!batch.isEmpty()) {
      Duration all = batch.time();
      batch.measure(
          reference,
          share ->
              observer.takingTurns(
                  warmed, clock.left(Duration.ofNanos((long) (share * (double) all.toNanos())))),
          this::add);
      save(environment);
    }
  }

  private void add(BenchCase of, MeasuredFork fork) {
    Objects.requireNonNull(results.get(of)).add(fork);
    clock.done(of.timing().measurement());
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
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    try (PrintStream out = new PrintStream(json, false, StandardCharsets.UTF_8)) {
      ResultFormatFactory.getInstance(ResultFormatType.JSON, out)
          .writeOut(
              results.values().stream().filter(c -> c.count() > 0).map(CaseForks::result).toList());
    }
    environment.writeBeside(file);
    AtomicFiles.replace(file, json.toByteArray());
  }
}
