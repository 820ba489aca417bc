package knapbench.harness.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Temporary copies of a repository, which borrow its objects and have its refs, remotes and
 * submodules. Nothing is written to the repository, so not even a killed gate leaves a trace there.
 * They are not made by {@code git clone}, which refuses a checkout of another owner, and takes only
 * branches.
 */
record Checkouts(Git source, Consumer<String> notes) {
  private static final String SUBMODULE = "160000 commit ";

  /** The remotes, and what makes a checkout's files differ from those that git stores. */
  private static final String SHARED_SETTINGS =
      "(remote|lfs|filter\\.lfs)\\..*|core\\.(autocrlf|eol)";

  /** One commit. */
  Path of(String commit) throws IOException, InterruptedException {
    Path copy = source.workspace().newFolder("commit").toRealPath();
    checkOut(commit, copy);
    return copy;
  }

  /** Tracked and new files as they are now, but not ignored ones. */
  Path ofWorkingTree() throws IOException, InterruptedException {
    Path copy = source.workspace().newFolder("tree").toRealPath();
    copyWorkingTree(copy);
    return copy;
  }

  private void checkOut(String commit, Path copy) throws IOException, InterruptedException {
    repository(copy).run("checkout", "-q", "--detach", commit);
    for (String entry : source.records("ls-tree", "-r", "-z", commit)) {
      if (entry.startsWith(SUBMODULE)) {
        String[] parts = entry.substring(SUBMODULE.length()).split("\t", 2);
        Git own = source.in(source.folder().resolve(parts[1]));
        if (Files.exists(own.folder().resolve(".git")) && own.commit(parts[0]).isPresent()) {
          new Checkouts(own, notes).checkOut(parts[0], copy.resolve(parts[1]));
        } else {
          notes.accept(
              "the submodule "
                  + parts[1]
                  + " stays empty, since your checkout lacks its commit "
                  + parts[0]);
        }
      }
    }
  }

  private void copyWorkingTree(Path copy) throws IOException, InterruptedException {
    Git git = repository(copy);
    Optional<String> head = source.commit("HEAD");
    if (head.isPresent()) {
      git.run("update-ref", "--no-deref", "HEAD", head.get());
      git.run("read-tree", "HEAD");
    }
    for (String name :
        source.records("ls-files", "-z", "--cached", "--others", "--exclude-standard")) {
      Path file = source.folder().resolve(name);
      if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
        Files.createDirectories(copy.resolve(name));
        if (Files.exists(file.resolve(".git"))) {
          new Checkouts(source.in(file), notes).copyWorkingTree(copy.resolve(name));
        }
      } else if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
        Files.createDirectories(copy.resolve(name).resolveSibling(".").normalize());
        Files.copy(
            file,
            copy.resolve(name),
            LinkOption.NOFOLLOW_LINKS,
            StandardCopyOption.REPLACE_EXISTING);
      }
    }
  }

  private Git repository(Path copy) throws IOException, InterruptedException {
    Git git = source.in(Files.createDirectories(copy));
    boolean isSha256 = source.commit("HEAD").filter(hash -> hash.length() > 40).isPresent();
    git.run(
        isSha256
            ? new String[] {"init", "-q", "--object-format=sha256"}
            : new String[] {"init", "-q"});
    Files.writeString(
        copy.resolve(".git/objects/info/alternates"),
        source.file("objects").toAbsolutePath() + "\n");
    if (Files.exists(source.file("shallow"))) {
      Files.copy(source.file("shallow"), copy.resolve(".git/shallow"));
    }
    String refs = source.run("for-each-ref", "--format=%(objectname) %(refname)");
    Files.writeString(copy.resolve(".git/packed-refs"), refs.isEmpty() ? "" : refs + "\n");
    for (String setting : source.records("config", "-z", "--local", "--list")) {
      String[] parts = setting.split("\n", 2);
      if (parts.length == 2 && parts[0].matches(SHARED_SETTINGS)) {
        git.run("config", "--add", parts[0], parts[1]);
      }
    }
    return git;
  }
}
