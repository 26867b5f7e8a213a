package partproof.app.imports;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.ListedFile;
import partproof.input.table.ColumnMap;
import partproof.input.table.Field;
import partproof.input.table.HeadedTable;
import partproof.input.table.Header;
import partproof.input.table.Heading;
import partproof.input.table.TableFile;
import partproof.input.table.TableFormat;
import partproof.input.table.TableRow;
import partproof.input.table.UnclearColumnsException;
import partproof.text.Text;

/** Datasheets, each with the number that it is wanted for. One sheet may serve several numbers. */
public record SheetList(List<Entry> entries) {
  /** The number is empty where none is given. */
  public record Entry(ListedFile file, String mpn) {}

  private static final class Format implements TableFormat {
    @Override
    public List<Field> fields() {
      return List.of(
          Field.of("file", "file(?:name|path)?|path|(?:data)?sheet|文件名?|规格书|数据手册"),
          Field.of("mpn", "mpn|(?:manufacturer|mfr)?part(?:number|no)?|型号"));
    }

    @Override
    public List<String> missing(Header header) {
      return header.lacking("file", "mpn");
    }

    @Override
    public boolean couldChangeAFigure(Heading heading, List<String> cells) {
      return false;
    }
  }

  /** Each file for the same number. */
  public static SheetList of(List<ListedFile> files, @Nullable String mpn) {
    String number = mpn == null ? "" : mpn.strip();
    return new SheetList(files.stream().map(file -> new Entry(file, number)).toList());
  }

  /**
   * From a table with the columns {@code file} and {@code mpn}.
   *
   * @param filesAt the files that a path in it means
   */
  public static SheetList read(InputFile table, Function<Path, List<ListedFile>> filesAt) {
    Map<Path, List<ListedFile>> listed = new HashMap<>();
    List<Entry> entries = new ArrayList<>();
    for (HeadedTable part : parts(table)) {
      for (TableRow row : part.rows()) {
        part.header().requireFits(row);
        Path path = path(part.header().text(row, "file"), table, row);
        entries.addAll(
            of(listed.computeIfAbsent(path, filesAt), part.header().text(row, "mpn")).entries);
      }
    }
    if (entries.isEmpty()) {
      throw new BadInputException(Text.of("app.imports:sheet_list.lists_no_files", table.name()));
    }
    return new SheetList(entries);
  }

  /** A list has no option for mapping its columns, so the usual advice would not help. */
  private static List<HeadedTable> parts(InputFile table) {
    try {
      return HeadedTable.read(table.name(), TableFile.read(table), new Format(), ColumnMap.NONE);
    } catch (UnclearColumnsException e) {
      throw new BadInputException(
          Text.of("app.imports:sheet_list.needs_one_column_headed", table.name()), e);
    }
  }

  private static Path path(String text, InputFile table, TableRow row) {
    String refusal = Text.of("app.imports:sheet_list.no_file_named", table.name(), row.place());
    if (text.isBlank()) {
      throw new BadInputException(refusal);
    }
    try {
      return Path.of(text.strip());
    } catch (InvalidPathException e) {
      throw new BadInputException(refusal, e);
    }
  }

  public List<ListedFile> files() {
    return entries.stream().map(Entry::file).toList();
  }

  /**
   * As {@link Batch#run}, for each entry. A file is read once, and kept until its last entry.
   *
   * @param forNumber makes an entry's result of what was read, when the receiver asks for it
   */
  public <T, R> void run(
      Function<InputFile, T> read,
      BiFunction<T, String, R> forNumber,
      BiConsumer<ListedFile, Supplier<R>> receiver) {
    IdentityHashMap<ListedFile, Integer> wanted = new IdentityHashMap<>();
    List<ListedFile> distinct = new ArrayList<>();
    for (Entry entry : entries) {
      if (wanted.merge(entry.file, 1, Integer::sum) == 1) {
        distinct.add(entry.file);
      }
    }
    Deque<Entry> waiting = new ArrayDeque<>(entries);
    IdentityHashMap<ListedFile, Supplier<T>> done = new IdentityHashMap<>();
    Batch.run(
        distinct,
        read,
        (file, result) -> {
          done.put(file, result);
          while (!waiting.isEmpty() && done.containsKey(waiting.element().file)) {
            Entry entry = waiting.remove();
            Supplier<T> sheet = Objects.requireNonNull(done.get(entry.file));
            receiver.accept(entry.file, () -> forNumber.apply(sheet.get(), entry.mpn));
            if (wanted.merge(entry.file, -1, Integer::sum) == 0) {
              done.remove(entry.file);
            }
          }
        });
  }
}
