package knapbench.results;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import knapbench.BadInputException;
import knapbench.storage.AtomicFiles;
import knapbench.storage.Json;

/** Reads JMH result files, JSON or CSV, of any project and version. */
public final class JmhFiles {
  private static final int MAX_BYTES = 256 << 20;

  private JmhFiles() {}

  /** The results in file order; never none. The format is told from the content. */
  public static List<JmhResult> read(Path file) {
    String text = text(file);
    String start = text.stripLeading();
    if (start.isEmpty()) {
      throw new BadInputException(file + ": the file is empty");
    }
    List<JmhResult> results =
        start.startsWith("[") || start.startsWith("{")
            ? JmhJson.results(file, Json.parse(file, text))
            : JmhCsv.results(file, text);
    if (results.isEmpty()) {
      throw new BadInputException(file + ": holds no results; did every benchmark fail?");
    }
    return results;
  }

  private static String text(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new BadInputException(file + ": larger than the limit of 256 MB");
      }
      String text = new String(bytes, charset(bytes));
      // JMH writes in the platform's encoding, which on Windows may be a code page.
      if (text.indexOf('\uFFFD') >= 0) {
        text = new String(bytes, Charset.forName("windows-1252"));
      }
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (IOException e) {
      throw new BadInputException("cannot read " + file + ": " + AtomicFiles.cause(e), e);
    }
  }

  /** These files start with ASCII, so UTF-16 shows in a byte-order mark or a zero byte. */
  private static Charset charset(byte[] bytes) {
    if (bytes.length > 1 && (bytes[0] == 0 || bytes[0] == (byte) 0xFE)) {
      return StandardCharsets.UTF_16BE;
    }
    if (bytes.length > 1 && (bytes[1] == 0 || bytes[0] == (byte) 0xFF)) {
      return StandardCharsets.UTF_16LE;
    }
    return StandardCharsets.UTF_8;
  }
}
