package knapbench.io;

import knapbench.Names;

/** The formats of instance files. {@link #toString} gives the name used on the command line. */
public enum InputFormat {
  /** Whichever one format the content fits. */
  AUTO,
  /** A table with a header that names its weight and value columns; also TSV. */
  CSV,
  /** Pisinger's files of many named instances. */
  PISINGER_CSV,
  /** {@code n capacity}, then {@code value weight} lines. */
  PISINGER_PLAIN,
  /** {@code n}, {@code capacity}, then {@code value weight} lines. */
  KPLIB,
  /** {@code n}, then {@code id value weight} lines, then the capacity. */
  JOOKEN,
  /** Three files, of capacities, weights and profits. */
  BURKARDT,
  /** {@code m}, {@code n}, m capacities, then {@code weight value} lines. */
  MKP;

  /** The format with this command-line name. */
  public static InputFormat named(String name) {
    return Names.parse(InputFormat.class, "input format", name);
  }

  @Override
  public String toString() {
    return Names.of(this);
  }
}
