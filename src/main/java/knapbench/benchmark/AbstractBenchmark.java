package knapbench.benchmark;

import java.lang.reflect.Field;
import java.util.List;
import java.util.concurrent.TimeUnit;
import knapbench.Names;
import knapbench.compute.ComputePath;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.BenchmarkParams;

/**
 * What every benchmark inherits: the JMH settings, and a cycle through several seeded inputs so
 * that the branch predictor cannot learn one. Each thread has a state of its own.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(
    value = 3,
    jvmArgsPrepend = {
      AbstractBenchmark.VECTORS,
      AbstractBenchmark.TRAP_LIMIT,
      AbstractBenchmark.ALWAYS_PROFILE
    })
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 400, timeUnit = TimeUnit.MILLISECONDS)
public abstract class AbstractBenchmark {
  static final String VECTORS = "--add-modules=jdk.incubator.vector";

  /** At the default of 100, C2 of JDK 17 boxes a kernel's vectors for good in some JVMs. */
  static final String TRAP_LIMIT = "-XX:PerMethodTrapLimit=100000";

  /** Or a long compiler queue leaves a kernel without a type profile, and C2 boxes its vectors. */
  static final String ALWAYS_PROFILE = "-XX:Tier3DelayOn=100000";

  /**
   * For whole runs, which allocate only until they are compiled. In the usual young generation that
   * garbage would touch 300 MB of new memory, which slows the warm-up and stays with a parked fork.
   */
  static final String SMALL_EDEN = "-Xmn24m";

  /**
   * For whole runs, whose warm-up is some seconds of compiling. Below four cores the JVM has one C2
   * thread, and three shorten the warm-up by a quarter.
   */
  static final String COMPILERS = "-XX:CICompilerCount=4";

  /** The flags that every fork starts with; the scripts read the same from {@code jvm.args}. */
  public static final List<String> JVM_FLAGS = List.of(VECTORS, TRAP_LIMIT, ALWAYS_PROFILE);

  /** The length of the cycle, a power of two. */
  public static final int INPUTS = 8;

  private int invocations;

  /** For JMH's generated subclasses. */
  protected AbstractBenchmark() {}

  /** The number of the next input or seed, from 0 to {@link #INPUTS} - 1. */
  protected final int nextInput() {
    return invocations++ & (INPUTS - 1);
  }

  /** The path that a {@code path} parameter names, even where another would be faster. */
  protected static ComputePath computePath(String param) {
    return Names.parse(ComputePath.class, "path", param);
  }

  /**
   * Tells JMH how many operations one invocation makes; call it from a trial's set-up.
   *
   * <p>{@code @OperationsPerInvocation} takes only a constant, but here the count follows from the
   * parameters. JMH reads it from this field whenever it scores an iteration, so scores are right
   * under any launcher, JMH's own included.
   */
  protected static void countOperations(BenchmarkParams params, long operations) {
    try {
      Field field =
          Class.forName(BenchmarkParams.class.getName() + "L2")
              .getDeclaredField("opsPerInvocation");
      field.setAccessible(true);
      field.setInt(params, Math.toIntExact(operations));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("this JMH keeps its operation count elsewhere", e);
    }
  }
}
