package knapbench.harness.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import knapbench.BadInputException;
import knapbench.harness.jar.Side;
import knapbench.harness.jar.Sides;
import knapbench.harness.jar.Workspace;
import org.jspecify.annotations.Nullable;

/** Builds the two sides of a gate, each in a temporary copy of the repository. */
public record RevisionBuilder(ProjectBuilder builder) {
  private static final int SHORT_HASH = 12;

  /**
   * Builds a base and a head. The forks of each run in its copy of the user's folder.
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
              Checkouts copies = new Checkouts(top, builder.progress());
              String before = commit(top, base);
              String after = commit(top, head == null ? "HEAD" : head);
              Side first =
                  side(
                      copies,
                      () -> copies.of(before),
                      place,
                      "the base (" + base + ")",
                      brief(before));
              return new Sides(
                  first,
                  head == null
                      ? side(
                          copies,
                          copies::ofWorkingTree,
                          place,
                          "the working tree",
                          "the working tree at " + brief(after))
                      : side(
                          copies,
                          () -> copies.of(after),
                          place,
                          "the head (" + head + ")",
                          brief(after)));
            });
  }

  private Side side(
      Checkouts copies,
      Workspace.Task<Path> checkout,
      ProjectBuilder.Place place,
      String what,
      String name)
      throws IOException, InterruptedException {
    builder.progress().accept("building " + what);
    ProjectBuilder.Built built = builder.build(checkout, place, what);
    copies.linkUntracked(built.tree());
    Path folder = built.tree().resolve(place.folder());
    return Side.of(built.classPath(), name, Files.isDirectory(folder) ? folder : built.tree());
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
