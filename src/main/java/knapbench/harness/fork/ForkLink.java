package knapbench.harness.fork;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.OutputStream;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.util.Objects;
import java.util.Optional;
import knapbench.harness.fork.agent.Messages;
import knapbench.harness.fork.agent.Messages.Command;
import org.jspecify.annotations.Nullable;

/** The driver's end of the connection to one fork. */
final class ForkLink implements Closeable {
  private static final int POLL_MILLIS = 50;

  private final ServerSocket listener;
  private @Nullable Socket socket;
  private @Nullable BufferedInputStream bytes;
  private @Nullable ObjectInputStream messages;

  /** Listens for a fork that is about to be requested. */
  ForkLink() throws IOException {
    listener = new ServerSocket(0, 1, Messages.loopback());
    listener.setSoTimeout(POLL_MILLIS);
  }

  int port() {
    return listener.getLocalPort();
  }

  /**
   * The next message, if it starts within a moment.
   *
   * @throws IOException if the fork has gone
   */
  Optional<Object> poll() throws IOException {
    try {
      if (socket == null || bytes == null) {
        socket = listener.accept();
        socket.setTcpNoDelay(true);
        bytes = new BufferedInputStream(socket.getInputStream());
      }
      // Only the first byte may be late: a time-out within a message would spoil the stream.
      socket.setSoTimeout(POLL_MILLIS);
      bytes.mark(1);
      if (bytes.read() < 0) {
        throw new EOFException();
      }
      bytes.reset();
      socket.setSoTimeout(0);
      messages = messages == null ? Messages.reader(bytes) : messages;
      return Optional.of(messages.readObject());
    } catch (SocketTimeoutException late) {
      return Optional.empty();
    } catch (ClassNotFoundException e) {
      throw new IOException(e);
    }
  }

  void send(Command command) {
    try {
      OutputStream out = Objects.requireNonNull(socket).getOutputStream();
      command.write(new DataOutputStream(new BufferedOutputStream(out)));
    } catch (IOException gone) {
      // Shows at the next poll.
    }
  }

  @Override
  public void close() {
    try (listener) {
      if (socket != null) {
        socket.close();
      }
    } catch (IOException alreadyBroken) {
      // Nothing more is sent or read.
    }
  }
}
