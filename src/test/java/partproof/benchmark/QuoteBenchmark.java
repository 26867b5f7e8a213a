package partproof.benchmark;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import partproof.app.Partproof;
import partproof.input.InputFile;
import partproof.sourcing.PriceList;
import partproof.web.Site;

/**
 * The time that a running server takes to file a quote of 2,000 lines against 100,000 offers. After
 * {@code mvn package}, with the tests' class path: {@code java partproof.benchmark.QuoteBenchmark
 * FOLDER}.
 */
public final class QuoteBenchmark {
  private static final int LINES = 2000;
  private static final int NUMBERS = 20_000;
  private static final int SUPPLIERS = 5;
  private static final int RUNS = 9;
  private static final double TARGET_SECONDS = 1;

  private QuoteBenchmark() {}

  public static void main(String[] args) throws Exception {
    double median;
    try (Site site = Site.over("jdbc:h2:" + Path.of(args[0], "quote").toAbsolutePath())) {
      if (site.app().offers().of(number(0)).size() < SUPPLIERS) {
        long start = System.nanoTime();
        addOffers(site.app());
        System.out.printf(
            Locale.ROOT, "Imported the offers in %.0f s%n", (System.nanoTime() - start) / 1e9);
      }
      double[] seconds = new double[RUNS];
      Map<String, Object> form =
          Map.of("file", new Site.Upload("bom.csv", bom()), "builds", "250", "attrition", "2");
      for (int run = 0; run < RUNS; run++) {
        long start = System.nanoTime();
        Site.Answer answer = site.sendUnchecked(site.form("/api/v1/checks/quote", form));
        seconds[run] = (System.nanoTime() - start) / 1e9;
        if (!answer.json().at("/read/complete").asBoolean()) {
          throw new IllegalStateException(
              "a line has no price, so the time means nothing: "
                  + answer.json().at("/findings/0")
                  + answer.json().path("error"));
        }
      }
      double first = seconds[0];
      Arrays.sort(seconds);
      median = seconds[RUNS / 2];
      System.out.printf(
          Locale.ROOT, "First %.2f s; median %.2f s; best %.2f s%n", first, median, seconds[0]);
    }
    System.out.println("Target: " + (median < TARGET_SECONDS ? "met" : "MISSED"));
    System.exit(median < TARGET_SECONDS ? 0 : 1);
  }

  private static void addOffers(Partproof app) {
    app.offers()
        .rates()
        .add(Map.of("from", "EUR", "to", "USD", "rate", "1.08", "date", "")::get, "buyer");
    // A folder that is used again keeps the lists that it has.
    for (int supplier = app.offers().of(number(0)).size(); supplier < SUPPLIERS; supplier++) {
      StringBuilder list =
          new StringBuilder(
              "Part,Supplier,Order code,Currency,1+,100+,5000+,Order multiple,Lead time (days)\n");
      for (int i = 0; i < NUMBERS; i++) {
        int cents = 10 + (i + 7 * supplier) % 80;
        list.append(
            "%s,S%d,%s,%s,0.%d,0.0%d,0.00%d,%d,%d\n"
                .formatted(
                    number(i),
                    supplier,
                    code(supplier, i),
                    supplier == 0 ? "EUR" : "USD",
                    cents,
                    cents,
                    cents,
                    1 + supplier * 50,
                    i % 60));
      }
      app.offers()
          .addAll(
              InputFile.of("prices.csv", list.toString().getBytes(StandardCharsets.UTF_8)),
              PriceList.Options.NONE,
              "buyer");
    }
  }

  /** Half of the lines give a number, and the others only an order code. */
  private static String bom() {
    StringBuilder bom = new StringBuilder("Designator,Qty,MPN,Order code\n");
    for (int line = 0; line < LINES; line++) {
      int i = line * (NUMBERS / LINES);
      bom.append(
          "U%d,1,%s\n".formatted(line + 1, line % 2 == 0 ? number(i) + "," : "," + code(0, i)));
    }
    return bom.toString();
  }

  private static String number(int i) {
    return "EX" + (100_000 + i) + "DR";
  }

  private static String code(int supplier, int i) {
    return "S" + supplier + "-" + i;
  }
}
