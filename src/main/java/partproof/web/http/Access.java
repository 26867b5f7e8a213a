package partproof.web.http;

/** What a route lets its caller do. Every route declares one. */
public enum Access {
  /** Tells nothing about the data. */
  OPEN,
  READ,
  /** Adds to or changes the catalogue. */
  EDIT_PARTS,
  /** Runs a check and files its report. */
  SAVE_REPORTS,
  /** Drives the rigs that the server was given, and files the runs. */
  RUN_BENCH,
  /** Receives reels, and records and corrects what happens to them. */
  TRACK_REELS
}
