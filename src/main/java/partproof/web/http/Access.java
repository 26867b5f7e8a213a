package partproof.web.http;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;
import partproof.account.Role;

/** What a route lets its caller do, and the roles that may. An admin may do everything. */
public enum Access {
  /** Needs no login, and tells nothing about the data. */
  OPEN(Role.values()),
  READ(Role.values()),
  /** One's own password, tokens and session. */
  OWN_ACCOUNT(Role.values()),
  /** Imports datasheets and tables of parts. */
  IMPORT_PARTS(Role.PROCUREMENT, Role.QA, Role.ENGINEER),
  /** Confirms and corrects the values that checks rest on. */
  EDIT_PARTS(Role.QA, Role.ENGINEER),
  /** Keeps aliases, prices and stock. */
  EDIT_OFFERS(Role.PROCUREMENT),
  /** Runs a check, files its report, and saves its design. */
  SAVE_REPORTS(Role.PROCUREMENT, Role.QA, Role.ENGINEER),
  /** Waives a report's finding, or withdraws a waiver. */
  WAIVE(Role.QA, Role.ENGINEER),
  /** Approves a substitute for a design, or withdraws an approval. */
  APPROVE(Role.PROCUREMENT, Role.ENGINEER),
  /** Drives the rigs that the server was given, and files the runs. */
  RUN_BENCH(Role.PROCUREMENT, Role.QA, Role.ENGINEER),
  /** Receives reels, and records and corrects what happens to them. */
  TRACK_REELS(Role.QA),
  /** Signs a build's record. */
  SIGN_BUILDS(Role.QA),
  /** Keeps the solder pastes and the shop floor's settings. */
  SET_PROCESS(Role.QA, Role.ENGINEER),
  /** Manages users, and reads the audit log. */
  ADMINISTER;

  @SuppressWarnings("ImmutableEnumChecker") // It is never changed or handed out.
  private final Set<Role> roles;

  Access(Role... roles) {
    this.roles = EnumSet.of(Role.ADMIN, roles);
  }

  public boolean allows(Role role) {
    return roles.contains(role);
  }

  /** {@code needs the role QA, engineer or admin}. */
  public String needs() {
    return roles.stream()
        .map(Role::label)
        .collect(Collectors.joining(", ", "needs the role ", ""))
        .replace(", admin", " or admin");
  }

  /** Whether it changes the data. Accounts are not data: they make their own audit entries. */
  boolean writes() {
    return this != OPEN && this != READ && this != OWN_ACCOUNT && this != ADMINISTER;
  }
}
