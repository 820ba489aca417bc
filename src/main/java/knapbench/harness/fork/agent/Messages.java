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

  /** What the names of JMH's threads hold, after the name of the benchmark. */
  public static final String WORKER = "-jmh-worker";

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
   * @param unit of the times in the fork's scores
   */
  public record Hello(
      long pid,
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
   * @param ops all operations, those that JMH makes while its threads start and stop included
   * @param score JMH's, in the mode's own unit
   * @param secondary a group's members and the benchmark's own counters
   * @param histogram in sample mode, how often each time was seen
   * @param usage only the time for a single shot, since counting would warm the JVM up
   */
  public record Report(
      long ops,
      double score,
      Map<String, Score> secondary,
      Map<Double, Long> histogram,
      Usage usage)
      implements Serializable {}

  /** A secondary result. */
  public record Score(double value, String unit, boolean ofMember) implements Serializable {}

  /**
   * What a JVM used during an iteration, its fixtures included. Times are in nanoseconds.
   *
   * @param startMillis by the system's clock
   * @param bytes allocated by all threads but the one on which JMH does its own work
   * @param workerTime processor time of JMH's threads; {@code helperTime} is that of all other Java
   *     threads, and {@code processTime} that of the whole JVM
   * @param compileTime of the compilations that ended in the iteration
   * @param heapGrowth in bytes that the JVM has committed
   */
  public record Usage(
      long startMillis,
      long time,
      long bytes,
      long workerTime,
      long helperTime,
      long processTime,
      long compileTime,
      long threadsStarted,
      long collections,
      long collectionTime,
      long heapGrowth)
      implements Serializable {
    static Usage ofTime(long startMillis, long time) {
      return new Usage(startMillis, time, 0, 0, 0, 0, 0, 0, 0, 0, 0);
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
