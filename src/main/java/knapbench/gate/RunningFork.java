package knapbench.gate;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import knapbench.BadInputException;
import knapbench.results.BenchmarkId;
import knapbench.results.JmhFiles;
import knapbench.results.JmhResult;
import knapbench.results.Mode;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.util.Utils;

/**
 * One fork of one benchmark, run by the jar's own JMH and paced through {@link Pacer}. A fork that
 * fails just has no more iterations; {@link #finish} tells why.
 */
final class RunningFork implements AutoCloseable {
  private static final int POLL_MILLIS = 50;

  /** What {@link Pacer} reports of an iteration; the times are in nanoseconds. */
  private record Usage(long ops, long bytes, long workerTime, long helperTime) {}

  /** The fork did not give a result. The message is the cause, in one line. */
  static final class Failure extends Exception {
    private static final long serialVersionUID = 1;

    Failure(String cause) {
      super(cause);
    }
  }

  private final Path folder;
  private final ServerSocket listener;
  private final Process jmh;
  private final long deadline;
  private final List<Usage> usages = new ArrayList<>();
  private @Nullable Socket link;
  private long pacerThread;

  /**
   * Starts the fork, which warms up and then waits.
   *
   * @param folder an empty one for the fork's files
   * @param patience after which it counts as hung
   */
  RunningFork(String classPath, BenchmarkId id, Recipe recipe, Path folder, Duration patience)
      throws IOException {
    this.folder = folder;
    deadline = System.nanoTime() + patience.toNanos();
    listener = new ServerSocket(0, 1, Pacer.loopback());
    listener.setSoTimeout(POLL_MILLIS);
    jmh =
        new ProcessBuilder(command(classPath, id, recipe))
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile())
            .start();
  }

  /** Waits until the fork is ready for an iteration; false if it has ended. */
  boolean awaitReady() {
    try {
      return input().read() >= 0;
    } catch (IOException ended) {
      return false;
    }
  }

  /** The system's number for the thread that runs {@link Pacer}, once the fork has been ready. */
  long pacerThread() {
    return pacerThread;
  }

  /** Lets a ready fork start its iteration, or one that has finished it stop spinning. */
  void release() {
    try {
      connection().getOutputStream().write(0);
    } catch (IOException ended) {
      // Shows at the next wait.
    }
  }

  void awaitIteration() {
    try {
      DataInputStream in = input();
      usages.add(new Usage(in.readLong(), in.readLong(), in.readLong(), in.readLong()));
    } catch (IOException ended) {
      // Shows at the next wait.
    }
  }

  /** Runs the iterations that are left, waits for JMH and reads its result. */
  Fork finish() throws Failure, IOException, InterruptedException {
    while (awaitReady()) {
      release();
      awaitIteration();
      release();
    }
    if (!jmh.waitFor(deadline - System.nanoTime(), TimeUnit.NANOSECONDS)) {
      throw new Failure("it hung, and was stopped");
    }
    if (jmh.exitValue() != 0 || usages.isEmpty()) {
      throw new Failure(Logs.cause(folder.resolve("log")));
    }
    try {
      return fork(JmhFiles.read(folder.resolve("result.json")).get(0));
    } catch (BadInputException e) {
      throw new Failure("JMH gave no usable result: " + e.getMessage());
    }
  }

  @Override
  public void close() throws IOException {
    jmh.descendants().forEach(ProcessHandle::destroyForcibly);
    jmh.destroyForcibly().onExit().join();
    listener.close();
    if (link != null) {
      link.close();
    }
  }

  private List<String> command(String classPath, BenchmarkId id, Recipe recipe) throws IOException {
    // With a temporary folder of its own, JMH has a lock of its own and leaves nothing behind.
    Path temporary = Files.createDirectory(folder.resolve("tmp"));
    List<String> command =
        new ArrayList<>(List.of(Utils.getCurrentJvm(), "-Djava.io.tmpdir=" + temporary));
    command.addAll(List.of("-cp", classPath, Pacer.class.getName()));
    command.addAll(List.of("^" + Pattern.quote(id.benchmark()) + "$", "-bm", id.mode().toString()));
    command.addAll(List.of("-f", "1", "-wf", "0", "-foe", "true", "-tu", "ns"));
    command.addAll(List.of("-prof", Pacer.class.getName() + ":" + listener.getLocalPort()));
    command.addAll(List.of("-rf", "json", "-rff", folder.resolve("result.json").toString()));
    // A single shot is meant to be as cold as its author left it.
    if (id.mode() != Mode.SS) {
      String time = Math.round(1000 * Recipe.ITERATION_SECONDS) + "ms";
      command.addAll(List.of("-wi", String.valueOf(recipe.warmupIterations()), "-w", time));
      command.addAll(List.of("-i", String.valueOf(Recipe.ITERATIONS), "-r", time));
    }
    command.add("--");
    id.params().forEach((name, value) -> command.addAll(List.of(name, value)));
    return command;
  }

  private Fork fork(JmhResult result) {
    double helpers = usages.stream().mapToLong(Usage::helperTime).sum();
    double workers = usages.stream().mapToLong(Usage::workerTime).sum();
    return new Fork(
        result.nanosPerOp().forks().get(0),
        usages.stream().map(u -> (1.0 + u.workerTime + u.helperTime) / Math.max(1, u.ops)).toList(),
        Allocation.leanest(
            usages.stream().map(u -> new Allocation(u.bytes, Math.max(1, u.ops))).toList()),
        helpers / Math.max(1, helpers + workers),
        result.checksum().stream().boxed().findAny().orElse(null));
  }

  private DataInputStream input() throws IOException {
    Socket socket = connection();
    long millisLeft = (deadline - System.nanoTime()) / 1_000_000;
    socket.setSoTimeout((int) Math.min(Integer.MAX_VALUE, Math.max(1, millisLeft)));
    return new DataInputStream(socket.getInputStream());
  }

  private Socket connection() throws IOException {
    while (link == null) {
      try {
        Socket accepted = listener.accept();
        accepted.setTcpNoDelay(true);
        link = accepted;
        pacerThread = input().readLong();
      } catch (SocketTimeoutException e) {
        if (!jmh.isAlive() || System.nanoTime() - deadline > 0) {
          throw e;
        }
      }
    }
    return link;
  }
}
