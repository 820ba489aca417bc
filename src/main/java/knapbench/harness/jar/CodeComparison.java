package knapbench.harness.jar;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.objectweb.asm.ClassReader;

/**
 * Proves that a pair of forks ran the same code, where that can be proved: all files of the two
 * class paths are the same, but for classes that nothing used.
 */
public final class CodeComparison implements Closeable {
  private static final String CLASS = ".class";

  /** Classes that the JDK makes at run time from others, such as lambdas and proxies. */
  private static final Pattern OF_THE_JDK =
      Pattern.compile(
          "(java|jdk|sun|com\\.sun\\.proxy)\\..*"
              + "|.*\\$\\$(Lambda|InjectedInvoker|TypeSwitch|StringConcat).*");

  private static final Pattern JDK_SOURCE = Pattern.compile("jrt:.*|__dynamic_proxy__");

  /** An archive of the JVM's holds the JDK's classes, and perhaps those of the class path. */
  private static final String ARCHIVE = "shared objects file";

  /** No log tells what a child process loads. */
  private static final String STARTS_PROCESSES = "java.lang.ProcessImpl";

  private final Sides sides;
  private final ClassPath base;
  private final ClassPath head;
  private final Set<String> differing = new TreeSet<>();
  private final Map<String, Boolean> proven = new HashMap<>();
  private final Set<String> versioned = new HashSet<>();
  private boolean onlyClassesDiffer = true;

  /** Compares two class paths, of whose builds nothing is known. */
  public CodeComparison(List<Path> basePath, List<Path> headPath) throws IOException {
    this(
        new Sides(
            Side.of(basePath, "base", Path.of(".")), Side.of(headPath, "head", Path.of("."))));
  }

  /** Compares two sides. */
  public CodeComparison(Sides sides) throws IOException {
    this.sides = sides;
    base = new ClassPath(sides.base().classPath());
    head = new ClassPath(sides.head().classPath());
    Map<String, List<Long>> before = base.checksums();
    Map<String, List<Long>> after = head.checksums();
    Set<String> files = new HashSet<>(before.keySet());
    files.addAll(after.keySet());
    files.removeIf(file -> Objects.equals(before.get(file), after.get(file)));
    for (String file : files) {
      addDifference(file);
    }
  }

  /**
   * Whether forks that loaded these classes ran the same code, line numbers and names of local
   * variables apart.
   *
   * @param loaded as {@code LoadedClasses#read} gives them
   */
  public boolean isSame(Map<String, String> loaded) throws IOException {
    boolean same = onlyClassesDiffer && !loaded.isEmpty() && !loaded.containsKey(STARTS_PROCESSES);
    for (Map.Entry<String, String> entry : loaded.entrySet()) {
      same = same && isSame(entry.getKey(), entry.getValue());
    }
    return same && whyNotComparable(loaded).isEmpty();
  }

  /** Whether one of these classes uses one that differs, which a longer run might come to load. */
  public boolean refersToChange(Map<String, String> loaded) throws IOException {
    Set<String> seen = new HashSet<>(loaded.keySet());
    for (Deque<String> open = new ArrayDeque<>(seen); !open.isEmpty() && !differing.isEmpty(); ) {
      String name = open.remove();
      if (differing.contains(name)) {
        return true;
      }
      // JMH's own classes refer to no benchmark's.
      byte[] file = name.startsWith("org.openjdk.jmh.") ? new byte[0] : head.read(name);
      if (file.length > 0) {
        ClassFiles.references(file).stream().filter(seen::add).forEach(open::add);
      }
    }
    return false;
  }

  /**
   * Names a loaded class that the revisions have changed, but that came from somewhere else, such
   * as an installed release or an older copy earlier on the class path. The forks then measured
   * neither revision.
   *
   * @param loaded as {@code LoadedClasses#read} gives them
   */
  public Optional<String> whyNotComparable(Map<String, String> loaded) throws IOException {
    BuiltTree before = sides.base().tree();
    BuiltTree after = sides.head().tree();
    if (before == null || after == null) {
      return Optional.empty();
    }
    for (String name : new TreeSet<>(loaded.keySet())) {
      Optional<Path> file = changedFile(name, before, after);
      Optional<Path> source = file.isEmpty() ? Optional.empty() : head.entryWith(name);
      if (source.isEmpty() || !base.has(name)) {
        continue;
      }
      boolean isInside = source.get().startsWith(after.top());
      boolean reached = differing.contains(name) || versioned.contains(name);
      // A build that keeps no class files may have compiled a change of comments into its jar.
      if (!isInside || (!reached && after.hasClassFiles())) {
        return Optional.of(
            "not comparable: %s differs between the revisions, but %s was loaded from %s"
                .formatted(
                    file.get(),
                    name,
                    isInside
                        ? "another copy in " + after.top().relativize(source.get())
                        : source.get()));
      }
    }
    return Optional.empty();
  }

  /** A class file of this name that differs; or, if the build made none, such a source. */
  private static Optional<Path> changedFile(String name, BuiltTree before, BuiltTree after)
      throws IOException {
    List<Path> built = after.classFiles(name);
    for (Path file : built.isEmpty() ? after.sources(name) : built) {
      byte[] earlier = before.read(file);
      if (earlier.length > 0 && !ClassFiles.isSame(earlier, after.read(file))) {
        return Optional.of(file);
      }
    }
    return Optional.empty();
  }

  @Override
  public void close() throws IOException {
    base.close();
    head.close();
  }

  /** A class file under another path than its name is data, or meant for another loader or JDK. */
  private void addDifference(String file) throws IOException {
    String name = file.replaceFirst("\\.class$", "").replace('/', '.');
    byte[] before = file.endsWith(CLASS) ? base.read(name) : new byte[0];
    byte[] after = file.endsWith(CLASS) ? head.read(name) : new byte[0];
    if (!file.equals(ownFile(before.length > 0 ? before : after))) {
      onlyClassesDiffer = false;
      versioned.add(name.replaceFirst("^META-INF\\.versions\\.\\d+\\.", ""));
    } else if (!ClassFiles.isSame(before, after)) {
      differing.add(name);
    }
  }

  private boolean isSame(String name, String source) throws IOException {
    if (!head.has(name) && !base.has(name)) {
      return JDK_SOURCE.matcher(source).matches()
          || source.startsWith(ARCHIVE)
          || (OF_THE_JDK.matcher(name).matches() && !isFile(source));
    }
    Boolean known = proven.get(name);
    if (known == null) {
      known = !differing.contains(name) && !namesADifferingFile(head.read(name));
      proven.put(name, known);
    }
    return known && (isFile(source) || source.startsWith(ARCHIVE));
  }

  private static boolean isFile(String source) {
    return source.startsWith("file:") || source.startsWith("jar:");
  }

  /** A class that is read as data leaves no line in the log. */
  private boolean namesADifferingFile(byte[] classFile) {
    String text = new String(classFile, StandardCharsets.ISO_8859_1);
    return text.contains(CLASS)
        && differing.stream()
            .anyMatch(name -> text.contains(name.substring(name.lastIndexOf('.') + 1) + CLASS));
  }

  /** The path at which a class loader looks for this class; empty if it is not one. */
  private static String ownFile(byte[] classFile) {
    try {
      return new ClassReader(classFile).getClassName() + CLASS;
    } catch (IllegalArgumentException | IndexOutOfBoundsException noClassOrNewerThanAsm) {
      return "";
    }
  }
}
