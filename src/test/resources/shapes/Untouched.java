package shapes;

import org.openjdk.jmh.annotations.*;

/** Each throws if the harness has changed what it sees. */
@State(Scope.Thread)
public class Untouched {
  final int expected = Integer.getInteger("processors", Runtime.getRuntime().availableProcessors());

  @Benchmark
  public void processors() {
    if (Runtime.getRuntime().availableProcessors() != expected) throw new IllegalStateException("pinned");
  }

  @Benchmark @BenchmarkMode(Mode.SingleShotTime) public int once() { return expected; }

  /** The first string concatenation of a JVM loads dozens of classes, and a later one few. */
  @Benchmark @BenchmarkMode(Mode.SingleShotTime)
  public String cold() {
    var classes = java.lang.management.ManagementFactory.getClassLoadingMXBean();
    long before = classes.getTotalLoadedClassCount();
    String text = Thread.currentThread().getName() + " " + Thread.currentThread().getName();
    // The fork that only counts bytes is warm, and its time is not used.
    boolean isTimed = !Boolean.getBoolean("knapbench.harness.fork.agent.Pacer.countCold");
    if (isTimed && classes.getTotalLoadedClassCount() - before < 5) throw new IllegalStateException("warm");
    return text;
  }
}
