package knapbench.storage;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;

/** The two ways to write a number. In each, the other's mark may group thousands. */
public enum DecimalMark {
  POINT('.', ','),
  COMMA(',', '.');

  private static final int LONGEST_NUMBER = 64;

  private final char mark;
  private final Pattern grouping;
  private final Pattern number;

  DecimalMark(char mark, char other) {
    this.mark = mark;
    String group = "[" + other + "'\u2019\\h]";
    grouping = Pattern.compile(group);
    String whole = "(?:\\d+|[1-9]\\d{0,2}(" + group + ")\\d{3}(?:\\1\\d{3})*(?![eE]))";
    String point = "[" + mark + "]";
    number =
        Pattern.compile(
            "[+-]?(?:%s(?:%s\\d*)?|%s\\d+)(?:[eE][+-]?\\d{1,3})?".formatted(whole, point, point));
  }

  /** The number, if the text is one when written this way. */
  Optional<BigDecimal> read(String text) {
    if (text.length() > LONGEST_NUMBER || !number.matcher(text).matches()) {
      return Optional.empty();
    }
    return Optional.of(new BigDecimal(grouping.matcher(text).replaceAll("").replace(mark, '.')));
  }
}
