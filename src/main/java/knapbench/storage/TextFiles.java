package knapbench.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.UnsupportedCharsetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import knapbench.BadInputException;
import org.apache.commons.io.IOUtils;
import org.mozilla.universalchardet.ReaderFactory;

/** Reads text as editors and spreadsheets save it. */
public final class TextFiles {
  private static final Pattern COLOUR = Pattern.compile("\\e\\[[\\d;]*m");
  private static final Pattern FENCED = Pattern.compile("(?s)(\\s*+)```\\w*\\h*(\n.*\n)```");
  private static final int MAX_MEBIBYTES = 32;
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private TextFiles() {}

  /**
   * The text of a file of up to 32 MiB, without byte-order marks, colour codes or a fence around
   * it, and with {@code \n} for every line end.
   *
   * @throws BadInputException if the file is unreadable, too large, blank or not text
   */
  public static String read(Path file) {
    return read(file, MAX_MEBIBYTES);
  }

  /** The same for a format with a limit of its own. */
  public static String read(Path file, int mebibytes) {
    String text = withoutColours(decoded(file, mebibytes).replace(BYTE_ORDER_MARK, ""));
    if (text.indexOf(0) >= 0) {
      throw new BadInputException(
          file
              + ": a workbook, UTF-16 without a byte-order mark, or no text at all; save it as UTF-8 text or CSV");
    }
    if (text.isBlank()) {
      throw new BadInputException(file + ": the file is empty");
    }
    return unfenced(text.replace("\r\n", "\n").replace('\r', '\n'));
  }

  /** Text without a terminal's colour codes. */
  public static String withoutColours(String text) {
    return COLOUR.matcher(text).replaceAll("");
  }

  /** Blanks the Markdown fence around a whole file, which keeps the numbers of its lines. */
  private static String unfenced(String text) {
    Matcher fenced = FENCED.matcher(text.stripTrailing());
    return fenced.matches() ? fenced.group(1) + fenced.group(2) : text;
  }

  private static String decoded(Path file, int mebibytes) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + " is a folder, not a file");
    }
    int most = mebibytes << 20;
    try (InputStream in = Files.newInputStream(file)) {
      // A pipe has no size, so it has to be read.
      byte[] bytes = Files.size(file) > most ? null : in.readNBytes(most + 1);
      if (bytes == null || bytes.length > most) {
        throw new BadInputException(file + ": larger than the limit of " + mebibytes + " MiB");
      }
      return IOUtils.toString(ReaderFactory.createBufferedReader(bytes, UTF_8));
    } catch (UnsupportedCharsetException e) {
      throw new BadInputException(file + ": its encoding cannot be read; save it as UTF-8", e);
    } catch (IOException e) {
      throw AtomicFiles.unreadable(file, e);
    }
  }
}
