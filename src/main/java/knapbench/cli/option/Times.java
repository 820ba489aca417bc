package knapbench.cli.option;

import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import knapbench.BadInputException;
import org.jspecify.annotations.Nullable;

/** Reads the values of options such as {@code --budget 10m}. A bare number is seconds. */
public final class Times {
  private static final Pattern TIME = Pattern.compile("(\\d{1,6}(?:\\.\\d+)?) ?(ms|s|m|min|h|)");

  private Times() {}

  /** The usual time, unless the option was given. */
  public static Duration parse(String option, @Nullable String text, Duration usual) {
    return text == null ? usual : parse(option, text);
  }

  /** In whole milliseconds, and at least one. */
  public static Duration parse(String option, String text) {
    Matcher form = TIME.matcher(text);
    double millis =
        !form.matches()
            ? 0
            : Double.parseDouble(form.group(1))
                * switch (form.group(2)) {
                  case "h" -> 3_600_000;
                  case "m", "min" -> 60_000;
                  case "ms" -> 1;
                  default -> 1000;
                };
    if (millis < 1) {
      throw new BadInputException(
          option + " is a time above zero, such as 100ms, 2s, 10m or 1h; not '" + text + "'");
    }
    return Duration.ofMillis(Math.round(millis));
  }
}
