package partproof.pixel.bench.capture;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import partproof.input.StreamedFile;
import partproof.input.table.ColumnMap;
import partproof.input.text.StreamedText;

/** A recording of logic levels. Each call reads the file anew, and keeps none of it. */
interface Capture {
  /** Receives a channel as runs: stretches of time at one level, in order. */
  interface Runs {
    /**
     * The first and the last are cut by the recording's ends, as are those beside a hole. False
     * stops the reading.
     */
    boolean run(boolean high, double nanos, boolean cut);

    /** Between two runs, the level was undefined. */
    default void hole() {}
  }

  /** {@code sampleNanos} is the sample period that the user gave, which outranks the file's. */
  static Capture of(StreamedFile file, @Nullable Double sampleNanos, ColumnMap map) {
    if (file.isZip()) {
      map.requireUsed(List.of());
      return new SigrokSession(file, sampleNanos);
    }
    try (StreamedText text = file.text()) {
      String first = text.word();
      // sigrok-cli prints these before its output.
      while (first != null && first.equals("META")) {
        text.line();
        first = text.word();
      }
      if (first == null || !first.startsWith("$")) {
        return new CsvCapture(file, sampleNanos, map);
      }
      map.requireUsed(List.of());
      return new Vcd(file, sampleNanos);
    }
  }

  List<String> channels();

  /** The headings of a table's columns that hold neither a channel nor its times. */
  default List<String> unread() {
    return List.of();
  }

  /** The channels that ever change. */
  BitSet active();

  /** Null if neither the file nor the user gives it. */
  @Nullable Double sampleNanos();

  /** What the file's times are rounded to. */
  double tickNanos();

  void play(int channel, Runs runs);
}
