package knapbench.harness.project;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import knapbench.BadInputException;
import knapbench.harness.jar.Logs;
import knapbench.harness.jar.Workspace;

/** Runs git in one folder. */
record Git(Workspace workspace, Path folder) {
  /** A git hook sets these variables, which would point every command at the user's repository. */
  static ProcessBuilder apartFromHooks(ProcessBuilder builder) {
    List.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE").forEach(builder.environment()::remove);
    return builder;
  }

  Git in(Path other) {
    return new Git(workspace, other);
  }

  /** What it prints, without the last line's end. */
  String run(String... args) throws IOException, InterruptedException {
    workspace.stopIfInterrupted();
    Path log = workspace.newFolder("log").resolve("log");
    Process git =
        apartFromHooks(
                new ProcessBuilder(Stream.concat(Stream.of("git"), Stream.of(args)).toList()))
            .directory(folder.toFile())
            .redirectError(log.toFile())
            .start();
    git.getOutputStream().close();
    String output = new String(git.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (git.waitFor() != 0) {
      workspace.stopIfSignalOrFullDisk();
      throw new BadInputException(
          "--base needs git " + args[0] + ", which failed:" + Logs.tail(log));
    }
    return output.replaceFirst("\n\\z", "");
  }

  /** The records of a command that was given {@code -z}. */
  List<String> records(String... args) throws IOException, InterruptedException {
    return Stream.of(run(args).split("\0", -1)).filter(one -> !one.isEmpty()).toList();
  }

  /** The full hash, if the repository has such a commit. */
  Optional<String> commit(String revision) throws IOException, InterruptedException {
    try {
      return Optional.of(run("rev-parse", "--verify", "--end-of-options", revision + "^{commit}"));
    } catch (BadInputException unknown) {
      return Optional.empty();
    }
  }

  /** Where the repository keeps one of its own files. */
  Path file(String name) throws IOException, InterruptedException {
    return folder.resolve(run("rev-parse", "--git-path", name));
  }
}
