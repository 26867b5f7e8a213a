package partproof.web.board;

import java.util.List;
import java.util.Map;
import partproof.web.bom.BomFields;
import partproof.web.http.HeldFiles;
import partproof.web.http.Page;

/**
 * The check form, with what was entered so far.
 *
 * @param held by the name of the file's field
 * @param error empty the first time
 */
public record BoardPage(
    List<String> numbers,
    List<String> designs,
    Map<String, HeldFiles.Held> held,
    BoardForm form,
    BomFields bom,
    String error)
    implements Page {
  @Override
  public String template() {
    return "board/form.jte";
  }
}
