package knapbench.harness.jar;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import knapbench.BadInputException;
import knapbench.Interruption;
import knapbench.storage.AtomicFiles;
import knapbench.storage.Folders;

/**
 * A command's temporary folder. It goes when the command ends, as do its processes, Ctrl-C
 * included.
 */
public final class Workspace implements AutoCloseable {
  /** Work with files and processes. */
  public interface Task<T> {
    T run() throws IOException, InterruptedException;
  }

  /** A disk with less room counts as full. */
  private static final long FULL_BYTES = 1 << 20;

  private final Path root;
  private final Interruption interruption;

  /** Creates the folder. */
  public Workspace() {
    try {
      root = Files.createTempDirectory("knapbench-").toRealPath();
    } catch (IOException e) {
      throw new BadInputException("cannot create a temporary folder: " + AtomicFiles.cause(e), e);
    }
    interruption = Interruption.watch();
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
      throw new BadInputException("cannot go on: " + AtomicFiles.cause(e), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new BadInputException("interrupted", e);
    }
  }

  /** Whether Ctrl-C or a termination signal has come. */
  public boolean isInterrupted() {
    return interruption.happened();
  }

  public void stopIfInterrupted() {
    if (isInterrupted()) {
      throw new BadInputException("interrupted");
    }
  }

  /** Call it when a child has failed, so that neither is taken for a crash. */
  public void stopIfSignalOrFullDisk() {
    if (interruption.explainsFailure()) {
      throw new BadInputException("interrupted");
    }
    if (root.toFile().getTotalSpace() > 0 && root.toFile().getUsableSpace() < FULL_BYTES) {
      throw new BadInputException(
          "the disk with the temporary folder "
              + root.getParent()
              + " is full; free some space, or set JAVA_OPTS=-Djava.io.tmpdir=DIR");
    }
  }

  @Override
  public void close() {
    // A process that was killed a moment ago may still add a file.
    for (int tries = 0; tries < 3 && Files.exists(root); tries++) {
      Folders.delete(root);
    }
    interruption.close();
  }
}
