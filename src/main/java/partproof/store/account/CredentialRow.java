package partproof.store.account;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import partproof.account.Token;

@Entity(name = "credential")
public class CredentialRow {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  long id;

  long accountId;
  String secretHash;
  @Nullable String label;
  Instant createdAt;
  @Nullable Instant expiresAt;

  CredentialRow() {}

  CredentialRow(AccountRow account, String secretHash, Instant createdAt) {
    accountId = account.id;
    this.secretHash = secretHash;
    this.createdAt = createdAt;
  }

  Token token(String user) {
    return new Token(id, user, Objects.requireNonNull(label), createdAt);
  }
}
