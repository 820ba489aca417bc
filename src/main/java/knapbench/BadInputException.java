package knapbench;

/**
 * A fault in what the user gave. The message is complete: it names the cause and what is allowed.
 */
public final class BadInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Creates the exception with a message fit to show as it is. */
  public BadInputException(String message) {
    super(message);
  }

  /** Creates the exception with a message fit to show as it is, and the failure behind it. */
  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
