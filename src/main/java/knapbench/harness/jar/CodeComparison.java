package knapbench.harness.jar;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;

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

  private final ClassPath base;
  private final ClassPath head;
  private final Set<String> differing = new TreeSet<>();
  private final Map<String, Boolean> proven = new HashMap<>();
  private boolean onlyClassesDiffer = true;

  public CodeComparison(List<Path> basePath, List<Path> headPath) throws IOException {
    base = new ClassPath(basePath);
    head = new ClassPath(headPath);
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
    return same;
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
    } else if (!Arrays.equals(withoutDebugging(before), withoutDebugging(after))) {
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

  private static byte[] withoutDebugging(byte[] classFile) {
    if (classFile.length == 0) {
      return classFile;
    }
    try {
      ClassWriter writer = new ClassWriter(0);
      new ClassReader(classFile).accept(writer, ClassReader.SKIP_DEBUG);
      return writer.toByteArray();
    } catch (IllegalArgumentException | IndexOutOfBoundsException newerThanAsm) {
      return classFile;
    }
  }
}
