package knapbench.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import knapbench.storage.AtomicFiles;

/** Where results go when the user names no place. */
final class Outputs {
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss", Locale.ROOT);

  private Outputs() {}

  /**
   * An unused path in a folder of the working directory, which starts with the time in UTC. A new
   * folder hides itself from git.
   */
  static Path fresh(String folder, String name, String extension) {
    if (!Files.exists(Path.of(folder))) {
      AtomicFiles.replace(Path.of(folder, ".gitignore"), "*\n");
    }
    String stem =
        LocalDateTime.now(ZoneOffset.UTC).format(STAMP)
            + "-"
            + name.replaceAll("[^\\w.-]+", "_").replaceFirst("(?<=^.{80}).*", "");
    Path path = Path.of(folder, stem + extension);
    for (int copy = 2; Files.exists(path); copy++) {
      path = Path.of(folder, stem + "-" + copy + extension);
    }
    return path;
  }
}
