package partproof.store.sourcing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.hibernate.StatelessSession;
import partproof.input.BadInputException;
import partproof.input.ConflictException;
import partproof.input.UnknownRecordException;
import partproof.part.Stamp;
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

  private final Database database;

  public OfferStore(Database database) {
    this.database = database;
  }

  public List<SavedOffer> of(String mpn) {
    return database.read(session -> rows(session, mpn).stream().map(OfferRow::saved).toList());
  }

  /** What {@link #put(PriceList, boolean, String)} would do. */
  public OfferImport preview(PriceList list, boolean replace) {
    return database.read(session -> plan(session, list, replace));
  }

  /** All or none. Each line updates the part's offer of the same supplier, code and currency. */
  public OfferImport put(PriceList list, boolean replace, String user) {
    Stamp stamp = Database.stamp(user);
    return database.write(
        session -> {
          StoredValues.nextGeneration(session);
          OfferImport plan = plan(session, list, replace);
          plan.changes().forEach(c -> put(session, c.mpn(), c.after(), Long.MAX_VALUE, stamp));
          return plan;
        });
  }

  /** Replaces no offer that is newer than {@code version}; see {@link SavedOffer#version}. */
  public SavedOffer put(String mpn, Offer offer, long version, String user) {
    return database.write(
        session -> {
          StoredValues.nextGeneration(session);
          return put(session, mpn, offer, version, Database.stamp(user));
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
          if (same(session, mpn, saved.offer()).isPresent()) {
            throw new BadInputException(
                Text.of("store.sourcing:offer_store.offer_supplier_code_currency"));
          }
          session.delete(row);
          return put(session, mpn, saved.offer(), 0, saved.stamp());
        });
  }

  private static OfferImport plan(StatelessSession session, PriceList list, boolean replace) {
    List<OfferImport.Change> changes = new ArrayList<>();
    Map<List<String>, String> listed = new HashMap<>();
    Map<String, Set<String>> meanings = new TreeMap<>();
    for (PriceList.Line line : list.lines()) {
      Offer offer = line.offer();
      String code = offer.orderCode();
      if (!code.isBlank()) {
        requireFree(session, line.mpn(), offer);
        List<String> key = List.of(Names.key(offer.supplier()), Names.key(code));
        CodeStore.requireFree(
            line.mpn(), code, List.of(listed.computeIfAbsent(key, k -> line.mpn())));
        meanings
            .computeIfAbsent(Names.key(code), k -> new TreeSet<>(CodeStore.numbers(session, code)))
            .add(line.mpn());
      }
      Offer before = same(session, line.mpn(), offer).map(row -> row.saved().offer()).orElse(null);
      changes.add(
          new OfferImport.Change(
              line.mpn(),
              before,
              before == null || replace ? offer : before.updatedBy(offer, line.statesMinimum())));
    }
    List<String> warnings =
        list.lines().stream()
            .map(line -> line.offer().orderCode())
            .flatMap(
                code ->
                    Offer.sharedCode(code, meanings.getOrDefault(Names.key(code), Set.of()))
                        .stream())
            .distinct()
            .toList();
    return new OfferImport(list, changes, warnings);
  }

  private static SavedOffer put(
      StatelessSession session, String mpn, Offer offer, long version, Stamp stamp) {
    OfferRow row = new OfferRow(CodeStore.partId(session, mpn), offer, stamp);
    if (!row.code.isEmpty()) {
      requireFree(session, mpn, offer);
    }
    same(session, mpn, offer)
        .ifPresent(
            old -> {
              if (old.id > version) {
                throw new ConflictException(
                    Text.of("store.sourcing:offer_store.supplier_offer"),
                    Text.of("store.sourcing:offer_store.one_entered", old.saved().stamp().who()));
              }
              session.delete(old);
            });
    session.insert(row);
    return row.saved();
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

  private static Optional<OfferRow> same(StatelessSession session, String mpn, Offer offer) {
    return rows(session, mpn).stream()
        .filter(
            old ->
                old.supplierKey.equals(Names.key(offer.supplier()))
                    && old.codeKey.equals(Names.key(offer.orderCode()))
                    && old.currency.equals(offer.currency()))
        .findFirst();
  }

  private static List<RemovedOfferRow> removedRows(StatelessSession session, String mpn) {
    return Sql.list(
        session,
        RemovedOfferRow.class,
        "select * from removed_offer where part_id = " + CodeStore.PART_ID + " order by id desc",
        Names.key(mpn));
  }

  private static List<OfferRow> rows(StatelessSession session, String mpn) {
    return Sql.list(
            session,
            OfferRow.class,
            "select * from offer where part_id = " + CodeStore.PART_ID,
            Names.key(mpn))
        .stream()
        .sorted(
            Comparator.<OfferRow, String>comparing(row -> row.supplierKey)
                .thenComparing(row -> row.codeKey)
                .thenComparing(row -> row.currency))
        .toList();
  }
}
