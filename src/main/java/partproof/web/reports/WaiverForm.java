package partproof.web.reports;

/** What was typed into the waiver form, and why it was refused. */
public record WaiverForm(String finding, String name, String reason, String expires, String error) {
  static final WaiverForm EMPTY = new WaiverForm("", "", "", "", "");
}
