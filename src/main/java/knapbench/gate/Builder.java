package knapbench.gate;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import knapbench.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Builds a revision and the working tree, each in a temporary clone. Nothing is written to the
 * user's repository, so not even a killed gate leaves a trace there.
 *
 * @param command run by the shell at the top of each clone
 * @param jar relative to that top; null to take the only runnable JMH jar that the build adds
 */
public record Builder(Workspace workspace, String command, @Nullable Path jar) {
  /** Builds this project, and any made from JMH's archetype. */
  public static final String MAVEN = "mvn -B -q -Dmaven.test.skip=true package";

  private static final int SHORT_HASH = 12;

  /** The jars of the revision and of the working tree around {@code folder}. */
  public Jars build(Path folder, String revision, Consumer<String> progress) {
    if (jar != null && jar.isAbsolute()) {
      throw new BadInputException("--jar must be relative to the top of the repository: " + jar);
    }
    return workspace.attempt(
        () -> {
          Path top = Path.of(git(folder, "rev-parse", "--show-toplevel").strip());
          String baseCommit = commit(top, revision);
          String headCommit = commit(top, "HEAD");
          Path base = cloneOf(top, "base");
          git(base, "checkout", "-q", "--detach", baseCommit);
          Path head = cloneOf(top, "head");
          git(head, "reset", "-q", headCommit);
          copyWorkingTree(top, head);
          String baseName = baseCommit.substring(0, SHORT_HASH);
          progress.accept("building the base, " + baseName);
          Path baseJar = build(base, "the base (" + revision + ")");
          progress.accept("building the working tree");
          Path headJar = build(head, "the working tree");
          return new Jars(
              baseJar,
              headJar,
              baseName,
              "the working tree at " + headCommit.substring(0, SHORT_HASH));
        });
  }

  private String commit(Path top, String revision) throws IOException, InterruptedException {
    try {
      return git(top, "rev-parse", "--verify", "--end-of-options", revision + "^{commit}").strip();
    } catch (BadInputException e) {
      workspace.stopIfInterrupted();
      throw new BadInputException(
          "unknown revision '" + revision + "'; in a shallow clone, fetch it first", e);
    }
  }

  private Path cloneOf(Path top, String name) throws IOException, InterruptedException {
    Path clone = workspace.newFolder(name);
    git(top, "clone", "-q", "--shared", "--no-checkout", ".", clone.toString());
    // Git does not share the objects of a shallow repository, and copies only those of branches.
    Path objects = top.resolve(git(top, "rev-parse", "--git-path", "objects").strip());
    Files.writeString(clone.resolve(".git/objects/info/alternates"), objects + "\n");
    return clone;
  }

  /** Tracked and new files as they are now, with those of submodules, but not ignored ones. */
  private void copyWorkingTree(Path from, Path to) throws IOException, InterruptedException {
    String names = git(from, "ls-files", "-z", "--cached", "--others", "--exclude-standard");
    for (String name : names.split("\0", -1)) {
      Path source = from.resolve(name);
      if (name.isEmpty() || !Files.exists(source, LinkOption.NOFOLLOW_LINKS)) {
        continue;
      }
      if (!Files.isDirectory(source, LinkOption.NOFOLLOW_LINKS)) {
        Files.createDirectories(to.resolve(name).resolveSibling(".").normalize());
        Files.copy(
            source,
            to.resolve(name),
            LinkOption.NOFOLLOW_LINKS,
            StandardCopyOption.REPLACE_EXISTING);
      } else if (Files.exists(source.resolve(".git"))) {
        copyWorkingTree(source, to.resolve(name));
      }
    }
  }

  private Path build(Path tree, String what) throws IOException, InterruptedException {
    List<String> shell =
        File.separatorChar == '\\' ? List.of("cmd", "/c", command) : List.of("sh", "-c", command);
    // Such as knapbench's own, unpacked inside the repository.
    List<Path> earlier = jmhJars(tree);
    Path log = workspace.newFolder("log").resolve("log");
    ProcessBuilder build = new ProcessBuilder(shell).redirectErrorStream(true);
    int exitCode = start(build.redirectOutput(log.toFile()), tree).waitFor();
    if (exitCode != 0) {
      workspace.stopIfSignalKilledChild();
      throw new BadInputException(
          what + " does not build: '" + command + "' exited with " + exitCode + Logs.tail(log));
    }
    if (jar == null) {
      return onlyNewJar(tree, earlier, what);
    }
    return Optional.of(tree.resolve(jar))
        .filter(Files::isRegularFile)
        .orElseThrow(() -> new BadInputException("the build of " + what + " made no " + jar));
  }

  private static Path onlyNewJar(Path tree, List<Path> earlier, String what) throws IOException {
    List<Path> made = jmhJars(tree).stream().filter(found -> !earlier.contains(found)).toList();
    if (made.size() != 1) {
      throw new BadInputException(
          "the build of %s made %s; name the one to run with --jar"
              .formatted(
                  what,
                  made.isEmpty()
                      ? "no new jar that holds both benchmarks and JMH"
                      : "several JMH jars " + made.stream().map(tree::relativize).toList()));
    }
    return made.get(0);
  }

  private static List<Path> jmhJars(Path tree) throws IOException {
    try (Stream<Path> files = Files.walk(tree)) {
      return files
          .filter(f -> f.toString().endsWith(".jar") && Listing.isRunnable(f))
          .sorted()
          .toList();
    }
  }

  private String git(Path folder, String... args) throws IOException, InterruptedException {
    List<String> words = Stream.concat(Stream.of("git"), Stream.of(args)).toList();
    Path log = workspace.newFolder("log").resolve("log");
    Process git = start(new ProcessBuilder(words).redirectError(log.toFile()), folder);
    String output = new String(git.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (git.waitFor() != 0) {
      workspace.stopIfSignalKilledChild();
      throw new BadInputException(
          "--base needs git " + args[0] + ", which failed:" + Logs.tail(log));
    }
    return output;
  }

  private Process start(ProcessBuilder builder, Path folder) throws IOException {
    workspace.stopIfInterrupted();
    // A git hook sets these, and they would point every command at the user's repository.
    List.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE").forEach(builder.environment()::remove);
    Process process = builder.directory(folder.toFile()).start();
    process.getOutputStream().close();
    return process;
  }
}
