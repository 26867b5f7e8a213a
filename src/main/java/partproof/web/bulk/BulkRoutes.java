package partproof.web.bulk;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import partproof.app.Partproof;
import partproof.app.imports.BulkImports.Watcher;
import partproof.bulk.BulkImport;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.table.ColumnMap;
import partproof.input.table.Columns;
import partproof.input.table.UnclearColumnsException;
import partproof.sourcing.BuyingJson;
import partproof.sourcing.OfferImport;
import partproof.sourcing.PriceList;
import partproof.text.Text;
import partproof.web.http.Access;
import partproof.web.http.Feature;
import partproof.web.http.Form;
import partproof.web.http.HeldFiles;
import partproof.web.http.Page;
import partproof.web.http.Problem;
import partproof.web.http.Replies;
import partproof.web.http.Routes;
import partproof.web.http.Visit;

/** Importing tables of parts and of offers, from a page or the API. */
public final class BulkRoutes implements Feature {
  private final Partproof app;
  private final HeldFiles held;

  public BulkRoutes(Partproof app, HeldFiles held) {
    this.app = app;
    this.held = held;
  }

  @Override
  public void addTo(Routes routes) {
    routes.page("/import/parts", Access.READ, ctx -> new BulkPartsPage(ImportForm.EMPTY, null));
    routes.page(
        "/import/offers",
        Access.READ,
        ctx -> new BulkOffersPage(ImportForm.EMPTY, PriceList.Options.NONE, null));
    routes.post("/import/parts", Access.IMPORT_PARTS, ctx -> Replies.page(ctx, partsPage(ctx)));
    routes.post("/import/offers", Access.EDIT_OFFERS, ctx -> Replies.page(ctx, offersPage(ctx)));
    routes.post("/api/v1/imports/parts", Access.IMPORT_PARTS, this::partsApi);
    routes.post("/api/v1/imports/offers", Access.EDIT_OFFERS, this::offersApi);
  }

  private Page partsPage(Context ctx) {
    ColumnMap map = pageMap(Form.of(ctx));
    return previewOrStore(
        ctx,
        map,
        (file, store) -> parts(ctx, file, map, store),
        BulkImport::columns,
        BulkPartsPage::new);
  }

  private Page offersPage(Context ctx) {
    PriceList.Options options = options(Form.of(ctx), pageMap(Form.of(ctx)));
    return previewOrStore(
        ctx,
        options,
        (file, store) -> offers(ctx, file, options, store),
        result -> result.list().columns(),
        (form, result) -> new BulkOffersPage(form, options, result));
  }

  /** Stores only the file and the choices that the person saw previewed; others are previewed. */
  private <R> Page previewOrStore(
      Context ctx,
      Record choices,
      BiFunction<InputFile, Boolean, R> importer,
      Function<R, Columns> columns,
      BiFunction<ImportForm, @Nullable R, Page> page) {
    Form form = Form.of(ctx);
    Visit visit = Visit.of(ctx);
    HeldFiles.Held kept = null;
    try {
      InputFile file = held.chosen(form, visit);
      kept = held.hold(file, visit);
      String shown = file.sha256() + kept.encoding() + choices;
      boolean asked = !form.text("shown").isEmpty() && form.text("again").isEmpty();
      if (asked && form.text("shown").equals(shown)) {
        return page.apply(ImportForm.STORED, importer.apply(file, true));
      }
      R result = importer.apply(file, false);
      String error = asked ? Text.of("web.bulk:bulk_routes.nothing_stored_file_choice") : "";
      return page.apply(new ImportForm(kept, columns.apply(result), shown, false, error), result);
    } catch (BadInputException e) {
      ctx.status(HttpStatus.BAD_REQUEST);
      Columns unclear = UnclearColumnsException.columnsOf(e);
      return page.apply(new ImportForm(kept, unclear, "", false, Problem.of(e).message()), null);
    }
  }

  /** The choices of columns were made for the held file, and not for one that takes its place. */
  private static ColumnMap pageMap(Form form) {
    return form.file("file").isPresent() ? ColumnMap.NONE : form.columnMap();
  }

  private void partsApi(Context ctx) {
    Form form = Form.of(ctx);
    boolean store = !form.isOn("preview");
    Replies.json(ctx, parts(ctx, form.requiredFile("file"), form.columnMap(), store).json(store));
  }

  private void offersApi(Context ctx) {
    Form form = Form.of(ctx);
    boolean store = !form.isOn("preview");
    OfferImport result =
        offers(ctx, form.requiredFile("file"), options(form, form.columnMap()), store);
    Replies.json(ctx, BuyingJson.imported(result, store));
  }

  private BulkImport parts(Context ctx, InputFile file, ColumnMap map, boolean store) {
    return store
        ? app.bulkImports().add(file, map, Visit.of(ctx).user(), Watcher.NONE)
        : app.bulkImports().preview(file, map, Watcher.NONE);
  }

  private OfferImport offers(
      Context ctx, InputFile file, PriceList.Options options, boolean store) {
    return store
        ? app.offers().addAll(file, options, Visit.of(ctx).user())
        : app.offers().preview(file, options);
  }

  private static PriceList.Options options(Form form, ColumnMap map) {
    return new PriceList.Options(
        map,
        form.text("supplier"),
        form.text("currency"),
        form.isOn("replace"),
        form.isOn("skip-unknown"));
  }
}
