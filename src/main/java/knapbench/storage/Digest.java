package knapbench.storage;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;

/** Short names for content: the first 16 hexadecimal digits of its SHA-256. */
public final class Digest {
  private static final int CONSTANT_CLASS = 7;

  private Digest() {}

  public static String of(byte[] content) {
    return DigestUtils.sha256Hex(content).substring(0, 16);
  }

  /** Of a user's class and of all that it refers to, directly or not, except the JDK's and ours. */
  public static String of(Class<?> type) {
    String own =
        String.valueOf(Digest.class.getResource("Digest.class"))
            .replaceFirst("knapbench/storage/Digest.class$", "");
    Map<String, String> digests = new TreeMap<>();
    Deque<String> open = new ArrayDeque<>(List.of(type.getName().replace('.', '/')));
    Set<String> seen = new HashSet<>(open);
    while (!open.isEmpty()) {
      String name = open.pop();
      URL file = type.getClassLoader().getResource(name + ".class");
      if (file == null || file.getProtocol().equals("jrt") || file.toString().startsWith(own)) {
        continue;
      }
      try (InputStream in = file.openStream()) {
        byte[] content = in.readAllBytes();
        digests.put(name, of(content));
        referred(content).stream().filter(seen::add).forEach(open::add);
      } catch (IOException e) {
        throw AtomicFiles.unreadable(file, e);
      }
    }
    return of(digests.toString().getBytes(StandardCharsets.UTF_8));
  }

  /** The classes in a class file's constant pool; none if the file is damaged. */
  private static List<String> referred(byte[] content) {
    try {
      // ASM refuses a later version than it knows, although the pool is laid out alike.
      ClassReader reader =
          new ClassReader(ByteBuffer.wrap(content.clone()).putInt(4, Opcodes.V17).array());
      char[] buffer = new char[reader.getMaxStringLength()];
      return IntStream.range(1, reader.getItemCount())
          .map(reader::getItem)
          .filter(offset -> offset > 0 && reader.readByte(offset - 1) == CONSTANT_CLASS)
          .mapToObj(offset -> reader.readUTF8(offset, buffer))
          .toList();
    } catch (IllegalArgumentException | IndexOutOfBoundsException damaged) {
      return List.of();
    }
  }
}
