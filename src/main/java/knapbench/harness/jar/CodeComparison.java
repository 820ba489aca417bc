package knapbench.harness.jar;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;

/** What the class files of two jars say about the classes that a pair of forks loaded. */
public final class CodeComparison implements Closeable {

  /** What is known of one class. */
  private record Facts(boolean known, boolean same) {}

  private final ClassPath base;
  private final ClassPath head;
  private final boolean sameResources;
  private final Map<String, Facts> facts = new HashMap<>();

  public CodeComparison(Path baseJar, Path headJar) throws IOException {
    base = new ClassPath(baseJar);
    head = new ClassPath(headJar);
    sameResources = base.resources().equals(head.resources());
  }

  /**
   * Whether the resources and these classes are the same, line numbers and names of local variables
   * apart. A class from a file outside both class paths may differ.
   *
   * @param loaded as {@code LoadedClasses#read} gives them
   */
  public boolean isSame(Map<String, String> loaded) throws IOException {
    boolean same = sameResources && !loaded.isEmpty();
    for (Map.Entry<String, String> entry : loaded.entrySet()) {
      Facts own = factsOf(entry.getKey());
      same &= own.known ? own.same : !entry.getValue().matches("(file|jar):.*");
    }
    return same;
  }

  @Override
  public void close() throws IOException {
    base.close();
    head.close();
  }

  private Facts factsOf(String name) throws IOException {
    Facts own = facts.get(name);
    if (own == null) {
      byte[] before = base.read(name);
      byte[] after = head.read(name);
      own =
          new Facts(
              before.length + after.length > 0,
              Arrays.equals(before, after)
                  || Arrays.equals(withoutDebugging(before), withoutDebugging(after)));
      facts.put(name, own);
    }
    return own;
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
