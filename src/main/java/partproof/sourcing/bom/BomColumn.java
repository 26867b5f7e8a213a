package partproof.sourcing.bom;

/** What a column of a BOM holds. */
enum BomColumn {
  DESIGNATORS("designators"),
  /** Eagle's "Part" holds designators, OrCAD's the value. The cells tell which. */
  DESIGNATORS_OR_VALUE("part"),
  QUANTITY("quantity"),
  NUMBER("mpn"),
  VALUE("value"),
  ORDER_CODE("order code"),
  DESCRIPTION("description"),
  FOOTPRINT("footprint"),
  NOT_FITTED("dnp"),
  FITTED("fitted"),
  NOTE("note"),
  /** Names the variants that fit the line. */
  VARIANT("variant"),
  /** Marks or counts for the variant that its heading names. */
  ONE_VARIANT("one variant");

  /** Its name in {@code --map}. */
  final String id;

  BomColumn(String id) {
    this.id = id;
  }

  boolean tellsFitting() {
    return this == FITTED || this == NOT_FITTED;
  }
}
