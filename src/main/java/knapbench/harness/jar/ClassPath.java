package knapbench.harness.jar;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import knapbench.BadInputException;
import knapbench.storage.Folders;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/** Jars and folders, with those that their manifests add. None of its code is run. */
public final class ClassPath implements Closeable {
  /** What differs from build to build and changes no run. Settings are compared by benchmark. */
  private static final Pattern IRRELEVANT = Pattern.compile("META-INF/(BenchmarkList|maven/.*)");

  static final String HINTS = "META-INF/CompilerHints";

  /** Is shown each file, with its name on the class path. It need not read the content. */
  public interface Visitor {
    void visit(String name, InputStream content) throws IOException;
  }

  private final List<Path> entries;
  private final URLClassLoader finder;

  public ClassPath(List<Path> entries) throws IOException {
    this.entries = List.copyOf(entries);
    finder = loader(entries, null);
  }

  /** A loader of these jars and folders, which asks its parent first. */
  public static URLClassLoader loader(List<Path> entries, @Nullable ClassLoader parent) {
    return new URLClassLoader(
        entries.stream().map(entry -> Uncheck.get(entry.toUri()::toURL)).toArray(URL[]::new),
        parent);
  }

  /**
   * The entries of a class path as {@code java -cp} takes it, where {@code lib/*} stands for the
   * jars of a folder.
   *
   * @param notes told of entries that are not there, which the JVM passes over too
   */
  public static List<Path> parse(String text, Consumer<String> notes) {
    List<Path> entries = new ArrayList<>();
    for (String entry : text.split(File.pathSeparator, -1)) {
      boolean isWildcard = entry.equals("*") || entry.matches(".*[/\\\\]\\*");
      Path path = Path.of(isWildcard ? entry.substring(0, entry.length() - 1) : entry);
      if (!Files.exists(path)) {
        notes.accept("The class path's entry " + entry + " is not there, and is passed over.");
      } else {
        entries.addAll(isWildcard ? jarsIn(path) : List.of(path));
      }
    }
    if (entries.isEmpty()) {
      throw new BadInputException("the class path " + text + " holds no jar or folder");
    }
    return entries;
  }

  /** The jars directly in a folder, by name; none if it is no folder. */
  public static List<Path> jarsIn(Path folder) {
    String[] names =
        Objects.requireNonNullElse(folder.toAbsolutePath().toFile().list(), new String[0]);
    return Stream.of(names)
        .filter(name -> name.matches("(?i).*\\.jar"))
        .sorted()
        .map(folder::resolve)
        .toList();
  }

  /** What to call a class path in a message. */
  public static String name(List<Path> entries) {
    return entries.get(0) + (entries.size() == 1 ? "" : " and " + (entries.size() - 1) + " more");
  }

  /** The jar or folder from which this JVM loaded a class. */
  public static Path holding(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException("the JVM names its class path by valid URIs", e);
    }
  }

  /** Copies the package of one of our classes into a folder, for the class path of another JVM. */
  public static Path copyPackage(Class<?> member, Path folder) throws IOException {
    String name = member.getPackageName().replace('.', '/');
    Path source = holding(member);
    try (FileSystem jar = Files.isDirectory(source) ? null : FileSystems.newFileSystem(source)) {
      Folders.copy(
          jar == null ? source.resolve(name) : jar.getPath(name),
          folder.resolve(name),
          file -> true);
    }
    return folder;
  }

  /** The jar or folder from which a JVM would load a class. */
  Optional<Path> entryWith(String className) {
    return Optional.ofNullable(finder.findResource(fileOf(className)))
        .map(
            url -> {
              Path found = Path.of(URI.create(url.toString().replaceAll("^jar:|!/.*", "")));
              return entries.stream()
                  .filter(entry -> found.startsWith(entry.toAbsolutePath()))
                  .findFirst()
                  .orElse(found);
            });
  }

  boolean has(String className) {
    return finder.findResource(fileOf(className)) != null;
  }

  /** The class file; empty if this class path has none. */
  byte[] read(String className) throws IOException {
    try (InputStream in = has(className) ? finder.getResourceAsStream(fileOf(className)) : null) {
      return in == null ? new byte[0] : in.readAllBytes();
    }
  }

  /** The text of every file of this name, in the order of the class path. */
  List<String> texts(String name) throws IOException {
    List<String> texts = new ArrayList<>();
    for (URL url : Collections.list(finder.findResources(name))) {
      URLConnection file = url.openConnection();
      file.setUseCaches(false);
      try (InputStream in = file.getInputStream()) {
        texts.add(new String(in.readAllBytes(), StandardCharsets.UTF_8));
      }
    }
    return texts;
  }

  /** A digest of the files that two builds of the same sources share. */
  public String fingerprint() throws IOException {
    Map<String, List<Long>> files = new TreeMap<>(checksums());
    files
        .keySet()
        .removeIf(
            name -> name.matches("META-INF/MANIFEST\\.MF|(.*/)?(git|build-info)\\.properties"));
    return UUID.nameUUIDFromBytes(files.toString().getBytes(StandardCharsets.UTF_8)).toString();
  }

  /** By name, the checksums of all files that can change a run, in the order of the class path. */
  Map<String, List<Long>> checksums() throws IOException {
    Map<String, List<Long>> found = new HashMap<>();
    walk(
        (name, content) -> {
          if (!IRRELEVANT.matcher(name).matches()) {
            found.computeIfAbsent(name, unused -> new ArrayList<>()).add(checksum(name, content));
          }
        });
    return found;
  }

  /** Visits all files, in the order of the class path. */
  public void walk(Visitor visitor) throws IOException {
    Set<Path> seen = new HashSet<>();
    for (Path entry : entries) {
      walk(entry.toAbsolutePath().normalize(), seen, visitor);
    }
  }

  @Override
  public void close() throws IOException {
    finder.close();
  }

  static String fileOf(String className) {
    return className.replace('.', '/') + ".class";
  }

  private static void walk(Path root, Set<Path> seen, Visitor visitor) throws IOException {
    if (!Files.exists(root) || !seen.add(root)) {
      return;
    }
    if (Files.isDirectory(root)) {
      walkFiles(root, visitor);
      return;
    }
    if (root.toString().endsWith(".pom")) {
      // Maven lists these among its jars.
      return;
    }
    try (JarFile file = new JarFile(root.toFile(), false)) {
      for (ZipEntry entry : file.stream().filter(one -> !one.isDirectory()).toList()) {
        try (InputStream content = file.getInputStream(entry)) {
          visitor.visit(entry.getName(), content);
        }
      }
      Manifest manifest = Objects.requireNonNullElseGet(file.getManifest(), Manifest::new);
      String further = manifest.getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
      for (String entry :
          further == null || further.isBlank() ? new String[0] : further.strip().split(" +", -1)) {
        try {
          walk(Path.of(root.toUri().resolve(entry)), seen, visitor);
        } catch (IllegalArgumentException | FileSystemNotFoundException noFile) {
          // The JVM passes over such an entry too.
        }
      }
    }
  }

  private static void walkFiles(Path top, Visitor visitor) throws IOException {
    try (Stream<Path> files = Files.walk(top)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        try (InputStream content = Files.newInputStream(file)) {
          visitor.visit(top.relativize(file).toString().replace('\\', '/'), content);
        }
      }
    }
  }

  /** JMH writes its compiler hints in no fixed order. */
  private static long checksum(String name, InputStream content) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(content, new CRC32())) {
      if (name.equals(HINTS)) {
        return new String(in.readAllBytes(), StandardCharsets.UTF_8)
            .lines()
            .sorted()
            .toList()
            .hashCode();
      }
      return in.transferTo(OutputStream.nullOutputStream()) << 32 | in.getChecksum().getValue();
    }
  }
}
