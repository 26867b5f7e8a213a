package partproof.pixel.bench.rig;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.File;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import partproof.text.Text;

/** A serial port, 8N1 without flow control. Every failure is a {@link RigException}. */
public final class SerialLine implements AutoCloseable {
  private static final boolean WINDOWS = File.separatorChar == '\\';
  private static final int POLL_MS = 100;

  /** For one piece of a write, which takes at most a second on the line. */
  private static final int WRITE_MS = 3000;

  /** The Arduino rig's longest request fits, so that no pause falls inside one. */
  private static final int LARGEST_PIECE = 2048;

  private static final int BITS_A_BYTE = 10;

  /** {@code name} is what {@link #open} takes. */
  public record Port(@JsonProperty("port") String name, String description) {}

  private final String name;
  private final SerialPort port;

  /** The library honours a write's timeout only on Windows, so we wait for another thread. */
  private final ExecutorService writer =
      Executors.newSingleThreadExecutor(
          task -> {
            Thread thread = new Thread(task, "serial-writer");
            thread.setDaemon(true);
            return thread;
          });

  private boolean stalled;

  private SerialLine(String name, SerialPort port) {
    this.name = name;
    this.port = port;
  }

  public static List<Port> ports() {
    try {
      return Arrays.stream(SerialPort.getCommPorts())
          .map(
              port ->
                  new Port(
                      WINDOWS ? port.getSystemPortName() : port.getSystemPortPath(),
                      port.getPortDescription()))
          .sorted(Comparator.comparing(Port::name))
          .toList();
    } catch (LinkageError e) {
      throw noLibrary(e);
    }
  }

  public static SerialLine open(String name, int baud) {
    SerialPort port = find(name);
    port.setComPortParameters(baud, 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
    port.setComPortTimeouts(
        SerialPort.TIMEOUT_READ_SEMI_BLOCKING | SerialPort.TIMEOUT_WRITE_BLOCKING, POLL_MS, 0);
    if (!port.openPort(0)) {
      throw refused(name, port.getLastErrorCode());
    }
    return new SerialLine(name, port);
  }

  private static SerialPort find(String name) {
    // Given a path that is missing, the library would open its namesake in /dev.
    if (name.isBlank() || (!WINDOWS && name.contains("/") && !new File(name).exists())) {
      throw missing(name);
    }
    try {
      return SerialPort.getCommPort(name);
    } catch (SerialPortInvalidPortException e) {
      throw missing(name);
    } catch (LinkageError e) {
      throw noLibrary(e);
    }
  }

  /** The code is an errno, or on Windows a system error code. */
  private static RigException refused(String name, int code) {
    if (code == 2) {
      return missing(name);
    }
    if (WINDOWS ? code == 5 : code == 11 || code == 16 || code == 35) {
      return new RigException(Text.of("bench.rig:serial_line.busy_close_program_open", name));
    }
    if (!WINDOWS && code == 13) {
      return new RigException(Text.of("bench.rig:serial_line.no_permission_open_linux", name));
    }
    return new RigException(Text.of("bench.rig:serial_line.cannot_opened_serial_port", name, code));
  }

  private static RigException missing(String name) {
    List<String> found = ports().stream().map(Port::name).toList();
    return new RigException(
        found.isEmpty()
            ? Text.of("bench.rig:serial_line.no_ports", name)
            : Text.of("bench.rig:serial_line.other_ports", name, found));
  }

  private static RigException noLibrary(LinkageError cause) {
    return new RigException(Text.of("bench.rig:serial_line.serial_library_cannot_load"), cause);
  }

  /** Once the port has stopped taking bytes, every later write fails at once. */
  public void write(byte[] bytes) {
    int piece = Math.max(1, Math.min(LARGEST_PIECE, port.getBaudRate() / BITS_A_BYTE));
    int sent = 0;
    while (sent < bytes.length) {
      sent += write(bytes, sent, Math.min(piece, bytes.length - sent));
    }
  }

  private synchronized int write(byte[] bytes, int from, int count) {
    if (writer.isShutdown()) {
      throw new RigException(Text.of("bench.rig:serial_line.rig_closed", name));
    }
    int taken =
        stalled
            ? 0
            : CompletableFuture.supplyAsync(() -> port.writeBytes(bytes, count, from), writer)
                .completeOnTimeout(0, WRITE_MS, TimeUnit.MILLISECONDS)
                .join();
    if (taken < 0) {
      throw unplugged();
    }
    if (taken == 0) {
      stalled = true;
      // Frees the blocked thread. Closing the port would also wait for these bytes to leave.
      port.flushIOBuffers();
      throw new RigException(Text.of("bench.rig:serial_line.rig_stopped_taking_bytes", name));
    }
    return taken;
  }

  /** Gives {@code count} bytes, or fewer if the time runs out, which is checked every 100 ms. */
  public byte[] read(int count, Duration timeout) {
    byte[] bytes = new byte[count];
    long start = System.nanoTime();
    int got = 0;
    while (got < count) {
      int more = port.readBytes(bytes, count - got, got);
      // A port that has hung up reads as empty, but cannot say how much is waiting.
      if (more < 0 || (more == 0 && port.bytesAvailable() < 0)) {
        throw unplugged();
      }
      got += more;
      if (System.nanoTime() - start >= timeout.toNanos()) {
        break;
      }
    }
    return Arrays.copyOf(bytes, got);
  }

  /** Drops what has arrived and was not read. */
  public void discardInput() {
    int waiting = port.bytesAvailable();
    if (waiting > 0) {
      port.readBytes(new byte[waiting], waiting);
    }
  }

  /**
   * Runs on exit or Ctrl-C if the port is still open. An ordinary shutdown hook would race with the
   * library's, which closes every port.
   */
  public void beforeExit(Runnable last) {
    SerialPort.addShutdownHook(
        new Thread(
            () -> {
              if (port.isOpen()) {
                last.run();
              }
            }));
  }

  private RigException unplugged() {
    return new RigException(Text.of("bench.rig:serial_line.rig_unplugged_check_usb", name));
  }

  @Override
  public synchronized void close() {
    writer.shutdown();
    port.closePort();
  }
}
