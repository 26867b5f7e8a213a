package partproof.store.reel;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import partproof.moisture.Deadline;
import partproof.store.Names;
import partproof.tracking.JudgedReel;
import partproof.tracking.ReelData;

@Entity(name = "reel")
public class ReelRow {
  static final int FAILS = 0;
  static final int UNKNOWN = 1;
  static final int USABLE = 2;

  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  long id;

  String nameKey;
  String partKey;
  String lotKey;
  String searchKey;
  String place;
  int urgency;
  @Nullable Instant deadline;
  String basis;
  Instant judgedAt;
  @Nullable Instant judgedUntil;

  ReelRow() {}

  ReelRow(JudgedReel reel, String basis) {
    ReelData data = reel.data();
    id = reel.id();
    nameKey = Names.key(data.name());
    partKey = Names.key(data.part());
    lotKey = Names.key(data.lot());
    searchKey = String.join(" ", nameKey, partKey, lotKey, Names.key(data.dateCode()));
    place = reel.status().place().name();
    urgency =
        switch (reel.status().verdict()) {
          case FAIL -> FAILS;
          case UNKNOWN -> UNKNOWN;
          case WARN, PASS -> USABLE;
        };
    Deadline next = reel.status().deadline();
    deadline = next == null ? null : next.time();
    this.basis = basis;
    judgedAt = reel.now();
    judgedUntil = reel.holdsUntil().map(time -> time.truncatedTo(ChronoUnit.MILLIS)).orElse(null);
  }
}
