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
  public static final Scale WHOLE = new Scale(0);

  /** A whole number of the kernels in the user's units, without trailing zeros. */
  public BigDecimal toUser(long scaled) {
    BigDecimal number = BigDecimal.valueOf(scaled, decimals).stripTrailingZeros();
    return number.setScale(Math.max(0, number.scale()), RoundingMode.UNNECESSARY);
  }

  /** The largest total of the kernels that is within a user's limit. */
  public long within(BigDecimal limit) {
    return limit
        .movePointRight(decimals)
        .min(BigDecimal.valueOf(Instance.MAX_TOTAL))
        .setScale(0, RoundingMode.FLOOR)
        .longValueExact();
  }
}
