package knapbench.cli;

/** The exit codes of every command. */
final class ExitCode {
  static final int FINE = 0;
  static final int REGRESSION = 1;
  static final int BAD_INPUT = 2;
  static final int INCONCLUSIVE = 3;

  private ExitCode() {}
}
