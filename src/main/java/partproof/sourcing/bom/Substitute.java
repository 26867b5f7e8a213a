package partproof.sourcing.bom;

import partproof.part.Part;

/** An approval that stands, with the sheet of the part that it lets in. */
public record Substitute(Approval approval, Part part) {}
