package knapbench.storage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;

/**
 * Keeps other commands from a result while one is working on it, by a lock on a hidden file. The
 * system lifts that lock however its owner ends.
 */
public final class Claim implements AutoCloseable {
  private final Path lock;
  private final FileChannel channel;
  private final boolean madeFolder;

  private Claim(Path lock, FileChannel channel, boolean madeFolder) {
    this.lock = lock;
    this.channel = channel;
    this.madeFolder = madeFolder;
  }

  /**
   * Empty if another command holds the file, which need not exist.
   *
   * @param shown what to call it in an error
   * @throws StoppedException if its folder cannot be written
   */
  public static Optional<Claim> of(Path file, Path shown) {
    byte[] name = String.valueOf(file.getFileName()).getBytes(StandardCharsets.UTF_8);
    Path lock = file.toAbsolutePath().resolveSibling("." + UUID.nameUUIDFromBytes(name) + ".lock");
    Path folder = folderOf(lock);
    boolean isNew = !Files.exists(folder);
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      FileChannel channel =
          FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (!tryLock(channel)) {
        channel.close();
        return Optional.empty();
      }
      lock.toFile().deleteOnExit();
      Claim claim = new Claim(lock, channel, isNew);
      claim.requireSpace();
      return Optional.of(claim);
    } catch (IOException e) {
      throw AtomicFiles.unwritable(shown, e);
    }
  }

  /** Leaves nothing behind, not even a folder that was made for a result that never came. */
  @Override
  public void close() {
    lock.toFile().delete();
    try {
      channel.close();
    } catch (IOException e) {
      // The lock goes with the process at the latest.
    }
    if (madeFolder) {
      folderOf(lock).toFile().delete();
    }
  }

  private void requireSpace() throws IOException {
    try {
      channel.write(ByteBuffer.allocate(1));
    } catch (IOException e) {
      close();
      throw e;
    }
  }

  private static Path folderOf(Path lock) {
    return Objects.requireNonNull(lock.getParent());
  }

  private static boolean tryLock(FileChannel channel) {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    } catch (IOException e) {
      // Some network disks have no locks, and can hold results all the same.
      return true;
    }
  }
}
