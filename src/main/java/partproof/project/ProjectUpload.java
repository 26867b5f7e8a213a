package partproof.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import partproof.input.BadInputException;
import partproof.input.FileList;
import partproof.input.InputFile;
import partproof.input.ListedFile;
import partproof.input.SecretFiles;
import partproof.input.SentFile;
import partproof.input.archive.SourceTree;

/** A project as it comes through a form: one ZIP, or the files of a folder. */
public final class ProjectUpload {
  /** The extensions of files that may matter. A browser need send no others. */
  public static final String EXTENSIONS =
      "kicad_pcb|kicad_sch|kicad_pro|brd|sch|net|xml|ipc|d?356|pcbdoc|epro2?|eprj|gtl"
          + "|csv|tsv|txt|bom|xls[xm]?|pdf|docx?|md"
          + "|ino|pde|[ch](?:pp)?|cc|inc|py|json|ya?ml|cfg|conf|ini|mk|overlay|dtsi?|keymap";

  /** What the check reads as a board, a table or a sheet, and never as firmware. */
  private static final Pattern NO_FIRMWARE =
      Pattern.compile(
          "(?i)\\.(?:kicad_pcb|kicad_sch|brd|net|ipc|d?356|csv|tsv|xls[xm]?|pdf|docx?)$");

  private ProjectUpload() {}

  /** A folder's files as the ZIP that packing the folder would give. A ZIP stays as it is. */
  public static Optional<InputFile> packed(List<SentFile> sent) {
    return sent.stream()
        .findFirst()
        .map(
            first ->
                sent.size() == 1 && !NO_FIRMWARE.matcher(first.path()).find()
                    ? InputFile.of(first.path().replaceFirst("(?s).*/", ""), first.bytes())
                        .in(first.encoding())
                    : zipped(sent));
  }

  private static InputFile zipped(List<SentFile> sent) {
    String first = sent.get(0).path();
    String folder = first.substring(0, Math.max(0, first.indexOf('/')));
    return SourceTree.zip(
        (folder.isEmpty() ? "project" : folder) + ".zip",
        sent.stream()
            .filter(file -> file.bytes().length > 0 && !FileList.isHidden(file.path()))
            .map(
                file ->
                    new ListedFile(
                        file.path(),
                        file.bytes().length,
                        () -> InputFile.of(file.path(), file.bytes()).in(file.encoding())))
            .toList());
  }

  /**
   * As a refused form may hold it: without passwords and keys. Empty if it cannot be searched for
   * them.
   */
  public static Optional<InputFile> withoutSecrets(InputFile zip) {
    try {
      List<ListedFile> kept = new ArrayList<>();
      for (ListedFile file : ProjectFiles.of(zip).all()) {
        if (file.size() > 0
            && (NO_FIRMWARE.matcher(file.path()).find() || ProjectBoard.isBoardData(file))) {
          kept.add(file);
        } else if (file.size() > 0 && file.size() <= SourceTree.MAX_SOURCE_BYTES) {
          kept.add(
              new ListedFile(
                  file.path(), file.size(), () -> SecretFiles.clearedSource(file.read())));
        }
      }
      return Optional.of(SourceTree.zip(zip.name(), kept));
    } catch (BadInputException unreadable) {
      return Optional.empty();
    }
  }
}
