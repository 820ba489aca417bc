package knapbench.cli;

import java.io.BufferedWriter;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import knapbench.BadInputException;
import knapbench.storage.AtomicFiles;

/**
 * Notices when the disk is full or the reader of a pipe has gone. A plain {@link PrintWriter} would
 * swallow the error and go on.
 */
final class CheckedOutput extends Writer {
  private static final int BUFFER = 1 << 16;

  private final PrintWriter out;

  private CheckedOutput(PrintWriter out) {
    this.out = out;
  }

  /** UTF-8 to a stream. Unlike {@link System#out}, it keeps the cause of a failure. */
  static PrintWriter to(OutputStream stream) {
    return new Printer(new Recorder(stream));
  }

  /** A buffered writer that throws once {@code out} has failed. Closing it leaves that open. */
  static PrintWriter around(PrintWriter out) {
    return new PrintWriter(new BufferedWriter(new CheckedOutput(out), BUFFER));
  }

  /** Flushes, and throws if anything was lost. */
  static void require(PrintWriter out) {
    if (out.checkError()) {
      String cause = out instanceof Printer printer ? printer.recorder.cause : "it was closed";
      throw new BadInputException("the output is incomplete: " + cause);
    }
  }

  @Override
  public void write(char[] text, int start, int length) {
    out.write(text, start, length);
    require(out);
  }

  @Override
  public void flush() {
    out.flush();
  }

  @Override
  public void close() {
    flush();
  }

  private static final class Printer extends PrintWriter {
    final Recorder recorder;

    Printer(Recorder recorder) {
      super(recorder, true, StandardCharsets.UTF_8);
      this.recorder = recorder;
    }
  }

  private static final class Recorder extends FilterOutputStream {
    volatile String cause = "";

    Recorder(OutputStream stream) {
      super(stream);
    }

    @Override
    public void write(byte[] bytes, int start, int length) throws IOException {
      try {
        out.write(bytes, start, length);
      } catch (IOException e) {
        cause = AtomicFiles.cause(e);
        throw e;
      }
    }
  }
}
