package knapbench.harness.fork.agent;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * Everything that the driver and its JVMs say to each other.
 *
 * <p>The driver writes a {@link Request} to a launcher's standard input. The fork that this starts
 * connects to the driver and sends a {@link Hello}. After each iteration it sends a {@link Report}
 * and sleeps until a {@link Command} comes. A benchmark that throws sends {@link Failed} instead.
 * Single shots get no commands, and send everything after the last one.
 */
public final class Messages {
  /** In a request's folder: JMH's output, and one of two files once JMH has finished. */
  public static final String LOG = "log";

  public static final String SUCCEEDED = "succeeded";
  public static final String FAILED = "failed";

  /** The system property that has a fork count in its first single shot too. */
  public static final String COUNT_COLD = Pacer.class.getName().concat(".countCold");

  /**
   * One fork. A command line would split the parameters' values at their commas, and lose what the
   * locale cannot spell.
   *
   * @param options JMH's
   * @param jvmArgs those of {@code @Fork}; JMH would otherwise pass on the launcher's own
   * @param lastJvmArgs the flags that follow them
   */
  public record Request(
      String folder,
      List<String> options,
      List<String> jvmArgs,
      List<String> lastJvmArgs,
      Map<String, String> params)
      implements Serializable {}

  /**
   * The JVM of a fork, as JMH describes it.
   *
   * @param task Linux's number for the thread on which JMH does its own work; empty elsewhere
   * @param earlierTasks those of all threads that ran before the benchmark did
   * @param allJvmArgs also those from the environment
   * @param unit of the times in the fork's scores
   */
  public record Hello(
      long pid,
      String task,
      List<String> earlierTasks,
      List<String> allJvmArgs,
      String jvm,
      List<String> jvmArgs,
      String jdkVersion,
      String vmName,
      String vmVersion,
      String jmhVersion,
      TimeUnit unit)
      implements Serializable {}

  /**
   * One iteration.
   *
   * @param ops those that JMH timed
   * @param allOps also those that it makes while its threads start and stop
   * @param score JMH's, in the mode's own unit
   * @param secondary a group's members and the benchmark's own counters
   * @param histogram in sample mode, how often each time was seen
   * @param usage only the time for a cold single shot, since counting would warm the JVM up
   */
  public record Report(
      long ops,
      long allOps,
      double score,
      Map<String, Score> secondary,
      Map<Double, Long> histogram,
      Usage usage)
      implements Serializable {}

  /** A secondary result. */
  public record Score(double value, String unit, boolean ofMember) implements Serializable {}

  /**
   * What JMH's threads together did in the timed loop. Times are in nanoseconds.
   *
   * @param tasks Linux's numbers for them; none if nothing was counted
   * @param waits how often they slept, parked, waited or met a held monitor
   */
  public record Loop(List<String> tasks, long bytes, long time, long processorTime, long waits)
      implements Serializable {}

  /**
   * What a JVM used during an iteration, its fixtures included. Times are in nanoseconds.
   *
   * @param startMillis by the system's clock
   * @param helperBytes allocated by threads that are not JMH's
   * @param workerTime processor time of JMH's threads; {@code helperTime} is that of all other Java
   *     threads, and {@code processTime} that of the whole JVM
   * @param compileTime of the compilations that ended in the iteration
   * @param heap the bytes that the JVM has committed at the end, of which {@code heapGrowth} are
   *     new and {@code heapUsed} hold objects
   */
  public record Usage(
      long startMillis,
      long time,
      Loop loop,
      long helperBytes,
      long workerTime,
      long helperTime,
      long processTime,
      long compileTime,
      long threadsStarted,
      long collections,
      long collectionTime,
      long heap,
      long heapGrowth,
      long heapUsed)
      implements Serializable {
    static Usage ofTime(long startMillis, long time) {
      Loop uncounted = new Loop(new ArrayList<>(), 0, 0, 0, 0);
      return new Usage(startMillis, time, uncounted, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
    }
  }

  /** The benchmark has thrown; JMH's output says what. */
  public record Failed() implements Serializable {}

  /** What the next iteration is to JMH. */
  public enum Step {
    WARMUP,
    MEASUREMENT,
    /** It ends with the trial's tear-down. */
    LAST
  }

  /** The next iteration. */
  @SuppressWarnings("EnumOrdinal") // Both ends load this very class.
  public record Command(Step step, long nanos) {
    /** Sends it as plain numbers, so that a fork spends little on it. */
    public void write(DataOutputStream out) throws IOException {
      out.writeByte(step.ordinal());
      out.writeLong(nanos);
      out.flush();
    }

    static Command read(DataInputStream in) throws IOException {
      return new Command(Step.values()[in.readByte()], in.readLong());
    }
  }

  private Messages() {}

  /** Always IPv4, because the driver and a fork may prefer different protocols. */
  public static InetAddress loopback() throws IOException {
    return InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
  }

  /** Sends any message but a command. */
  public static void write(ObjectOutputStream out, Serializable message) throws IOException {
    out.reset();
    out.writeObject(message);
    out.flush();
  }

  /** A reader that builds only these messages and the JDK's collections. */
  public static ObjectInputStream reader(InputStream in) throws IOException {
    ObjectInputStream reader = new ObjectInputStream(in);
    reader.setObjectInputFilter(
        ObjectInputFilter.Config.createFilter(
            Messages.class.getName()
                + "$*;java.lang.*;java.util.*;java.util.concurrent.TimeUnit;!*"));
    return reader;
  }
}
