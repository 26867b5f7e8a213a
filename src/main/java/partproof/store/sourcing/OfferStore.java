package partproof.store.sourcing;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hibernate.StatelessSession;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.input.ConflictException;
import partproof.input.UnknownRecordException;
import partproof.part.Stamp;
import partproof.sourcing.Article;
import partproof.sourcing.Offer;
import partproof.sourcing.OfferImport;
import partproof.sourcing.PriceList;
import partproof.sourcing.RemovedOffer;
import partproof.sourcing.SavedOffer;
import partproof.store.Database;
import partproof.store.Names;
import partproof.store.Sql;
import partproof.store.part.StoredValues;
import partproof.text.Text;

/** Suppliers' offers. */
public final class OfferStore {
  private static final String OWNERS =
      String.join(
          " union ",
          CodeStore.BY_NUMBER,
          CodeStore.BY_ALIAS,
          CodeStore.BY_OFFER + " and o.supplier_key = ?2");

  /** The offers for a number, and if it is a part's own, those for the part's variants too. */
  private static final String OF_NUMBER =
      "select * from %1$s where number_key = ?1 union select * from %1$s where part_id = "
          + CodeStore.PART_ID;

  private final Database database;

  public OfferStore(Database database) {
    this.database = database;
  }

  public List<SavedOffer> of(String mpn) {
    return database.read(session -> rows(session, mpn).stream().map(OfferRow::saved).toList());
  }

  /** The offers for these numbers, by the {@link Names#key keys} of the numbers. */
  public Map<String, List<SavedOffer>> byNumber(Collection<String> numbers) {
    return byKeys("number_key", numbers);
  }

  /** The offers with these order codes, by the keys of the codes. */
  public Map<String, List<SavedOffer>> byCode(Collection<String> codes) {
    return byKeys("code_key", codes);
  }

  /** What {@link #put(PriceList, Function, boolean, String)} would do. */
  public OfferImport preview(PriceList list, Function<String, Article> articles, boolean replace) {
    return database.read(session -> result(session, list, plan(session, list, articles, replace)));
  }

  /**
   * All or none. Each line updates the offer of the same number, supplier, code and currency.
   *
   * @param articles what each line's number stands for
   */
  public OfferImport put(
      PriceList list, Function<String, Article> articles, boolean replace, String user) {
    Stamp stamp = Database.stamp(user);
    return database.write(
        session -> {
          StoredValues.nextGeneration(session);
          List<Step> steps = plan(session, list, articles, replace);
          OfferImport result = result(session, list, steps);
          steps.forEach(step -> put(session, step, stamp));
          return result;
        });
  }

  /** Replaces no offer that is newer than {@code version}; see {@link SavedOffer#version}. */
  public SavedOffer put(Article article, Offer offer, long version, String user) {
    return database.write(
        session -> {
          StoredValues.nextGeneration(session);
          Step step = step(session, article, offer);
          if (step.old() != null && step.old().id > version) {
            throw new ConflictException(
                Text.of("store.sourcing:offer_store.supplier_offer"),
                Text.of("store.sourcing:offer_store.one_entered", step.old().createdBy));
          }
          return put(session, step, Database.stamp(user));
        });
  }

  public SavedOffer remove(String mpn, String id, String user) {
    return database.write(
        session -> {
          StoredValues.nextGeneration(session);
          OfferRow row =
              rows(session, mpn).stream()
                  .filter(each -> String.valueOf(each.id).equals(id))
                  .findFirst()
                  .orElseThrow(
                      () ->
                          new UnknownRecordException(
                              Text.of("store.sourcing:offer_store.no_offer", mpn, id)));
          session.delete(row);
          session.insert(new RemovedOfferRow(row, Database.stamp(user)));
          return row.saved();
        });
  }

  /** The last to be removed is first. */
  public List<RemovedOffer> removed(String mpn) {
    return database.read(
        session -> removedRows(session, mpn).stream().map(RemovedOfferRow::removed).toList());
  }

  /** Under a new id, with the stamp that it had. It replaces no offer that was entered since. */
  public SavedOffer restore(String mpn, String id) {
    return database.write(
        session -> {
          StoredValues.nextGeneration(session);
          RemovedOfferRow row =
              removedRows(session, mpn).stream()
                  .filter(each -> String.valueOf(each.offerId).equals(id))
                  .findFirst()
                  .orElseThrow(
                      () ->
                          new UnknownRecordException(
                              Text.of("store.sourcing:offer_store.no_removed_offer", mpn, id)));
          SavedOffer saved = row.removed().saved();
          String owner =
              row.partId == null
                  ? null
                  : Sql.list(
                          session, String.class, "select mpn from part where id = ?1", row.partId)
                      .get(0);
          Step step = step(session, new Article(saved.number(), owner), saved.offer());
          if (step.old() != null) {
            throw new BadInputException(
                Text.of("store.sourcing:offer_store.offer_supplier_code_currency"));
          }
          session.delete(row);
          return put(session, step, saved.stamp());
        });
  }

  /** An offer to store, and the row that it replaces. */
  private record Step(Article article, Offer offer, @Nullable OfferRow old) {}

  private static List<Step> plan(
      StatelessSession session,
      PriceList list,
      Function<String, Article> articles,
      boolean replace) {
    List<Step> steps = new ArrayList<>();
    Map<List<String>, String> listed = new HashMap<>();
    for (PriceList.Line line : list.lines()) {
      Offer offer = line.offer();
      Step step = step(session, articles.apply(line.mpn()), offer);
      if (!offer.orderCode().isBlank()) {
        String number = step.article().number();
        List<String> key = List.of(Names.key(offer.supplier()), Names.key(offer.orderCode()));
        CodeStore.requireFree(
            number, offer.orderCode(), List.of(listed.computeIfAbsent(key, k -> number)));
      }
      steps.add(
          step.old() == null || replace
              ? step
              : new Step(step.article(), line.over(step.old().saved().offer()), step.old()));
    }
    return steps;
  }

  private static OfferImport result(StatelessSession session, PriceList list, List<Step> steps) {
    List<OfferImport.Change> changes = new ArrayList<>();
    Map<String, Set<String>> meanings = new HashMap<>();
    for (Step step : steps) {
      String code = step.offer().orderCode();
      String mpn = step.article().mpn();
      if (mpn != null && !code.isBlank()) {
        meanings
            .computeIfAbsent(Names.key(code), k -> new TreeSet<>(CodeStore.numbers(session, code)))
            .add(mpn);
      }
      changes.add(
          new OfferImport.Change(
              step.article().number(),
              mpn != null,
              step.old() == null ? null : step.old().saved().offer(),
              step.offer()));
    }
    Stream<String> shared =
        steps.stream()
            .map(step -> step.offer().orderCode())
            .flatMap(
                code ->
                    Offer.sharedCode(code, meanings.getOrDefault(Names.key(code), Set.of()))
                        .stream())
            .distinct();
    return new OfferImport(
        list, changes, Stream.concat(shared, OfferImport.withoutSheets(changes).stream()).toList());
  }

  /**
   * A supplier's order code sells one thing, so it finds the earlier offer whatever that was
   * called.
   */
  private static Step step(StatelessSession session, Article named, Offer offer) {
    String code = offer.orderCode();
    List<OfferRow> earlier =
        Sql.list(
            session,
            OfferRow.class,
            code.isBlank()
                ? "select * from offer where number_key = ?1 and supplier_key = ?2 and code_key = ''"
                : "select * from offer where code_key = ?1 and supplier_key = ?2 order by id",
            Names.key(code.isBlank() ? named.number() : code),
            Names.key(offer.supplier()));
    Article article = named;
    for (OfferRow row : earlier) {
      if (Names.same(named.number(), code)
          || (row.partId != null
              && named.mpn() != null
              && Names.same(named.number(), named.mpn()))) {
        // Named by its code or its family, it stays the number that it was.
        article = new Article(row.partNumber, named.mpn());
      } else if (row.partId == null && named.mpn() == null && !row.numberKey.equals(row.codeKey)) {
        CodeStore.requireFree(named.number(), code, List.of(row.partNumber));
      }
    }
    if (!code.isBlank()) {
      requireFree(session, Objects.requireNonNullElse(named.mpn(), named.number()), offer);
    }
    return new Step(
        article,
        offer,
        earlier.stream()
            .filter(row -> row.currency.equals(offer.currency()))
            .findFirst()
            .orElse(null));
  }

  private static SavedOffer put(StatelessSession session, Step step, Stamp stamp) {
    String mpn = step.article().mpn();
    OfferRow row =
        new OfferRow(
            mpn == null ? null : CodeStore.partId(session, mpn),
            step.article().number(),
            step.offer(),
            stamp);
    if (step.old() != null) {
      session.delete(step.old());
    }
    session.insert(row);
    return row.saved();
  }

  /** By plain JDBC, since a quote may read a hundred thousand. */
  private Map<String, List<SavedOffer>> byKeys(String column, Collection<String> names) {
    String sql =
        "select %1$s, id, part_number, supplier, code, currency, prices, minimum_order, order_multiple, lead_days, created_by, created_at from offer where %1$s in (%%s)"
            .formatted(column);
    List<String> keys =
        names.stream().map(Names::key).filter(key -> !key.isEmpty()).distinct().toList();
    Map<String, List<SavedOffer>> found = new HashMap<>();
    return database.read(
        session -> {
          Sql.byKeys(
              session,
              sql,
              keys,
              row ->
                  found
                      .computeIfAbsent(row.getString(1), key -> new ArrayList<>())
                      .add(saved(row)));
          return found;
        });
  }

  private static SavedOffer saved(ResultSet row) throws SQLException {
    return new SavedOffer(
        row.getLong(2),
        row.getString(3),
        new Offer(
            row.getString(4),
            row.getString(5),
            row.getString(6),
            OfferTerms.breaks(row.getString(7)),
            row.getLong(8),
            row.getLong(9),
            row.getObject(10, Integer.class)),
        new Stamp(row.getString(11), row.getObject(12, OffsetDateTime.class).toInstant()));
  }

  private static void requireFree(StatelessSession session, String mpn, Offer offer) {
    CodeStore.requireFree(
        mpn,
        offer.orderCode(),
        Sql.list(
            session,
            String.class,
            OWNERS,
            Names.key(offer.orderCode()),
            Names.key(offer.supplier())));
  }

  private static List<RemovedOfferRow> removedRows(StatelessSession session, String mpn) {
    return Sql.list(
        session,
        RemovedOfferRow.class,
        OF_NUMBER.formatted("removed_offer") + " order by id desc",
        Names.key(mpn));
  }

  private static List<OfferRow> rows(StatelessSession session, String mpn) {
    return Sql.list(session, OfferRow.class, OF_NUMBER.formatted("offer"), Names.key(mpn)).stream()
        .sorted(
            Comparator.<OfferRow, String>comparing(row -> row.supplierKey)
                .thenComparing(row -> row.codeKey)
                .thenComparing(row -> row.currency)
                .thenComparing(row -> row.numberKey))
        .toList();
  }
}
