package partproof.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import partproof.input.BadInputException;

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
    throw new BadInputException("cannot export as '" + name + "'; choose .xlsx or .csv");
  }

  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Leaves the stream open. */
  public void write(List<Table> tables, OutputStream out) throws IOException {
    switch (this) {
      case XLSX -> XlsxWriter.write(tables, out);
      case CSV -> CsvWriter.write(tables.get(0), out);
    }
  }
}
