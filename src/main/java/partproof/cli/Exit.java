package partproof.cli;

import partproof.report.Verdict;

/** The exit statuses. Users' scripts rely on them. */
final class Exit {
  static final int OK = 0;
  static final int FAILED = 1;
  static final int UNUSABLE = 2;
  static final int UNKNOWN = 3;

  private Exit() {}

  static int of(Verdict verdict) {
    return switch (verdict) {
      case PASS, WARN -> OK;
      case FAIL -> FAILED;
      case UNKNOWN -> UNKNOWN;
    };
  }
}
