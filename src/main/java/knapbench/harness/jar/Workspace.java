package knapbench.harness.jar;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.stream.Stream;
import knapbench.Interruption;
import knapbench.StoppedException;
import knapbench.storage.AtomicFiles;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;

/**
 * A command's temporary folder. It goes when the command ends, as do its processes, Ctrl-C
 * included. What {@code kill -9} leaves behind goes when the next command starts.
 */
public final class Workspace implements AutoCloseable {
  /** Work with files and processes. */
  public interface Task<T> {
    T run() throws IOException, InterruptedException;
  }

  /** A disk with less room counts as full. */
  private static final long FULL_BYTES = 1 << 20;

  private static final String PREFIX = "knapbench-";

  /** Its owner holds a lock on this file, which the system lifts however the owner ends. */
  private static final String OWNER = "owner.lock";

  // Only before this JVM has a folder, since closing a file would lift its own lock on that.
  static {
    File[] all = FileUtils.getTempDirectory().listFiles((parent, name) -> name.startsWith(PREFIX));
    Stream.of(Objects.requireNonNullElse(all, new File[0]))
        .filter(Workspace::isAbandoned)
        .forEach(FileUtils::deleteQuietly);
  }

  private final Path root;
  private final FileChannel owner;
  private final Interruption interruption;

  /** Creates the folder. */
  public Workspace() {
    try {
      root = Files.createTempDirectory(PREFIX).toRealPath();
      owner =
          FileChannel.open(
              root.resolve(OWNER), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
      owner.lock();
      owner.write(ByteBuffer.allocate(1));
    } catch (IOException e) {
      throw new StoppedException("cannot create a temporary folder: " + AtomicFiles.cause(e), e);
    }
    interruption = Interruption.watch();
  }

  /** The file has its byte only once it has been locked. */
  private static boolean isAbandoned(File folder) {
    try (FileChannel lock =
        FileChannel.open(folder.toPath().resolve(OWNER), StandardOpenOption.WRITE)) {
      return !FileUtils.isSymlink(folder) && lock.size() > 0 && lock.tryLock() != null;
    } catch (IOException notOurs) {
      return false;
    }
  }

  public Path newFolder(String prefix) throws IOException {
    return Files.createTempDirectory(root, prefix);
  }

  boolean holds(Path file) {
    return file.startsWith(root);
  }

  public <T> T attempt(Task<T> task) {
    try {
      return task.run();
    } catch (IOException e) {
      stopIfSignalOrFullDisk();
      throw new StoppedException("cannot go on: " + AtomicFiles.cause(e), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new StoppedException("interrupted", e);
    }
  }

  /** Whether Ctrl-C or a termination signal has come. */
  public boolean isInterrupted() {
    return interruption.happened();
  }

  public void stopIfInterrupted() {
    if (isInterrupted()) {
      throw new StoppedException("interrupted");
    }
  }

  /** Call it when a child has failed, so that neither is taken for a crash. */
  public void stopIfSignalOrFullDisk() {
    if (interruption.explainsFailure()) {
      throw new StoppedException("interrupted");
    }
    if (root.toFile().getTotalSpace() > 0 && root.toFile().getUsableSpace() < FULL_BYTES) {
      throw new StoppedException(
          "the disk with the temporary folder "
              + root.getParent()
              + " is full; free some space, or set JAVA_OPTS=-Djava.io.tmpdir=DIR");
    }
  }

  @Override
  public void close() {
    IOUtils.closeQuietly(owner);
    // A process that was killed a moment ago may still add a file.
    for (int tries = 0; tries < 3 && Files.exists(root); tries++) {
      FileUtils.deleteQuietly(root.toFile());
    }
    interruption.close();
  }
}
