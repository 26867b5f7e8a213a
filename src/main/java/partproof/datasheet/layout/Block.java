package partproof.datasheet.layout;

/** A piece of a {@link Document}. */
public sealed interface Block permits Paragraph, Table {}
