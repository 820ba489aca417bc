package knapbench.harness.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import knapbench.BadInputException;
import knapbench.harness.jar.BuiltTree;
import knapbench.harness.jar.Side;
import knapbench.harness.jar.Sides;
import org.jspecify.annotations.Nullable;

/** Builds the two sides of a gate, each in a temporary copy of the repository. */
public record RevisionBuilder(ProjectBuilder builder, BuildCache cache) {
  private static final int SHORT_HASH = 12;

  /**
   * Builds a base and a head.
   *
   * @param head null for the working tree
   * @param project the project or module to build; null for the one around the working directory
   */
  public Sides build(String base, @Nullable String head, @Nullable Path project) {
    if (project != null && !Files.isDirectory(project)) {
      throw new BadInputException("--project: " + project + " is not a folder");
    }
    Git here = new Git(builder.workspace(), project == null ? Path.of(".") : project);
    return builder
        .workspace()
        .attempt(
            () -> {
              Git top = here.in(Path.of(here.run("rev-parse", "--show-toplevel")));
              var place =
                  new ProjectBuilder.Place(
                      Path.of(here.run("rev-parse", "--show-prefix")), project != null);
              String before = commit(top, base);
              String after = commit(top, head == null ? "HEAD" : head);
              Side first = side(top, before, place, "the base (" + base + ")", brief(before));
              Side second =
                  head == null
                      ? side(
                          top,
                          null,
                          place,
                          "the working tree",
                          "the working tree at " + brief(after))
                      : side(top, after, place, "the head (" + head + ")", brief(after));
              List<String> differing = first.settingsThatDiffer(second);
              if (!differing.isEmpty()) {
                builder
                    .progress()
                    .accept("the sides' builds differ in: " + String.join(", ", differing));
              }
              return new Sides(first, second);
            });
  }

  /**
   * One side, from the cache if it is there. Nobody knows what a command of the user's reads, so
   * its builds are not kept.
   *
   * @param commit null for the working tree
   */
  private Side side(
      Git top, @Nullable String commit, ProjectBuilder.Place place, String what, String name)
      throws IOException, InterruptedException {
    Consumer<String> progress = builder.progress();
    boolean mayBeKept = commit != null && builder.command() == null;
    String key =
        BuildCache.key(Arrays.asList(top.folder(), commit, place, builder.args(), builder.jar()));
    Path tree = builder.workspace().newFolder("kept");
    BuiltModule built = mayBeKept ? cache.restore(key, tree).orElse(null) : null;
    progress.accept(
        built == null
            ? "building " + what
            : "taking the build of " + what + " from " + cache.folder());
    if (built == null) {
      Checkouts copies = new Checkouts(top, progress);
      tree = commit == null ? copies.ofWorkingTree() : copies.of(commit);
      built = builder.build(tree, place, what);
      if (mayBeKept) {
        cache.keep(key, tree, built);
      }
    }
    BuiltTree files = new BuiltTree(tree);
    new UntrackedFiles(top, progress).copyInto(tree);
    return built.side(name, tree, files, line -> progress.accept("  " + line));
  }

  private static String commit(Git git, String revision) throws IOException, InterruptedException {
    String advice =
        revision.contains("..")
            ? "'" + revision + "' is a range; give its two ends as --base and --head"
            : "unknown revision '" + revision + "'; in a shallow clone, fetch it first";
    return git.commit(revision).orElseThrow(() -> new BadInputException(advice));
  }

  private static String brief(String commit) {
    return commit.substring(0, SHORT_HASH);
  }
}
