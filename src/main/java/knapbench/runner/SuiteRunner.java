package knapbench.runner;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import knapbench.BadInputException;
import knapbench.benchmark.AbstractBenchmark;
import knapbench.benchmark.suite.Timing;
import knapbench.compute.ComputePath;
import knapbench.harness.jar.Logs;
import knapbench.harness.results.Environment;
import knapbench.storage.AtomicFiles;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;

/**
 * One run of a plan, in rounds of one fork a case, so that a slow minute of the machine touches all
 * cases alike. JMH's own writer saves the results after each fork, so whatever ends the run, those
 * are on disk. Not reusable.
 */
public final class SuiteRunner {
  /** The entries of the record's workload that count the cases and the forks of the plan. */
  static final String PLANNED = "benchmarks";

  static final String PLANNED_FORKS = "forks";

  /** Hears of the run's progress, on any thread. */
  public interface Observer {
    /** So many forks are done, and this case is being measured in a round, counted from 1. */
    void progressed(int forks, BenchCase current, int round, Duration left);

    /** A fork of this case is measured again, because it did what the fault says. */
    void replacing(BenchCase current, String fault);
  }

  private final BenchPlan plan;
  private final Path file;
  private final Observer observer;
  private final List<CaseForks> cases;
  private final List<Long> build = ThisJvm.buildStamp();
  private final long started = System.nanoTime();
  private Duration expectedSoFar = Duration.ZERO;

  /** Prepares a run whose results go to a file that {@code StoredRun.claim} has passed. */
  public SuiteRunner(BenchPlan plan, Path file, Observer observer) {
    this.plan = plan;
    this.file = file;
    this.observer = observer;
    cases = plan.cases().stream().map(CaseForks::new).toList();
  }

  /**
   * Measures every case.
   *
   * @param workload what was asked for, for the record
   * @throws BadInputException at the first fork that fails
   */
  public void run(Map<String, String> workload) {
    Environment environment = environment(workload);
    Replacements replacements = new Replacements(plan.forks());
    List<Replacements.Fork> measured = new ArrayList<>();
    for (int round = 0; round < plan.rounds(); round++) {
      for (CaseForks next : cases) {
        Timing timing = next.measured().timing();
        if (round < timing.forks()) {
          next.put(round, measure(next.measured(), round));
          expectedSoFar = expectedSoFar.plus(timing.expected().dividedBy(timing.forks()));
          save(environment);
          Replacements.Fork fork = replaceable(next, round, environment);
          measured.add(fork);
          replacements.replaceIfFaulty(fork);
        }
      }
    }
    // Only beside the later forks does it show that an early one stayed slow.
    replacements.replaceAllFaulty(measured);
    save(environment);
  }

  /** The forks measured and saved so far. */
  public int finished() {
    return cases.stream().mapToInt(CaseForks::count).sum();
  }

  private Replacements.Fork replaceable(CaseForks forks, int round, Environment environment) {
    return new Replacements.Fork() {
      @Override
      public Optional<String> fault() {
        return forks.fault(round);
      }

      @Override
      public void replace(String fault) {
        observer.replacing(forks.measured(), fault);
        forks.put(round, measure(forks.measured(), round));
        save(environment);
      }
    };
  }

  private BenchmarkResult measure(BenchCase current, int round) {
    Runnable tell = () -> observer.progressed(finished(), current, round + 1, timeLeft());
    tell.run();
    RunResult result = fork(current, new JmhListener(tell));
    if (!ThisJvm.buildStamp().equals(build)) {
      throw new BadInputException("the jar was rebuilt during the run, so it stops here");
    }
    return result.getBenchmarkResults().iterator().next();
  }

  private static RunResult fork(BenchCase current, JmhListener listener) {
    try {
      return new Runner(current.options(), listener).runSingle();
    } catch (RunnerException e) {
      if (String.valueOf(e.getMessage()).contains("Another JMH instance")) {
        throw new BadInputException(
            "another JMH run is using this machine and would spoil the timings; wait for it, or"
                + " set JAVA_OPTS=-Djmh.ignoreLock=true",
            e);
      }
      throw Logs.failure(current.id(), listener.log() + "\n" + e.getMessage());
    }
  }

  /** The nominal time left, at the pace so far. A head start keeps the first fork from ruling. */
  private Duration timeLeft() {
    double headStart = 20e9;
    double pace = (System.nanoTime() - started + headStart) / (expectedSoFar.toNanos() + headStart);
    return Duration.ofNanos((long) (pace * plan.expected().minus(expectedSoFar).toNanos()));
  }

  private Environment environment(Map<String, String> workload) {
    Map<String, String> described = new HashMap<>(workload);
    described.put(PLANNED, "" + plan.cases().size());
    described.put(PLANNED_FORKS, "" + plan.forks());
    return Environment.capture(
        ThisJvm.codeFolder(),
        Stream.concat(AbstractBenchmark.JVM_FLAGS.stream(), ThisJvm.userFlags().stream()).toList(),
        workload.getOrDefault("path", ComputePath.best().toString()).equals("scalar")
            ? "scalar"
            : "vector",
        described);
  }

  private void save(Environment environment) {
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    try (PrintStream out = new PrintStream(json, false, StandardCharsets.UTF_8)) {
      ResultFormatFactory.getInstance(ResultFormatType.JSON, out)
          .writeOut(cases.stream().filter(c -> c.count() > 0).map(CaseForks::result).toList());
    }
    environment.writeBeside(file);
    AtomicFiles.replace(file, json.toByteArray());
  }
}
