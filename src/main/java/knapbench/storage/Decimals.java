package knapbench.storage;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import knapbench.BadInputException;

/**
 * Reads numbers that were written together, exactly. Most can mean one thing only. One like {@code
 * 1,234} is read with the decimal mark that the others show.
 */
public final class Decimals {
  private final Set<DecimalMark> shown;
  private final Set<DecimalMark> usual;

  /**
   * Looks through numbers for their decimal mark.
   *
   * @param usual the marks that the format itself takes for decimal, where no number shows one
   */
  public Decimals(Stream<String> numbers, Set<DecimalMark> usual) {
    this.usual = usual;
    shown =
        numbers
            .map(text -> readings(text).keySet())
            .filter(marks -> marks.size() == 1)
            .flatMap(Set::stream)
            .collect(Collectors.toSet());
  }

  /** The number; or an error that ends a sentence about the text, such as "is not a number". */
  public BigDecimal read(String text) {
    Map<DecimalMark, BigDecimal> readings = readings(text);
    List<BigDecimal> different = readings.values().stream().distinct().toList();
    if (different.isEmpty()) {
      throw new BadInputException("is not a number");
    } else if (different.size() == 1) {
      return different.get(0);
    }
    DecimalMark written = text.contains(".") ? DecimalMark.POINT : DecimalMark.COMMA;
    if (shown.size() > 1 || (shown.isEmpty() && !usual.contains(written))) {
      throw new BadInputException(
          "is ambiguous; write %s for the whole number or %s0 for the fraction"
              .formatted(text.replaceAll("[.,]", ""), text));
    }
    return shown.stream().findFirst().orElse(written).read(text).orElseThrow();
  }

  private static Map<DecimalMark, BigDecimal> readings(String text) {
    Map<DecimalMark, BigDecimal> readings = new EnumMap<>(DecimalMark.class);
    for (DecimalMark mark : DecimalMark.values()) {
      mark.read(text).ifPresent(number -> readings.put(mark, number));
    }
    return readings;
  }
}
