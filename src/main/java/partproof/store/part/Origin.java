package partproof.store.part;

/** How a revision came into the database. */
enum Origin {
  SHIPPED,
  SHEET,
  RECORD
}
