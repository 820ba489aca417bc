package knapbench.storage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import knapbench.BadInputException;
import knapbench.StoppedException;

/** Writes whole files or nothing: a reader, or a crash, never sees half of one. */
public final class AtomicFiles {
  private AtomicFiles() {}

  /** Refuses a path that is taken. Call it before long work whose result goes there. */
  public static void requireAbsent(Path file) {
    if (Files.exists(file)) {
      throw new BadInputException(file + " exists already; remove it or choose another name");
    }
  }

  /** Writes a new UTF-8 file, and its folders. Refuses to overwrite. */
  public static void create(Path file, String text) {
    requireAbsent(file);
    replace(file, text);
  }

  /** Writes a UTF-8 file that the caller owns and may have written before. */
  public static void replace(Path file, String text) {
    replace(file, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Writes a file that the caller owns and may have written before. */
  public static void replace(Path file, byte[] content) {
    Path draft = file.toAbsolutePath().resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      Files.createDirectories(draft.resolveSibling(".").toAbsolutePath().normalize());
      try {
        write(draft, ByteBuffer.wrap(content));
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw unwritable(file, e);
    }
  }

  /** The error for a file or folder that cannot be read. */
  public static BadInputException unreadable(Object file, IOException e) {
    return new BadInputException("cannot read " + file + ": " + cause(e), e);
  }

  static StoppedException unwritable(Path file, IOException e) {
    return new StoppedException("cannot write " + file + ": " + cause(e), e);
  }

  /** The cause of a file error in words; the JDK's own message is often just the path. */
  public static String cause(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof FileAlreadyExistsException) {
      return e.getMessage() + " is in the way";
    }
    String message = String.valueOf(e.getMessage());
    if (message.matches("(?is).*(no space left|not enough space|quota exceeded).*")) {
      return "the disk is full";
    }
    return message.equals("Broken pipe") ? "its reader has closed it" : message;
  }

  private static void write(Path draft, ByteBuffer content) throws IOException {
    try (FileChannel channel =
        FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      while (content.hasRemaining()) {
        channel.write(content);
      }
      channel.force(false);
    }
  }
}
