package knapbench.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import knapbench.BadInputException;
import knapbench.harness.results.Environment;
import knapbench.storage.AtomicFiles;
import knapbench.storage.Claim;

/** The places of one command's results, which no other command can take until this is closed. */
final class Outputs implements AutoCloseable {
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss", Locale.ROOT);

  private final List<Claim> claims = new ArrayList<>();

  /** Refuses a file that cannot be written, or that another command is working on. */
  Path claim(Path file) {
    return claim(file, file);
  }

  /** The same for a folder of results. */
  Path claimFolder(Path folder) {
    return claim(folder.resolve("folder"), folder);
  }

  /**
   * As {@link #claim}, and refuses a path that holds results. An empty file, as of mktemp, passes.
   */
  Path claimNew(Path file) {
    claim(file);
    if (!Files.isRegularFile(file) || file.toFile().length() > 0) {
      AtomicFiles.requireAbsent(file);
      AtomicFiles.requireAbsent(Environment.fileBeside(file));
    }
    return file;
  }

  /**
   * An unused path in a folder of the working directory, which starts with the time in UTC. A new
   * folder hides itself from git.
   */
  Path fresh(String folder, String name, String extension) {
    if (!Files.exists(Path.of(folder))) {
      AtomicFiles.replace(Path.of(folder, ".gitignore"), "*\n");
    }
    String stem =
        LocalDateTime.now(ZoneOffset.UTC).format(STAMP)
            + "-"
            + name.replaceAll("[^\\w.-]+", "_").replaceFirst("(?<=^.{80}).*", "");
    Path path = Path.of(folder, stem + extension);
    for (int copy = 2; Files.exists(path) || !take(path, path); copy++) {
      path = Path.of(folder, stem + "-" + copy + extension);
    }
    return path;
  }

  @Override
  public void close() {
    claims.forEach(Claim::close);
  }

  private Path claim(Path file, Path shown) {
    if (!take(file, shown)) {
      throw new BadInputException(
          "another command is writing " + shown + "; wait for it, or choose another name");
    }
    return shown;
  }

  private boolean take(Path file, Path shown) {
    return Claim.of(file, shown).map(claims::add).isPresent();
  }
}
