package knapbench.harness.project;

import java.io.IOException;
import java.io.OutputStream;

/**
 * The main class of a JVM that runs a build, and kills it if the JVM that asked for it is killed.
 */
public final class Supervisor {
  /** What a shell gives for a command that it cannot find. */
  static final int NOT_FOUND = 127;

  private Supervisor() {}

  /** Runs the command that the arguments are, until it or standard input ends. */
  public static void main(String[] command) throws InterruptedException {
    Thread watcher = new Thread(Supervisor::watch);
    watcher.setDaemon(true);
    watcher.start();
    try {
      Process build =
          new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.INHERIT)
              .start();
      build.getOutputStream().close();
      Runtime.getRuntime().halt(build.waitFor());
    } catch (IOException e) {
      System.out.println(command[0] + " cannot be run; is it installed, and on the PATH?");
      Runtime.getRuntime().halt(NOT_FOUND);
    }
  }

  private static void watch() {
    try {
      System.in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException gone) {
      // As good as the end of the input.
    }
    ProcessHandle.current().descendants().toList().forEach(ProcessHandle::destroyForcibly);
    Runtime.getRuntime().halt(2);
  }
}
