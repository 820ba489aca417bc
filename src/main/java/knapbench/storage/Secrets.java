package knapbench.storage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Masks what may be a secret, before it is stored or shown: the values of properties and agent
 * options that came from the environment or whose names suggest a secret, the values of variables
 * with such names, and passwords in URLs. Masking twice changes nothing more.
 */
public final class Secrets {
  private static final String MASK = "***";

  private static final List<String> FLAG_VARIABLES =
      List.of("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  private static final Pattern SECRET_NAME =
      Pattern.compile(
          "(?i)passw|passphrase|pass$|.pwd(?<!oldpwd)|secret|token(?!s|i[sz])|credential"
              + "|auth(?!or(?!i[sz]))|key$|key[._-]?id$");

  /** Groups: all that comes before the value, and the name of a property. */
  private static final String BEFORE_VALUE =
      "(-D([^=\\s]+)=|-(?:javaagent|agentlib|agentpath):[^=\\r\\n]+?=)";

  private static final Pattern FLAG = Pattern.compile(BEFORE_VALUE + "(.+)", Pattern.DOTALL);

  /** A log joins flags with spaces and no quotes, so a value may last until the next flag. */
  private static final Pattern FLAG_IN_TEXT =
      Pattern.compile("(?m)(?<![\\w-])" + BEFORE_VALUE + "(.+?)(?= -|$)");

  /** An option of an agent or of a URL, or one inside a property's value. */
  private static final Pattern OPTION = Pattern.compile("(?<![\\w.-])([\\w.-]++)=([^,;&\\s]+)");

  private static final Pattern URL_PASSWORD = Pattern.compile("(://[^/\\s:@]*:)([^/\\s]+)(?=@)");

  /** A shorter value is too likely to stand in a text by chance. */
  private static final int LEAST_SOUGHT = 6;

  private static final Secrets OF_THIS_PROCESS = new Secrets(System.getenv());

  private final String inheritedFlags;
  private final List<String> secretValues;

  Secrets(Map<String, String> environment) {
    inheritedFlags =
        FLAG_VARIABLES.stream()
            .map(environment::get)
            .filter(Objects::nonNull)
            .collect(Collectors.joining(" "))
            .replaceAll("[\"']", "");
    secretValues =
        environment.entrySet().stream()
            .filter(variable -> suggestsOne(variable.getKey()))
            .map(Map.Entry::getValue)
            .toList();
  }

  private static boolean suggestsOne(String name) {
    return SECRET_NAME.matcher(name).find();
  }

  /** Flags, or the words of a command, with their secrets masked. */
  public static List<String> masked(List<String> flags) {
    return flags.stream().map(OF_THIS_PROCESS::inFlag).toList();
  }

  /** A log or a note with its secrets masked, also where it repeats one without its flag. */
  public static String masked(String text) {
    return OF_THIS_PROCESS.inText(text);
  }

  /** Masks JSON arrays of flags where they are. */
  public static void maskArrays(List<JsonNode> arrays) {
    for (JsonNode node : arrays) {
      if (node instanceof ArrayNode flags) {
        List<String> masked = masked(flags.valueStream().map(JsonNode::asText).toList());
        flags.removeAll();
        masked.forEach(flags::add);
      }
    }
  }

  String inFlag(String flag) {
    return masked(flag, FLAG);
  }

  String inText(String text) {
    return masked(text, FLAG_IN_TEXT);
  }

  private String masked(String text, Pattern flags) {
    List<String> values = new ArrayList<>(secretValues);
    String rest =
        flags
            .matcher(text)
            .replaceAll(flag -> Matcher.quoteReplacement(flag.group(1) + value(flag, values::add)));
    rest =
        URL_PASSWORD
            .matcher(rest)
            .replaceAll(
                url -> {
                  values.add(url.group(2));
                  return "$1" + MASK;
                });
    values.sort(Comparator.comparing(String::length).reversed());
    for (String value : values) {
      rest = value.length() < LEAST_SOUGHT || isSwitch(value) ? rest : rest.replace(value, MASK);
    }
    return rest;
  }

  /** What to show of a flag's value. Those that are secrets by their names are told of. */
  private String value(MatchResult flag, Consumer<String> secrets) {
    String value = flag.group(3);
    if (isSwitch(value) || value.startsWith(MASK)) {
      return value;
    }
    if (flag.group(2) != null && suggestsOne(flag.group(2))) {
      Stream.of(value, value.split(" ", 2)[0]).forEach(secrets);
      return MASK;
    }
    String shown =
        OPTION
            .matcher(value)
            .replaceAll(
                option -> {
                  if (!suggestsOne(option.group(1))) {
                    return "$0";
                  }
                  secrets.accept(option.group(2));
                  return "$1=" + MASK;
                });
    return inheritedFlags.contains(flag.group(1)) ? MASK : shown;
  }

  private static boolean isSwitch(String value) {
    return value.equals("true") || value.equals("false");
  }
}
