package knapbench.harness.jar;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;

/** A jar, with the jars and folders that its manifest adds. None of its code is run. */
public final class ClassPath implements Closeable {
  /** What differs from build to build and changes no run. Settings are compared by benchmark. */
  private static final Pattern IRRELEVANT = Pattern.compile("META-INF/(BenchmarkList|maven/.*)");

  private static final String HINTS = "META-INF/CompilerHints";

  /** Is shown each file, with its name on the class path. It need not read the content. */
  public interface Visitor {
    void visit(String name, InputStream content) throws IOException;
  }

  private final Path jar;
  private final URLClassLoader finder;

  public ClassPath(Path jar) throws IOException {
    this.jar = jar;
    finder = new URLClassLoader(new URL[] {jar.toUri().toURL()}, null);
  }

  /** The jar or folder from which this JVM loaded a class. */
  public static Path holding(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException("the JVM names its class path by valid URIs", e);
    }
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
    walk(jar.toAbsolutePath().normalize(), new HashSet<>(), visitor);
  }

  @Override
  public void close() throws IOException {
    finder.close();
  }

  private static String fileOf(String className) {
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
