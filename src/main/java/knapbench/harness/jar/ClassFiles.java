package knapbench.harness.jar;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/** Reads class files, none of which is run. */
public final class ClassFiles {
  /** Where a class file holds its major version. */
  private static final int VERSION = 6;

  /** The tag of a class in the constant pool. */
  private static final int CLASS_CONSTANT = 7;

  private ClassFiles() {}

  /** Whether they differ in no more than line numbers and the names of local variables. */
  static boolean isSame(byte[] one, byte[] other) {
    return Arrays.equals(one, other)
        || Arrays.equals(withoutDebugging(one), withoutDebugging(other));
  }

  /** ASM refuses the classes of a Java newer than itself, but names are stored as ever. */
  static ClassReader reader(byte[] classFile) {
    byte[] copy = classFile.clone();
    ByteBuffer.wrap(copy).putShort(VERSION, (short) Opcodes.V17);
    return new ClassReader(copy);
  }

  /** A copy that a visitor has changed, for the same version of Java. */
  public static byte[] rewritten(byte[] classFile, Function<ClassWriter, ClassVisitor> visitor) {
    ClassReader reader = reader(classFile);
    ClassWriter writer = new ClassWriter(reader, 0);
    reader.accept(visitor.apply(writer), 0);
    short version = ByteBuffer.wrap(classFile).getShort(VERSION);
    return ByteBuffer.wrap(writer.toByteArray()).putShort(VERSION, version).array();
  }

  /** The names of the classes that it uses. */
  static List<String> references(byte[] classFile) {
    ClassReader reader = reader(classFile);
    char[] buffer = new char[reader.getMaxStringLength()];
    return IntStream.range(1, reader.getItemCount())
        .map(reader::getItem)
        .filter(offset -> offset > 0 && reader.readByte(offset - 1) == CLASS_CONSTANT)
        .mapToObj(offset -> reader.readUTF8(offset, buffer).replace('/', '.'))
        .toList();
  }

  private static byte[] withoutDebugging(byte[] classFile) {
    try {
      ClassWriter writer = new ClassWriter(0);
      new ClassReader(classFile).accept(writer, ClassReader.SKIP_DEBUG);
      return writer.toByteArray();
    } catch (IllegalArgumentException | IndexOutOfBoundsException noClassOrNewerThanAsm) {
      return classFile;
    }
  }
}
