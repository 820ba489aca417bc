package knapbench.harness.profile;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import knapbench.harness.jar.ClassPath;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Finds the methods of a jar that compute with the Vector API and keep their vectors to themselves.
 *
 * <p>C2 inlines vector operations late, and then marks unrelated instructions as part of the last
 * such method. A method that is compiled on its own can only be given its own samples. One that
 * takes, returns or stores a vector must stay inlined, or the vector would be boxed.
 */
final class VectorMethods {
  private static final String PACKAGE = "jdk/incubator/vector/";
  private static final Pattern VECTOR =
      Pattern.compile(PACKAGE + "(\\w*Vector|VectorMask|VectorShuffle)\\b");

  private VectorMethods() {}

  /** Each as HotSpot's compile commands name it: {@code a/B.sum([I)I}. */
  static List<String> in(List<Path> classPath) throws IOException {
    List<String> found = new ArrayList<>();
    try (ClassPath classes = new ClassPath(classPath)) {
      classes.walk(
          (name, content) -> {
            if (name.endsWith(".class")) {
              add(content.readAllBytes(), found);
            }
          });
    }
    return found.stream().distinct().toList();
  }

  /** The frames that call the Vector API. A name alone may be that of a scalar overload. */
  static Stream<String> callers(List<String> frames) {
    return IntStream.range(1, frames.size())
        .filter(i -> frames.get(i).startsWith(PACKAGE) && !frames.get(i - 1).startsWith(PACKAGE))
        .mapToObj(i -> frames.get(i - 1));
  }

  private static void add(byte[] classFile, List<String> found) {
    if (!new String(classFile, StandardCharsets.ISO_8859_1).contains(PACKAGE)) {
      return;
    }
    try {
      ClassReader reader = new ClassReader(classFile);
      reader.accept(
          new ClassVisitor(Opcodes.ASM9) {
            @Override
            public @Nullable MethodVisitor visitMethod(
                int access,
                String name,
                String descriptor,
                @Nullable String signature,
                String @Nullable [] exceptions) {
              String method = reader.getClassName() + "." + name + descriptor;
              return name.startsWith("<") || VECTOR.matcher(descriptor).find()
                  ? null
                  : new Body(() -> found.add(method));
            }
          },
          ClassReader.SKIP_DEBUG);
    } catch (IllegalArgumentException newerThanAsm) {
      // Its methods stay inlined.
    }
  }

  private static final class Body extends MethodVisitor {
    private final Runnable ifFound;
    private boolean computes;
    private boolean shares;

    Body(Runnable ifFound) {
      super(Opcodes.ASM9);
      this.ifFound = ifFound;
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      computes |= VECTOR.matcher(owner).matches();
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
      shares |= opcode != Opcodes.GETSTATIC && VECTOR.matcher(descriptor).find();
    }

    @Override
    public void visitEnd() {
      if (computes && !shares) {
        ifFound.run();
      }
    }
  }
}
