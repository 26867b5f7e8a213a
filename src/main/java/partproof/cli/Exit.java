package partproof.cli;

import partproof.report.Verdict;

/** The exit statuses. Users' scripts rely on them. */
public final class Exit {
  public static final int OK = 0;
  static final int FAILED = 1;
  public static final int UNUSABLE = 2;
  static final int UNKNOWN = 3;

  private Exit() {}

  public static int of(Verdict verdict) {
    return switch (verdict) {
      case PASS, WARN -> OK;
      case FAIL -> FAILED;
      case UNKNOWN -> UNKNOWN;
    };
  }
}
