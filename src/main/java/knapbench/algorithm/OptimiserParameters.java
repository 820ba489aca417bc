package knapbench.algorithm;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import knapbench.BadInputException;
import org.jspecify.annotations.Nullable;

/** The values that follow a user's class in its name, as in {@code my.Climber?rate=2&start=low}. */
final class OptimiserParameters {
  private static final Pattern PAIR = Pattern.compile("([\\w.-]+)=([\\w.+-]+)");

  private final Map<String, Value> values = new TreeMap<>();
  private int read;

  /** The number is NaN for a word. */
  private static final class Value {
    final String text;
    final double number;
    boolean wasRead;

    Value(String text) {
      this.text = text;
      number =
          text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
              ? Double.parseDouble(text)
              : Double.NaN;
    }
  }

  OptimiserParameters(Map<String, String> given) {
    given.forEach((name, text) -> values.put(name, new Value(text)));
  }

  /** Those that follow the question mark of an algorithm's name, by name. */
  static SortedMap<String, String> in(String algorithm) {
    SortedMap<String, String> given = new TreeMap<>();
    int mark = algorithm.indexOf('?');
    for (String pair : mark < 0 ? new String[0] : algorithm.substring(mark + 1).split("&", -1)) {
      Matcher parts = PAIR.matcher(pair);
      if (!parts.matches() || given.put(parts.group(1), parts.group(2)) != null) {
        throw new BadInputException(
            "%s: give each parameter once, with a number or a word, as in my.Climber?rate=2&start=low"
                .formatted(algorithm));
      }
    }
    return given;
  }

  String text(String name, String usual) {
    Value value = read(name);
    return value == null ? usual : value.text;
  }

  double number(String name, double usual) {
    Value value = read(name);
    return value == null ? usual : value.number;
  }

  /** One that the optimiser has not asked for, which is probably mistyped. */
  @Nullable String unread() {
    // A loop would allocate its iterator in every run.
    return read == values.size()
        ? null
        : values.entrySet().stream()
            .filter(one -> !one.getValue().wasRead)
            .findFirst()
            .orElseThrow()
            .getKey();
  }

  private @Nullable Value read(String name) {
    Value value = values.get(name);
    if (value != null && !value.wasRead) {
      value.wasRead = true;
      read++;
    }
    return value;
  }
}
