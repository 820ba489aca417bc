package knapbench.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import knapbench.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
  private static final String TEXT = "café,5 €\nthé,3\n";

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkNamesTheEncoding(String charset) throws IOException {
    assertThat(read(("\uFEFF" + TEXT).getBytes(Charset.forName(charset)))).isEqualTo(TEXT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "windows-1252"})
  void anUnmarkedEncodingIsRecognised(String charset) throws IOException {
    assertThat(read(TEXT.getBytes(Charset.forName(charset)))).isEqualTo(TEXT);
  }

  @Test
  void coloursAndAFenceAroundTheFileGoAndItsLinesKeepTheirNumbers() throws IOException {
    assertThat(read("```csv\r\n\033[1;32ma,b\033[0m\r\n1,2\r\n```\r\n".getBytes(UTF_8)))
        .isEqualTo("\na,b\n1,2\n");
    assertThat(read("a\n```\nb\n```\n".getBytes(UTF_8))).isEqualTo("a\n```\nb\n```\n");
  }

  @Test
  void everyLineEndBecomesANewline() throws IOException {
    assertThat(read("a\r\nb\rc\n".getBytes(UTF_8))).isEqualTo("a\nb\nc\n");
  }

  @Test
  void whatIsNotTextIsRefusedWithItsCause() {
    refused(TEXT.getBytes(StandardCharsets.UTF_16LE), "UTF-16 without a byte-order mark");
    refused(new byte[] {'P', 'K', 3, 4, 0}, "a workbook");
    refused(" \r\n".getBytes(UTF_8), "is empty");
    refused(new byte[(32 << 20) + 1], "32 MiB");
    assertThatThrownBy(() -> TextFiles.read(folder)).hasMessageContaining("is a folder");
  }

  private void refused(byte[] content, String cause) {
    assertThatThrownBy(() -> read(content))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("sample.txt", cause);
  }

  private String read(byte[] content) throws IOException {
    return TextFiles.read(Files.write(folder.resolve("sample.txt"), content));
  }
}
