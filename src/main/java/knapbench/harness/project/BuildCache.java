package knapbench.harness.project;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import knapbench.harness.jar.BuildSettings;
import knapbench.harness.jar.ClassPath;
import knapbench.harness.project.maven.Note;
import knapbench.storage.Folders;
import knapbench.storage.Secrets;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.file.PathUtils;

/**
 * Keeps the builds of commits for later gates. A gate works on a copy, so no benchmark changes what
 * is kept. Whatever goes wrong here costs no more than a build.
 *
 * @param mostBytes of all builds together; those that were used longest ago go first
 */
public record BuildCache(Path folder, long mostBytes) {
  private static final long USUAL_BYTES = 2L << 30;
  private static final String TREE = "tree";
  private static final String NOTE = "run";

  /** What a shell changes from one command to the next. */
  private static final List<String> PASSING = List.of("_", "PWD", "OLDPWD", "SHLVL");

  private static final List<String> USERS_SETTINGS =
      List.of(
          ".m2/settings.xml",
          ".m2/toolchains.xml",
          ".gradle/gradle.properties",
          ".gradle/init.gradle",
          ".gradle/init.d");

  /** The one in the user's folder for caches. */
  public static BuildCache ofUser() {
    String caches = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
    Path all = caches.isEmpty() ? home().resolve(".cache") : Path.of(caches);
    return new BuildCache(all.resolve("knapbench").resolve("builds"), USUAL_BYTES);
  }

  /** Names a build by these inputs, and by the environment, the JDK and our own release. */
  static String key(List<?> inputs) {
    Map<String, String> environment = new TreeMap<>(System.getenv());
    environment.keySet().removeAll(PASSING);
    List<String> files =
        stamps(
            Stream.concat(
                USERS_SETTINGS.stream().map(home()::resolve),
                Stream.of(ClassPath.holding(BuildCache.class))));
    String all = List.of(inputs, environment, files, Runtime.version()).toString();
    return UUID.nameUUIDFromBytes(all.getBytes(StandardCharsets.UTF_8)).toString();
  }

  /** Copies a build into an empty folder, unless a dependency has changed since it was kept. */
  Optional<BuiltModule> restore(String key, Path tree) {
    Path entry = folder.resolve(key);
    try {
      Note note = Note.read(entry.resolve(NOTE));
      if (note.path(TREE).isEmpty()
          || !stamps(note.paths("outside").stream()).equals(note.words("stamps"))) {
        return Optional.empty();
      }
      Files.setLastModifiedTime(entry, FileTime.from(Instant.now()));
      Folders.copy(entry.resolve(TREE), tree, file -> true);
      String earlier = note.words(TREE).get(0);
      // Another gate may have begun to clear it away meanwhile.
      return Optional.of(BuiltModule.of(note.map(word -> word.replace(earlier, tree.toString()))))
          .filter(built -> Files.exists(entry));
    } catch (IOException gone) {
      return Optional.empty();
    }
  }

  /** Keeps a build, unless it is too large, cannot be moved, or was given a secret to run with. */
  void keep(String key, Path tree, BuiltModule built) {
    Path draft = folder.resolve("." + UUID.randomUUID());
    try {
      if (hasSecret(built.settings())
          || PathUtils.sizeOf(tree) > mostBytes
          || namesItsPlace(tree, built)) {
        return;
      }
      Files.createDirectories(draft);
      draft.toFile().setExecutable(false, false);
      draft.toFile().setExecutable(true, true);
      Folders.copy(
          tree, draft.resolve(TREE), file -> !file.endsWith(".git") && !file.endsWith(".gradle"));
      List<Path> outside = built.classPath().stream().filter(one -> !one.startsWith(tree)).toList();
      built
          .toNote()
          .put(TREE, List.of(tree))
          .put("outside", outside)
          .put("stamps", stamps(outside.stream()))
          .write(draft.resolve(NOTE));
      remove(folder.resolve(key));
      Files.move(draft, folder.resolve(key), StandardCopyOption.ATOMIC_MOVE);
      trim();
    } catch (IOException | UncheckedIOException notKept) {
      // The next gate builds it again.
    } finally {
      FileUtils.deleteQuietly(draft.toFile());
    }
  }

  private void trim() throws IOException {
    File[] entries = Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]);
    long bytes = 0;
    for (File entry :
        Stream.of(entries).sorted(Comparator.comparing(File::lastModified).reversed()).toList()) {
      bytes += PathUtils.sizeOf(entry.toPath());
      if (bytes > mostBytes) {
        remove(entry.toPath());
      }
    }
  }

  /** It loses its name first, so that nobody takes a part of it for the whole. */
  private void remove(Path entry) throws IOException {
    if (Files.exists(entry)) {
      FileUtils.deleteQuietly(Files.move(entry, folder.resolve("." + UUID.randomUUID())).toFile());
    }
  }

  private static boolean hasSecret(BuildSettings settings) {
    List<String> words =
        Stream.of(settings.hostFlags(), settings.jmhArgs(), settings.environmentAsFlags())
            .flatMap(List::stream)
            .toList();
    return words.stream().anyMatch(word -> !Secrets.masked(word).equals(word));
  }

  /** As when a resource was filtered with the project's folder. */
  private static boolean namesItsPlace(Path tree, BuiltModule built) throws IOException {
    String place = String.valueOf(tree.getFileName());
    AtomicBoolean found = new AtomicBoolean();
    try (ClassPath own =
        new ClassPath(built.classPath().stream().filter(one -> one.startsWith(tree)).toList())) {
      own.walk(
          (name, content) -> {
            if (new String(content.readAllBytes(), StandardCharsets.ISO_8859_1).contains(place)) {
              found.set(true);
            }
          });
    }
    return found.get();
  }

  private static List<String> stamps(Stream<Path> files) {
    return files.map(Path::toFile).map(file -> file.length() + "@" + file.lastModified()).toList();
  }

  private static Path home() {
    return Path.of(System.getProperty("user.home"));
  }
}
