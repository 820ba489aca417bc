package knapbench.harness.project;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import knapbench.BadInputException;
import knapbench.harness.jar.ClassPath;
import knapbench.harness.jar.Logs;
import knapbench.harness.jar.Workspace;
import org.openjdk.jmh.util.Utils;

/**
 * Runs the commands of one build, and shows what they are doing.
 *
 * @param what is being built, such as "the working tree"
 * @param variables ends to add to those of the environment
 */
record BuildRunner(
    Workspace workspace, Consumer<String> progress, String what, Map<String, String> variables) {
  private static final int SECONDS_BETWEEN_LINES = 10;
  private static final int LONGEST_LINE = 100;

  /**
   * Runs a command to its end.
   *
   * @param shown the command as the user would know it
   * @throws BadInputException with the end of its output, if it fails
   */
  void run(List<String> command, String shown, Path folder)
      throws IOException, InterruptedException {
    workspace.stopIfInterrupted();
    Path log = workspace.newFolder("log").resolve("log");
    List<String> words = new ArrayList<>(List.of(Utils.getCurrentJvm(), "-Xmx32m", "-cp"));
    words.addAll(
        List.of(ClassPath.holding(Supervisor.class).toString(), Supervisor.class.getName()));
    words.addAll(command);
    ProcessBuilder builder =
        Git.apartFromHooks(new ProcessBuilder(words)).directory(folder.toFile());
    // javac takes a space at the start of its variable for an empty flag.
    variables.forEach(
        (name, flag) ->
            builder
                .environment()
                .merge(name, flag, (own, added) -> (own.strip() + " " + added).strip()));
    Process build = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    for (int seconds = SECONDS_BETWEEN_LINES;
        !build.waitFor(SECONDS_BETWEEN_LINES, TimeUnit.SECONDS);
        seconds += SECONDS_BETWEEN_LINES) {
      progress.accept("building " + what + ", " + seconds + " s: " + lastWords(log));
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
