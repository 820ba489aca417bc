package knapbench.storage;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.exc.InvalidNullException;
import com.fasterxml.jackson.databind.exc.ValueInstantiationException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import knapbench.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * The project's JSON. Every stored format is an object that starts with {@code "format":
 * "knapbench-<kind>"} and a whole-number {@code "version"}. Enums are written as users type them.
 */
public final class Json {
  /** Thread-safe; do not reconfigure. */
  public static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .enable(SerializationFeature.INDENT_OUTPUT)
          .enable(SerializationFeature.WRITE_ENUMS_USING_TO_STRING)
          .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
          .enable(DeserializationFeature.READ_ENUMS_USING_TO_STRING)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .annotationIntrospector(new RequiredComponents())
          .build();

  private Json() {}

  /** The value as indented JSON with a final newline. */
  public static String write(Object value) {
    return write(MAPPER.writer(), value) + "\n";
  }

  /** The value as JSON on one line. */
  public static String compact(Object value) {
    return write(MAPPER.writer().without(SerializationFeature.INDENT_OUTPUT), value);
  }

  private static String write(ObjectWriter writer, Object value) {
    try {
      return writer.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Any JSON file, in UTF-8, UTF-16 or UTF-32. Errors name the file, line and cause. */
  public static JsonNode read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      JsonNode root = MAPPER.readTree(in);
      if (root.isMissingNode()) {
        throw new BadInputException(file + ": the file is empty");
      }
      return root;
    } catch (JsonProcessingException | CharConversionException e) {
      throw invalid(file, e);
    } catch (IOException e) {
      throw AtomicFiles.unreadable(file, e);
    }
  }

  /** A stored file of the given format, at a version from 1 to {@code newest}. */
  public static <T> T read(Path file, String format, int newest, Class<T> type) {
    JsonNode root = read(file);
    if (!root.path("format").asText().equals(format)) {
      throw new BadInputException(file + ": not a " + format + " file");
    }
    int version = root.path("version").asInt();
    if (version < 1 || version > newest) {
      throw new BadInputException(
          file + ": " + format + " version " + version + "; this release reads up to " + newest);
    }
    try {
      return MAPPER.treeToValue(root, type);
    } catch (JsonProcessingException e) {
      throw new BadInputException(file + ": damaged " + format + ": " + damage(e), e);
    }
  }

  /** A file, a line and a column, for the start of a message. */
  public static String place(Path file, @Nullable JsonLocation at) {
    return at == null || at.getLineNr() < 1
        ? file.toString()
        : file + ":" + at.getLineNr() + ":" + at.getColumnNr();
  }

  /** The error for text that the parser gave up on, in our words. */
  public static BadInputException invalid(Path file, IOException e) {
    if (!(e instanceof JsonProcessingException json)) {
      return new BadInputException(file + ": not valid JSON: it is not text", e);
    }
    String message = String.valueOf(json.getOriginalMessage());
    String cause;
    if (e instanceof JsonEOFException || message.startsWith("Unexpected end-of-input")) {
      cause = "the file is cut short";
    } else if (e instanceof StreamConstraintsException) {
      cause = "it is nested too deeply, or a number or name is too long";
    } else if (message.startsWith("Trailing token")) {
      cause = "more follows its end";
    } else {
      cause =
          message.contains("comma")
              ? "a comma or a closing bracket is missing"
              : "this does not belong here";
    }
    return new BadInputException(place(file, json.getLocation()) + ": not valid JSON: " + cause, e);
  }

  /** What our own records said of a value, or else where it is. */
  private static String damage(JsonProcessingException e) {
    if (e instanceof InvalidNullException absent) {
      return "no \"" + absent.getPropertyName() + "\"";
    } else if (e instanceof ValueInstantiationException) {
      return e.getCause() instanceof BadInputException ours
          ? String.valueOf(ours.getMessage())
          : "a part of it is missing";
    }
    List<String> fields =
        e instanceof JsonMappingException mapping
            ? mapping.getPath().stream()
                .map(JsonMappingException.Reference::getFieldName)
                .filter(Objects::nonNull)
                .toList()
            : List.of();
    return (fields.isEmpty() ? "it" : "\"" + String.join(".", fields) + "\"")
        + " has the wrong kind of value";
  }
}
