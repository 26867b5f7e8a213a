package partproof.render;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import partproof.input.BadInputException;
import partproof.text.Audience;
import partproof.text.Medium;
import partproof.text.Text;

/** The kinds of file that tables are written as. */
public enum Format {
  XLSX,
  /** Holds only the first table. */
  CSV;

  /** From {@code xlsx} or {@code csv}, or a file name that ends so. */
  public static Format named(String name) {
    String ending = name.substring(name.lastIndexOf('.') + 1);
    for (Format format : values()) {
      if (format.extension().equalsIgnoreCase(ending)) {
        return format;
      }
    }
    throw new BadInputException(Text.of("render:format.cannot_export_choose_xlsx", name));
  }

  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The whole file. */
  public byte[] bytes(Supplier<List<Table>> made) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try {
      write(made, file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file.toByteArray();
  }

  /** Leaves the stream open. The tables are worded as on a page, whoever asks for them. */
  public void write(Supplier<List<Table>> made, OutputStream out) throws IOException {
    List<Table> tables = Audience.current().on(Medium.PAGE).during(made);
    switch (this) {
      case XLSX -> XlsxWriter.write(tables, out);
      case CSV -> CsvWriter.write(tables.get(0), out);
    }
  }
}
