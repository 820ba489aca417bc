package knapbench.gate;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.ScalarResult;
import org.openjdk.jmh.runner.IterationType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/**
 * The gate's end inside a fork: a JMH profiler that holds each measured iteration until the gate
 * lets it go, and then reports what the threads used. It runs between iterations, never in one.
 *
 * <p>This one class file is copied beside the jar under test, so it may use only the JDK and the
 * parts of JMH that every version has, and may have no nested class.
 *
 * <p>It sends its thread's number. Then for each iteration it sends a byte and waits for one, and
 * afterwards sends the four numbers that {@link RunningFork} reads and spins until another byte
 * comes.
 */
public final class Pacer implements InternalProfiler {
  static final String WORKER = "-jmh-worker";

  private final int port;
  private @Nullable SocketChannel gate;
  private Map<Long, long[]> usedBefore = Map.of();

  /** For JMH, which also makes one in the launching JVM; that one never connects. */
  public Pacer(String port) {
    this.port = Integer.parseInt(port);
  }

  /**
   * Runs JMH with its usual options, and after {@code --} the names and values of parameters. JMH's
   * own {@code -p} would split a value at its commas.
   */
  public static void main(String[] args) throws CommandLineOptionException, RunnerException {
    List<String> words = List.of(args);
    int split = words.indexOf("--");
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .parent(new CommandLineOptions(words.subList(0, split).toArray(new String[0])));
    for (int i = split + 1; i < args.length; i += 2) {
      options = options.param(args[i], args[i + 1]);
    }
    new Runner(options.build()).run();
  }

  @Override
  public String getDescription() {
    return "Keeps a fork in step with the gate";
  }

  @Override
  public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
    if (iteration.getType() != IterationType.MEASUREMENT) {
      return;
    }
    usedBefore = used();
    try {
      link().write(ByteBuffer.allocate(1));
      awaitByte();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Collection<ScalarResult> afterIteration(
      BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
    if (iteration.getType() != IterationType.MEASUREMENT) {
      return List.of();
    }
    long[] total = new long[3];
    used()
        .forEach(
            (thread, now) -> {
              long[] before = usedBefore.getOrDefault(thread, new long[total.length]);
              for (int i = 0; i < total.length; i++) {
                total[i] += Math.max(0, now[i] - before[i]);
              }
            });
    try {
      send(result.getMetadata().getAllOps(), total[0], total[1], total[2]);
      // Were this fork to rest, the other would finish its last invocation at twice the speed.
      link().configureBlocking(false);
      awaitByte();
      link().configureBlocking(true);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return List.of();
  }

  /** Always IPv4, because the gate and a fork may prefer different protocols. */
  static InetAddress loopback() throws IOException {
    return InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
  }

  private SocketChannel link() throws IOException {
    SocketChannel channel = gate;
    if (channel == null) {
      channel = SocketChannel.open(new InetSocketAddress(loopback(), port));
      gate = channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
      send(ownThread());
    }
    return channel;
  }

  private void send(long... numbers) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(numbers.length * Long.BYTES);
    bytes.asLongBuffer().put(numbers);
    link().write(bytes);
  }

  /** Sleeps or spins, as the channel blocks or not. */
  private void awaitByte() throws IOException {
    ByteBuffer one = ByteBuffer.allocate(1);
    while (one.hasRemaining()) {
      if (link().read(one) < 0) {
        throw new IOException("the gate has gone");
      }
    }
  }

  /** Linux's number for the calling thread, or 0 on another system. */
  private static long ownThread() {
    try {
      return Long.parseLong(Path.of("/proc/thread-self").toRealPath().toFile().getName());
    } catch (IOException notLinux) {
      return 0;
    }
  }

  /** For each Java thread but this: bytes allocated, time as JMH's worker, time as any other. */
  private static Map<Long, long[]> used() {
    ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
    Map<Long, long[]> used = new HashMap<>();
    for (ThreadInfo thread : threads.getThreadInfo(threads.getAllThreadIds())) {
      if (thread != null && !thread.getThreadName().equals(Thread.currentThread().getName())) {
        long id = thread.getThreadId();
        long[] amounts = {threads.getThreadAllocatedBytes(id), 0, 0};
        amounts[thread.getThreadName().contains(WORKER) ? 1 : 2] = threads.getThreadCpuTime(id);
        used.put(id, amounts);
      }
    }
    return used;
  }
}
