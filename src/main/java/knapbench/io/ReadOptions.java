package knapbench.io;

/**
 * How to read an instance. Both parts survive as plain strings, so they can be JMH parameters.
 *
 * @param capacities as typed after {@code --capacities}, such as {@code "15,20.5"}, or empty. They
 *     replace the instance's own.
 * @param format the format of a file
 */
public record ReadOptions(String capacities, InputFormat format) {
  /** The instance's own capacities, and the format that the content fits. */
  public static final ReadOptions DEFAULT = new ReadOptions("", InputFormat.AUTO);
}
