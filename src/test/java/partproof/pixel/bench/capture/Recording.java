package partproof.pixel.bench.capture;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.function.BiFunction;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A made-up line as an analyser samples it, and the files that it would save. */
final class Recording {
  private final int megahertz;
  private final BitSet samples = new BitSet();
  private double nanos;

  Recording(int megahertz) {
    this.megahertz = megahertz;
    low(400_013);
  }

  Recording low(double time) {
    nanos += time;
    return this;
  }

  Recording high(double time) {
    int from = length();
    samples.set(from, low(time).length());
    return this;
  }

  Recording frame(byte[] bytes, double zero, double one) {
    for (int bit = 0; bit < bytes.length * 8; bit++) {
      double time = ((bytes[bit / 8] >> (7 - bit % 8)) & 1) == 1 ? one : zero;
      high(time).low(1253 - time);
    }
    return low(300_000);
  }

  /** With this gap after it, in place of the usual one. */
  Recording frame(byte[] bytes, double gap) {
    return frame(bytes, 300, 800).low(gap - 300_000);
  }

  /** As if it were converted, and saved with a finer rate. */
  Recording savedAt(int finer) {
    Recording saved = new Recording(finer);
    saved.nanos = nanos;
    samples.stream()
        .forEach(
            i ->
                saved.samples.set(
                    (int) Math.round((double) i * finer / megahertz),
                    (int) Math.round((i + 1.0) * finer / megahertz)));
    return saved;
  }

  Recording inverted() {
    samples.flip(0, length());
    return this;
  }

  /**
   * With the chunks stored last first, and cut inside a sample. The line is the last byte's bit 2.
   */
  byte[] sigrok(int unitSize, boolean withRate) {
    byte[] raw = new byte[length() * unitSize];
    samples.stream().forEach(i -> raw[(i + 1) * unitSize - 1] = 4);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      int size = raw.length / 11 + 1;
      for (int chunk = 10; chunk >= 0; chunk--) {
        zip.putNextEntry(new ZipEntry("logic-1-" + (chunk + 1)));
        zip.write(raw, chunk * size, Math.min(size, raw.length - chunk * size));
      }
      zip.putNextEntry(new ZipEntry("metadata"));
      zip.write(
          "[device 1]\ncapturefile = logic-1\nunitsize=%d\nprobe1=D0\nprobe%d=DIN\n%s"
              .formatted(
                  unitSize, unitSize * 8 - 5, withRate ? "samplerate=" + megahertz + " MHz" : "")
              .getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  String vcd() {
    return "$timescale 100 ps $end $var wire 4 ! BUS $end $var wire 1 # DIN $end $enddefinitions $end\n"
        + "$dumpvars x# b0101 ! $end\n"
        + rows((time, level) -> "#" + Math.round(time * 1e10) + " " + level + "#");
  }

  /** A row for each change, from its time in seconds and its level. */
  String rows(BiFunction<Double, Integer, String> row) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < length(); i++) {
      if (i == 0 || i == length() - 1 || samples.get(i) != samples.get(i - 1)) {
        text.append(row.apply(i / (megahertz * 1e6), samples.get(i) ? 1 : 0)).append('\n');
      }
    }
    return text.toString();
  }

  /** A row for each sample, from its level. */
  String samples(String row) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < length(); i++) {
      text.append(row.formatted(samples.get(i) ? 1 : 0)).append('\n');
    }
    return text.toString();
  }

  private int length() {
    return (int) Math.ceil(nanos * megahertz / 1000);
  }
}
