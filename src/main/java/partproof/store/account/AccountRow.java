package partproof.store.account;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import partproof.account.Role;
import partproof.account.User;

@Entity(name = "account")
public class AccountRow {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  long id;

  String name;
  String roleName;
  String passwordHash;
  boolean disabled;
  Instant createdAt;

  AccountRow() {}

  AccountRow(String name, Role role, String passwordHash, Instant createdAt) {
    this.name = name;
    roleName = role.key();
    this.passwordHash = passwordHash;
    this.createdAt = createdAt;
  }

  User user() {
    return new User(name, Role.named(roleName), disabled, createdAt);
  }
}
