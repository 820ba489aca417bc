package knapbench.harness.round;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import knapbench.BadInputException;
import knapbench.storage.AtomicFiles;
import org.jspecify.annotations.Nullable;

/** JMH's own lock, which keeps two runs from spoiling each other's timings. */
public final class JmhLock implements AutoCloseable {
  private final @Nullable FileChannel file;

  private JmhLock(@Nullable FileChannel file) {
    this.file = file;
  }

  /** Takes the lock, unless the user has told JMH to ignore it. */
  public static JmhLock take() {
    if (Boolean.getBoolean("jmh.ignoreLock")) {
      return new JmhLock(null);
    }
    Path path = Path.of(System.getProperty("java.io.tmpdir"), "jmh.lock");
    try {
      if (path.toFile().createNewFile()) {
        // As JMH does, so that other users can take it later.
        path.toFile().setWritable(true, false);
      }
      FileChannel file = FileChannel.open(path, StandardOpenOption.WRITE);
      if (file.tryLock() != null) {
        return new JmhLock(file);
      }
      file.close();
    } catch (IOException e) {
      throw new BadInputException(
          "cannot take JMH's lock " + path + ": " + AtomicFiles.cause(e), e);
    }
    throw new BadInputException(
        "another JMH run is using this machine and would spoil the timings; wait for it, or set"
            + " JAVA_OPTS=-Djmh.ignoreLock=true");
  }

  @Override
  public void close() {
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException releasedAtExit) {
      // The system frees the lock when this JVM ends.
    }
  }
}
