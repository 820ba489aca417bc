package knapbench.io;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import knapbench.BadInputException;
import knapbench.storage.DecimalMark;
import knapbench.storage.Decimals;

/** Reads an instance's amounts: {@link Decimals} from 0 on, perhaps with a currency. */
final class NumberReader {
  private static final Pattern CURRENCY = Pattern.compile("^(\\p{Sc})\\h?|\\h?(\\p{Sc})$");

  private final Decimals decimals;

  /** For these columns, and no others. */
  NumberReader(List<List<Cell>> columns, Set<DecimalMark> usual) {
    columns.forEach(NumberReader::requireOneCurrency);
    decimals = new Decimals(columns.stream().flatMap(List::stream).map(NumberReader::bare), usual);
  }

  /** The number in a cell; {@code what} names it in an error. */
  BigDecimal read(Cell cell, String what) {
    if (cell.text().isEmpty()) {
      throw cell.fault("the " + what + " is missing");
    }
    BigDecimal number;
    try {
      number = decimals.read(bare(cell));
    } catch (BadInputException e) {
      throw cell.fault("the " + what + " " + cell.quoted() + " " + e.getMessage());
    }
    if (number.signum() < 0) {
      throw cell.fault("the " + what + " " + cell.quoted() + " is negative; it must be 0 or more");
    }
    return number;
  }

  /** A number typed on the command line: a decimal point, and no grouping. */
  static BigDecimal typed(Cell cell, String what) {
    if (!cell.text().matches("[\\d+-]*\\.?[\\deE+-]*")) {
      throw cell.fault("the " + what + " " + cell.quoted() + " is not a number");
    }
    return new NumberReader(List.of(), Set.of(DecimalMark.POINT)).read(cell, what);
  }

  private static String bare(Cell cell) {
    return CURRENCY.matcher(cell.text()).replaceFirst("").replace('\u2212', '-');
  }

  private static void requireOneCurrency(List<Cell> column) {
    String first = "";
    for (Cell cell : column) {
      Matcher currency = CURRENCY.matcher(cell.text());
      if (currency.find()) {
        String sign = Cell.unpadded(currency.group());
        if (!first.isEmpty() && !first.equals(sign)) {
          throw cell.fault(
              cell.quoted() + " is in " + sign + ", but earlier lines are in " + first);
        }
        first = sign;
      }
    }
  }
}
