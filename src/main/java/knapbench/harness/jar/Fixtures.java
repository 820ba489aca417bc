package knapbench.harness.jar;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.runner.BenchmarkListEntry;

/** Finds a benchmark's {@code @Setup} and {@code @TearDown} methods in its class files. */
public final class Fixtures {
  /** JMH's generator makes a subclass with this ending for each state. */
  private static final String STATE = "_jmhType";

  private static final String LEVEL = Type.getDescriptor(Level.class);
  private static final int SKIP = ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES;

  private Fixtures() {}

  /** The levels at which it has fixtures, besides that of the trial. */
  public static Set<Level> levels(ClassPath classes, BenchmarkListEntry entry) throws IOException {
    return Set.copyOf(methods(classes, entry).values());
  }

  /** Those fixtures, each named as in {@code a/B.setUp}. */
  public static Map<String, Level> methods(ClassPath classes, BenchmarkListEntry entry)
      throws IOException {
    Map<String, Level> levels = new HashMap<>();
    Deque<String> open = new ArrayDeque<>();
    String generated = entry.generatedTarget();
    read(classes, generated.substring(0, generated.lastIndexOf('.')))
        .ifPresent(reader -> reader.accept(stateFinder(open), SKIP));
    while (!open.isEmpty()) {
      Optional<ClassReader> state = read(classes, open.remove());
      state.ifPresent(
          reader ->
              reader.accept(
                  levelFinder(reader.getClassName(), levels), SKIP | ClassReader.SKIP_CODE));
      state.map(ClassReader::getSuperName).ifPresent(open::add);
    }
    levels.values().removeIf(Level.Trial::equals);
    return levels;
  }

  private static Optional<ClassReader> read(ClassPath classes, String name) throws IOException {
    return Optional.of(classes.read(name)).filter(file -> file.length > 0).map(ClassFiles::reader);
  }

  /** The generated class has a method that returns each state, those of other states included. */
  private static ClassVisitor stateFinder(Collection<String> states) {
    return new ClassVisitor(Opcodes.ASM9) {
      @Override
      public @Nullable MethodVisitor visitMethod(
          int access,
          String name,
          String descriptor,
          @Nullable String signature,
          String @Nullable [] exceptions) {
        String returned = Type.getReturnType(descriptor).getClassName();
        if (returned.endsWith(STATE)) {
          states.add(returned);
        }
        return null;
      }
    };
  }

  private static ClassVisitor levelFinder(String owner, Map<String, Level> levels) {
    return new ClassVisitor(Opcodes.ASM9) {
      @Override
      public MethodVisitor visitMethod(
          int access,
          String name,
          String descriptor,
          @Nullable String signature,
          String @Nullable [] exceptions) {
        return new MethodVisitor(api) {
          @Override
          public AnnotationVisitor visitAnnotation(String annotation, boolean visible) {
            return new AnnotationVisitor(api) {
              @Override
              public void visitEnum(String element, String type, String value) {
                if (type.equals(LEVEL)) {
                  levels.put(owner + "." + name, Level.valueOf(value));
                }
              }
            };
          }
        };
      }
    };
  }
}
