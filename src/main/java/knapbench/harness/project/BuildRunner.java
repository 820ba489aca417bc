package knapbench.harness.project;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import knapbench.BadInputException;
import knapbench.harness.jar.ClassPath;
import knapbench.harness.jar.Logs;
import knapbench.harness.jar.Workspace;
import knapbench.storage.Secrets;
import org.openjdk.jmh.util.Utils;

/**
 * Runs the commands of one build, and shows what they are doing.
 *
 * @param what is being built, such as "the working tree"
 */
record BuildRunner(Workspace workspace, Consumer<String> progress, String what) {
  private static final int SECONDS_BETWEEN_LINES = 10;
  private static final int LONGEST_LINE = 100;

  /** The system may cut a long command short, so a flag that JMH puts early counts too. */
  private static final Pattern JMH_FORK =
      Pattern.compile("org\\.openjdk\\.jmh\\.runner\\.ForkedMain|jmh\\d+compilecommand");

  /**
   * Runs a command to its end.
   *
   * @param shown the command as the user would know it
   * @throws BadInputException with the end of its output, if it fails
   */
  void run(List<String> command, String shown, Path folder)
      throws IOException, InterruptedException {
    run(command, shown, folder, process -> false);
  }

  /** Likewise, but stops a build that starts JMH, since that may run for hours. */
  void runWithoutJmh(List<String> command, String shown, Path folder)
      throws IOException, InterruptedException {
    run(
        command,
        shown,
        folder,
        process -> JMH_FORK.matcher(process.info().commandLine().orElse("")).find());
  }

  private void run(List<String> command, String shown, Path folder, Predicate<ProcessHandle> isJmh)
      throws IOException, InterruptedException {
    workspace.stopIfInterrupted();
    Path log = workspace.newFolder("log").resolve("log");
    List<String> words = new ArrayList<>(List.of(Utils.getCurrentJvm(), "-Xmx32m", "-cp"));
    words.addAll(
        List.of(ClassPath.holding(Supervisor.class).toString(), Supervisor.class.getName()));
    words.addAll(command);
    ProcessBuilder builder =
        Git.apartFromHooks(new ProcessBuilder(words)).directory(folder.toFile());
    Process build = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    for (int seconds = 1; !build.waitFor(1, TimeUnit.SECONDS); seconds++) {
      if (build.descendants().anyMatch(isJmh)) {
        // The supervisor kills the build when its input ends.
        build.getOutputStream().close();
        build.waitFor();
        throw new BadInputException(
            "the build of %s starts JMH itself, and was stopped; switch that step off with --build-args. Its last line: %s"
                .formatted(what, lastWords(log)));
      }
      if (seconds % SECONDS_BETWEEN_LINES == 0) {
        progress.accept("building " + what + ", " + seconds + " s: " + lastWords(log));
      }
    }
    if (build.exitValue() != 0) {
      workspace.stopIfSignalOrFullDisk();
      throw new BadInputException(
          what
              + " does not build: '"
              + shown
              + "' exited with "
              + build.exitValue()
              + Logs.tail(log));
    }
  }

  /** A tool with the user's arguments, for a message. */
  static String shown(String tool, List<String> args) {
    return (tool + " " + String.join(" ", Secrets.masked(args))).strip();
  }

  /** Copies a resource of this package into a folder. */
  static Path copyResource(String name, Path folder) throws IOException {
    Path file = Files.createDirectories(folder).resolve(name);
    try (InputStream in = Objects.requireNonNull(BuildRunner.class.getResourceAsStream(name))) {
      Files.copy(in, file);
    }
    return file;
  }

  /** The project's own wrapper script if it has one, or else the tool on the PATH. */
  static List<String> program(Path root, String wrapper, String tool) {
    if (File.separatorChar == '\\') {
      boolean wrapped =
          Stream.of(".cmd", ".bat").anyMatch(end -> Files.exists(root.resolve(wrapper + end)));
      return List.of("cmd", "/c", wrapped ? wrapper : tool);
    }
    Path script = root.resolve(wrapper).toAbsolutePath();
    if (!Files.isRegularFile(script)) {
      return List.of(tool);
    }
    return Files.isExecutable(script)
        ? List.of(script.toString())
        : List.of("sh", script.toString());
  }

  private static String lastWords(Path log) throws IOException {
    String line =
        Logs.end(log)
            .lines()
            .filter(one -> one.matches(".*\\p{L}{2}.*\\p{L}{5}.*"))
            .reduce("", (a, b) -> b);
    return line.substring(0, Math.min(line.length(), LONGEST_LINE));
  }
}
