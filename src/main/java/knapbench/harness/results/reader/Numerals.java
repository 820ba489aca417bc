package knapbench.harness.results.reader;

import java.math.BigDecimal;
import java.util.Set;
import java.util.stream.Stream;
import knapbench.BadInputException;
import knapbench.storage.DecimalMark;
import knapbench.storage.Decimals;

/** JMH's scores: {@link Decimals}, and the words that it writes for what is no number. */
record Numerals(Decimals decimals) {
  /** For JMH's own text, which has three decimals in any locale, and never groups thousands. */
  static Numerals ofText(String... beside) {
    return new Numerals(new Decimals(Stream.of(beside), Set.of(DecimalMark.values())));
  }

  double parse(String text) {
    return isWord(text)
        ? Double.parseDouble(text.replace("INF", "Infinity"))
        : exact(text).doubleValue();
  }

  /** Half a unit of the last decimal; 0 for a number that shows none. */
  double rounding(String text) {
    int places = isWord(text) ? 0 : exact(text).scale();
    return places > 0 ? 0.5 * Math.pow(10, -places) : 0;
  }

  private static boolean isWord(String text) {
    return text.matches("[+-]?(NaN|INF|Infinity)");
  }

  private BigDecimal exact(String text) {
    try {
      return decimals.read(text);
    } catch (BadInputException e) {
      throw new BadInputException("'" + text + "' " + e.getMessage(), e);
    }
  }
}
