package knapbench.study;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import knapbench.BadInputException;

/** Runs rounds on threads of this JVM. After a failure, no further round is started. */
final class ThreadRunner extends Runner {
  private static final int MAX_THREADS = 1024;

  private final int threads;

  ThreadRunner(int threads) {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new BadInputException("threads must be from 1 to " + MAX_THREADS + ", not " + threads);
    }
    this.threads = threads;
  }

  @Override
  void run(List<Round> rounds, BiConsumer<Round, String> finished) {
    AtomicInteger next = new AtomicInteger();
    Runnable worker =
        () -> {
          try {
            for (int i = next.getAndIncrement(); i < rounds.size(); i = next.getAndIncrement()) {
              finished.accept(rounds.get(i), rounds.get(i).run());
            }
          } finally {
            next.set(rounds.size());
          }
        };
    try {
      Stream.generate(() -> CompletableFuture.runAsync(worker, t -> new Thread(t, "study").start()))
          .limit(threads)
          .reduce(CompletableFuture::allOf)
          .orElseThrow()
          .join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
