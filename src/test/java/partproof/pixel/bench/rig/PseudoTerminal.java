package partproof.pixel.bench.rig;

import java.io.IOException;
import java.io.InputStream;
import partproof.OptionalTools;

/** A serial port with a board behind it that greets as an Adalight sketch does. */
public final class PseudoTerminal implements AutoCloseable {
  /** Java cannot make one. It ends with its standard input, and so never outlives the tests. */
  private static final String BOARD =
      """
      import os, pty, select, sys, tty
      board, port = pty.openpty()
      tty.setraw(port)
      os.write(1, os.ttyname(port).encode() + b"\\n")
      watched = [0, board] if sys.argv[1] == "true" else [0]
      greetings = 100
      while True:
          ready = select.select(watched, [], [], 0.1)[0]
          if 0 in ready:
              break
          if board in ready:
              os.write(1, os.read(board, 4096))
          elif greetings:
              greetings -= 1
              os.write(board, b"Ada\\n")
      """;

  private final Process board;
  private final String path;

  private PseudoTerminal(Process board) throws IOException {
    this.board = board;
    StringBuilder line = new StringBuilder();
    for (int c = received().read(); c > '\n'; c = received().read()) {
      line.append((char) c);
    }
    path = line.toString();
  }

  public static PseudoTerminal reading() throws IOException {
    return open(true);
  }

  /** As a board with native USB is, when its sketch does not read. */
  public static PseudoTerminal deaf() throws IOException {
    return open(false);
  }

  private static PseudoTerminal open(boolean reads) throws IOException {
    try {
      PseudoTerminal port =
          new PseudoTerminal(
              new ProcessBuilder("python3", "-c", BOARD, String.valueOf(reads)).start());
      if (port.path.isEmpty()) {
        throw new IOException("python3 made no pseudo-terminal");
      }
      return port;
    } catch (IOException e) {
      throw OptionalTools.missing("the serial rigs' tests need python3 with its pty module");
    }
  }

  public String path() {
    return path;
  }

  public InputStream received() {
    return board.getInputStream();
  }

  @Override
  public void close() {
    board.destroy();
  }
}
