package knapbench.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import knapbench.BadInputException;
import knapbench.algorithm.AnyAlgorithm;
import knapbench.algorithm.BlackBox;

/** Notices that a user's optimiser is ending the JVM, which would look like a success. */
final class OptimiserExit {
  private static final Set<String> CALLERS =
      Set.of(BlackBox.class.getName(), AnyAlgorithm.class.getName());

  private OptimiserExit() {}

  /** From now on, that is reported as its failure. */
  static void watch(PrintWriter err) {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> check(err), "knapbench-exit"));
  }

  private static void check(PrintWriter err) {
    Thread.getAllStackTraces().values().stream()
        .flatMap(stack -> culprit(List.of(stack)).stream())
        .findAny()
        .ifPresent(
            frame -> {
              String message = "%s ended the JVM (%s:%s); an optimiser must return instead";
              int code =
                  Failures.ofRun(
                      new BadInputException(
                          message.formatted(
                              frame.getClassName(), frame.getFileName(), frame.getLineNumber())),
                      err);
              err.flush();
              Runtime.getRuntime().halt(code);
            });
  }

  /** The code that called exit, if we were running an optimiser. */
  private static Optional<StackTraceElement> culprit(List<StackTraceElement> stack) {
    return stack.stream().noneMatch(frame -> CALLERS.contains(frame.getClassName()))
        ? Optional.empty()
        : stack.stream()
            .dropWhile(
                frame ->
                    !(frame.getClassName() + "." + frame.getMethodName())
                        .equals("java.lang.Runtime.exit"))
            .filter(frame -> frame.getModuleName() == null)
            .findFirst();
  }
}
