package knapbench.io;

import java.math.BigDecimal;
import java.math.RoundingMode;
import knapbench.problem.Instance;

/**
 * The link between a user's decimals and the kernels' whole numbers.
 *
 * @param decimals how many places the decimal point was moved to the right
 */
public record Scale(int decimals) {
  /** For numbers that were whole already. */
  static final Scale WHOLE = new Scale(0);

  /** A whole number of the kernels in the user's units, without trailing zeros. */
  public BigDecimal toUser(long scaled) {
    BigDecimal number = BigDecimal.valueOf(scaled, decimals).stripTrailingZeros();
    return number.setScale(Math.max(0, number.scale()), RoundingMode.UNNECESSARY);
  }

  /** As {@link #toUser}, written with a decimal point and no exponent. */
  public String plain(long scaled) {
    return toUser(scaled).toPlainString();
  }

  /** The largest total of the kernels that is within the limit typed after an option. */
  public long within(String option, String limit) {
    return NumberReader.typed(new Cell(option, 0, 0, limit.strip()), "limit")
        .movePointRight(decimals)
        .min(BigDecimal.valueOf(Instance.MAX_TOTAL))
        .setScale(0, RoundingMode.FLOOR)
        .longValueExact();
  }
}
