package knapbench.cli;

import java.io.BufferedWriter;
import java.io.PrintWriter;
import java.io.Writer;
import knapbench.BadInputException;

/**
 * Stops a long listing when the disk is full or the reader of a pipe has gone. A plain {@link
 * PrintWriter} would swallow the error and go on.
 */
final class CheckedOutput extends Writer {
  private static final int BUFFER = 1 << 16;

  private final PrintWriter out;

  private CheckedOutput(PrintWriter out) {
    this.out = out;
  }

  /** A buffered writer that throws once {@code out} has failed. Closing it leaves that open. */
  static PrintWriter around(PrintWriter out) {
    return new PrintWriter(new BufferedWriter(new CheckedOutput(out), BUFFER));
  }

  @Override
  public void write(char[] text, int start, int length) {
    out.write(text, start, length);
    if (out.checkError()) {
      throw new BadInputException("the output is incomplete: it was closed, or the disk is full");
    }
  }

  @Override
  public void flush() {
    out.flush();
  }

  @Override
  public void close() {
    flush();
  }
}
