package knapbench.storage;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import knapbench.BadInputException;

/** Reads text as editors and spreadsheets save it. */
public final class TextFiles {
  /** What to tell the user of a file whose encoding {@link Decoded#isAssumed}. */
  public static final String ASSUMED =
      "The file was read as Windows-1252; if names look wrong, save it as UTF-8.";

  private static final Pattern COLOUR = Pattern.compile("\\e\\[[\\d;]*m");
  private static final Pattern FENCED = Pattern.compile("(?s)(\\s*+)```\\w*\\h*(\n.*\n)```");
  private static final int MAX_MEBIBYTES = 32;

  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final int REPLACEMENT = 0xFFFD;
  private static final byte[] ZIP = {'P', 'K', 3, 4};

  /** UTF-32 comes first, because its little-endian mark begins with that of UTF-16. */
  private static final List<Charset> MARKED =
      List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE, UTF_8);

  /** A file's text, and whether Windows-1252 had to be assumed for it. */
  public record Decoded(String text, boolean isAssumed) {}

  private TextFiles() {}

  /**
   * The text of a file of up to 32 MiB, without byte-order marks, colour codes or a fence around
   * it, and with {@code \n} for every line end. The encoding is the one its mark names; without a
   * mark it is UTF-16 if it starts like that, UTF-8 if it is mostly valid as that, and otherwise
   * Windows-1252.
   *
   * @throws BadInputException if the file is unreadable, too large, blank or not text
   */
  public static String read(Path file) {
    return decode(file).text();
  }

  /** As {@link #read}, for a caller that shows the text and should warn of a guess. */
  public static Decoded decode(Path file) {
    return decode(file, MAX_MEBIBYTES);
  }

  /** The same for a format with a limit of its own. */
  public static Decoded decode(Path file, int mebibytes) {
    byte[] bytes = bytes(file, mebibytes);
    if (startsWith(bytes, ZIP)) {
      throw new BadInputException(file + ": a workbook or zip archive, not text; save it as CSV");
    }
    Decoded decoded = decode(file, bytes);
    String text = withoutColours(decoded.text().replace(BYTE_ORDER_MARK, ""));
    if (text.indexOf(0) >= 0) {
      throw new BadInputException(file + ": not a text file: it has NUL bytes");
    }
    if (text.isBlank()) {
      throw new BadInputException(file + ": the file is empty");
    }
    return new Decoded(
        unfenced(text.replace("\r\n", "\n").replace('\r', '\n')), decoded.isAssumed());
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

  private static byte[] bytes(Path file, int mebibytes) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + " is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes((mebibytes << 20) + 1);
      if (bytes.length > mebibytes << 20) {
        throw new BadInputException(file + ": larger than the limit of " + mebibytes + " MiB");
      }
      return bytes;
    } catch (IOException e) {
      throw new BadInputException("cannot read " + file + ": " + AtomicFiles.cause(e), e);
    }
  }

  private static Decoded decode(Path file, byte[] bytes) {
    Optional<Charset> declared =
        MARKED.stream()
            .filter(charset -> startsWith(bytes, BYTE_ORDER_MARK.getBytes(charset)))
            .findFirst()
            .or(() -> unmarkedUtf16(bytes));
    if (declared.isEmpty()) {
      return eightBit(bytes);
    }
    try {
      return new Decoded(
          declared.get().newDecoder().decode(ByteBuffer.wrap(bytes)).toString(), false);
    } catch (CharacterCodingException e) {
      throw new BadInputException(file + ": damaged or cut short: not " + declared.get(), e);
    }
  }

  /** A stray byte in UTF-8 costs one character, not every accent in the file. */
  private static Decoded eightBit(byte[] bytes) {
    String utf8 = new String(bytes, UTF_8);
    long invalid = utf8.chars().filter(c -> c == REPLACEMENT).count();
    long beyondAscii = utf8.chars().filter(c -> c > Byte.MAX_VALUE).count();
    return 2 * invalid <= beyondAscii
        ? new Decoded(utf8, false)
        : new Decoded(new String(bytes, Charset.forName("windows-1252")), true);
  }

  /** Digits, separators and line ends have a zero high byte, which no 8-bit text has. */
  private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
    int lean = 0;
    for (int i = 0; i + 1 < bytes.length; i += 2) {
      lean += (bytes[i] == 0 ? 1 : 0) - (bytes[i + 1] == 0 ? 1 : 0);
    }
    if (Math.abs(lean) <= bytes.length / 16) {
      return Optional.empty();
    }
    return Optional.of(lean > 0 ? UTF_16BE : UTF_16LE);
  }

  private static boolean startsWith(byte[] bytes, byte[] prefix) {
    return bytes.length >= prefix.length
        && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
  }
}
