package knapbench.harness.fork.agent;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * Holds back what a benchmark prints until its first iteration has ended. JMH sends that over a
 * socket, so the set-up's threads would otherwise seem to have written a file.
 */
final class SetUpOutput extends OutputStream {
  /** A benchmark that prints more does so in its loop. */
  private static final int MOST_BYTES = 1 << 20;

  private final PrintStream target;
  private final PrintStream standIn = new PrintStream(this, true, Charset.defaultCharset());
  private @Nullable ByteArrayOutputStream held = new ByteArrayOutputStream();

  SetUpOutput(PrintStream target) {
    this.target = target;
  }

  PrintStream standIn() {
    return standIn;
  }

  /** Prints what was held, and gives the stream to use from now on. */
  synchronized PrintStream release() {
    if (held != null) {
      target.write(held.toByteArray(), 0, held.size());
      target.flush();
      held = null;
    }
    return target;
  }

  @Override
  public void write(int one) {
    write(new byte[] {(byte) one}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] bytes, int from, int length) {
    if (held == null || held.size() > MOST_BYTES) {
      release().write(bytes, from, length);
    } else {
      held.write(bytes, from, length);
    }
  }
}
