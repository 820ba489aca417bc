package knapbench.harness.fork;

import java.io.File;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import knapbench.harness.fork.agent.LauncherMain;
import knapbench.harness.fork.agent.Messages;
import knapbench.harness.fork.agent.Messages.Request;
import knapbench.harness.fork.agent.Pacer;
import knapbench.harness.jar.ClassPath;
import knapbench.harness.jar.Side;
import knapbench.harness.jar.Workspace;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.util.Utils;

/**
 * Starts the forks of one jar. They all come from one JVM that runs {@link LauncherMain}, so a live
 * fork costs no second JVM.
 */
final class Launcher implements AutoCloseable {
  private static final String AGENT = "agent";

  private final Workspace workspace;
  private final Side side;
  private final Path folder;
  private final List<Fork> forks = new ArrayList<>();
  private @Nullable Process process;
  private @Nullable ObjectOutputStream requests;

  /** Copies the agent's package into the workspace. The JVM starts with the first fork. */
  public Launcher(Workspace workspace, Side side) {
    this.workspace = workspace;
    this.side = side;
    folder = workspace.attempt(() -> withAgent(workspace.newFolder("launcher")));
  }

  /** The program that runs the launcher, and the forks unless their {@code @Fork} names another. */
  public String java() {
    return side.java() == null ? Utils.getCurrentJvm() : side.java().toString();
  }

  /** Starts a fork, which makes its first iteration at once. */
  public Fork start(ForkPlan plan, TimeLimit limit) {
    workspace.stopIfInterrupted();
    return workspace.attempt(
        () -> {
          Path own = workspace.newFolder("fork");
          ForkLink link = new ForkLink();
          send(request(plan, own, link.port()));
          Fork fork = new Fork(plan, new ForkProcess(this, own), link, limit);
          forks.removeIf(Fork::isClosed);
          forks.add(fork);
          return fork;
        });
  }

  @Override
  public void close() {
    forks.forEach(Fork::close);
    if (process != null) {
      kill(process.toHandle());
    }
  }

  boolean isAlive() {
    return process != null && process.isAlive();
  }

  /** The launcher's own output, for a request that never came to JMH. */
  Path log() {
    return folder.resolve(Messages.LOG);
  }

  /** The folder that comes first on the class path of the forks. */
  Path agent() {
    return folder.resolve(AGENT);
  }

  Workspace workspace() {
    return workspace;
  }

  /** Kills the JVMs that belong to no open fork. A fork that never said hello has no other name. */
  void killUnclaimed() {
    Set<Long> claimed =
        forks.stream().filter(fork -> !fork.isClosed()).map(Fork::pid).collect(Collectors.toSet());
    Stream.ofNullable(process)
        .flatMap(Process::children)
        .filter(child -> family(child).stream().noneMatch(one -> claimed.contains(one.pid())))
        .forEach(Launcher::kill);
  }

  private static void kill(ProcessHandle parent) {
    family(parent).forEach(ProcessHandle::destroyForcibly);
    parent.onExit().completeOnTimeout(parent, 2, TimeUnit.SECONDS).join();
  }

  private static List<ProcessHandle> family(ProcessHandle parent) {
    return Stream.concat(Stream.of(parent), parent.descendants()).toList();
  }

  private Request request(ForkPlan plan, Path own, int port) {
    List<String> options = new ArrayList<>(plan.jmhOptions());
    options.addAll(List.of("-prof", Pacer.class.getName() + ":" + port));
    if (side.java() != null) {
      options.addAll(List.of("-jvm", java()));
    }
    List<String> firstJvmArgs = new ArrayList<>(plan.entry().getJvmArgsPrepend().orElse(List.of()));
    firstJvmArgs.addAll(plan.entry().getJvmArgs().orElse(List.of()));
    return new Request(
        own.toString(),
        options,
        firstJvmArgs,
        plan.lastJvmArgs(side.jvmArgs()),
        new TreeMap<>(plan.id().params()));
  }

  private void send(Request request) throws IOException {
    boolean isNew = !isAlive();
    Process jvm = isNew ? startJvm() : Objects.requireNonNull(process);
    process = jvm;
    try {
      requests =
          isNew || requests == null ? new ObjectOutputStream(jvm.getOutputStream()) : requests;
      Messages.write(requests, request);
    } catch (IOException ended) {
      // Its log says why.
    }
  }

  /**
   * The agent comes first, because the jar may hold an older copy of it. The launcher hears of
   * every iteration, so its flags keep it from working much beside one. With a temporary folder of
   * its own, JMH leaves nothing behind.
   */
  private Process startJvm() throws IOException {
    List<String> words = new ArrayList<>(List.of(java()));
    // JMH reads some of its properties here, and others in the forks.
    Stream.concat(side.build().hostFlags().stream(), side.jvmArgs().stream())
        .filter(flag -> flag.startsWith("-Djmh."))
        .forEach(words::add);
    words.addAll(
        List.of(
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:TieredStopAtLevel=1",
            "-Xmn16m",
            "-Djmh.ignoreLock=true",
            "-Djava.io.tmpdir=" + Files.createDirectories(folder.resolve("tmp")),
            "-cp",
            Stream.concat(Stream.of(agent()), side.classPath().stream())
                .map(entry -> entry.toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator)),
            LauncherMain.class.getName()));
    ProcessBuilder jvm = new ProcessBuilder(words);
    jvm.environment().putAll(side.build().environment());
    return jvm.directory(side.folder().toFile())
        .redirectErrorStream(true)
        .redirectOutput(log().toFile())
        .start();
  }

  private static Path withAgent(Path folder) throws IOException {
    ClassPath.copyPackage(Pacer.class, folder.resolve(AGENT));
    return folder;
  }
}
