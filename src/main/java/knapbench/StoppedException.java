package knapbench;

/**
 * Internal: a command cannot go on, through no fault of its input. A signal came, or a file cannot
 * be written. The message is fit to show as it is.
 */
public final class StoppedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public StoppedException(String message) {
    super(message);
  }

  public StoppedException(String message, Throwable cause) {
    super(message, cause);
  }
}
