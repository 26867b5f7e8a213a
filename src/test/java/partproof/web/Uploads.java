package partproof.web;

import java.util.List;
import java.util.Map;

/** Files for the tests to send. */
public final class Uploads {
  private static final String TABLES =
      """
      Pin functions
      No.\tSymbol\tFunction
      1\tVDD\tPower supply
      2\tDOUT\tData output
      3\tGND\tGround
      4\tDIN\tData input

      Data transfer time
      Symbol\tDescription\tMin\tTyp\tMax\tUnit
      T0H\t0 code, high level time\t0.25\t0.3\t0.35\tus
      T0L\t0 code, low level time\t0.8\t0.9\t1.0\tus
      T1H\t1 code, high level time\t0.7\t0.8\t0.9\tus
      T1L\t1 code, low level time\t0.3\t0.4\t0.5\tus
      RES\tReset time\t80\t-\t-\tus
      """;

  private static final String BOUNDARY = "partproof-test-boundary";
  public static final String MULTIPART = "multipart/form-data; boundary=" + BOUNDARY;

  private Uploads() {}

  /** A body of the type {@link #MULTIPART}. A list repeats its field. */
  public static String multipart(Map<String, Object> fields) {
    StringBuilder body = new StringBuilder();
    fields.forEach(
        (name, given) -> {
          for (Object value : given instanceof List<?> several ? several : List.of(given)) {
            body.append("--" + BOUNDARY + "\r\nContent-Disposition: form-data; name=\"" + name)
                .append(
                    value instanceof Site.Upload file
                        ? "\"; filename=\"" + file.name() + "\"\r\n\r\n" + file.content()
                        : "\"\r\n\r\n" + value)
                .append("\r\n");
          }
        });
    return body + "--" + BOUNDARY + "--\r\n";
  }

  /** T0H stands on line 12. */
  public static Site.Upload sheet(String mpn) {
    return new Site.Upload("sheet.txt", "Part No.: " + mpn + "\n\n" + TABLES);
  }

  /** The remark ends the sheet, and makes it unlike any other. */
  public static Site.Upload unnumberedSheet(String remark) {
    return new Site.Upload("规格书.txt", TABLES + "\n" + remark + "\n");
  }

  /** One RGB strip of 60 pixels. */
  public static Site.Upload wledConfig() {
    return new Site.Upload(
        "cfg.json",
        """
        {"rev": [1, 0], "vid": 2405180, "hw": {"led": {"total": 60, "maxpwr": 850, "ledma": 55, "fps": 42,
          "ins": [{"start": 0, "len": 60, "pin": [16], "order": 0, "skip": 0, "type": 22}]}}}
        """);
  }
}
