package partproof.store.sourcing;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import partproof.part.Stamp;
import partproof.sourcing.Offer;
import partproof.sourcing.SavedOffer;
import partproof.store.Json;
import partproof.store.Names;
import partproof.text.Text;

/** The columns that an offer keeps when it is removed. */
@MappedSuperclass
abstract class OfferTerms {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  long id;

  /** Null if the number had no datasheet when the offer was stored. */
  @Nullable Long partId;

  String partNumber;
  String numberKey;
  String supplier;
  String supplierKey;
  String code;
  String codeKey;
  String currency;
  String prices;
  long minimumOrder;
  long orderMultiple;
  @Nullable Integer leadDays;
  String createdBy;
  Instant createdAt;

  OfferTerms() {}

  OfferTerms(@Nullable Long partId, String number, Offer offer, Stamp stamp) {
    this.partId = partId;
    partNumber = Names.checked(Text.of("store.sourcing:offer_terms.part_number"), number);
    numberKey = Names.key(partNumber);
    supplier = Names.checked(Text.of("store.sourcing:offer_terms.supplier"), offer.supplier());
    supplierKey = Names.key(supplier);
    code =
        offer.orderCode().isBlank()
            ? ""
            : Names.checked(Text.of("store.sourcing:offer_terms.order_code"), offer.orderCode());
    codeKey = Names.key(code);
    currency = offer.currency();
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    offer.prices().forEach((from, price) -> json.put(from.toString(), price.toPlainString()));
    prices = json.toString();
    minimumOrder = offer.minimumOrder();
    orderMultiple = offer.multiple();
    leadDays = offer.leadDays();
    createdBy = stamp.who();
    createdAt = stamp.when();
  }

  SavedOffer saved(long shownId) {
    return new SavedOffer(
        shownId,
        partNumber,
        new Offer(supplier, code, currency, breaks(prices), minimumOrder, orderMultiple, leadDays),
        new Stamp(createdBy, createdAt));
  }

  static NavigableMap<Long, BigDecimal> breaks(String prices) {
    NavigableMap<Long, BigDecimal> breaks = new TreeMap<>();
    Json.parse(prices)
        .forEachEntry(
            (from, price) -> breaks.put(Long.valueOf(from), new BigDecimal(price.asText())));
    return breaks;
  }
}
