package partproof.web;

import java.net.http.HttpRequest;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import partproof.account.Actor;
import partproof.account.Role;
import partproof.view.Links;

/** A client of a site that is known by one header: a session's cookie, or a token. */
public record Caller(Site site, String header, String value, String csrf) {
  public static final String PASSWORD = " correct hörse ";
  public static final Actor OPERATOR = Actor.atTerminal("operator");

  public static Caller added(Site site, String name, Role role) {
    site.app().accounts().add(name, role, PASSWORD, OPERATOR);
    return loggedIn(site, name);
  }

  public static Caller loggedIn(Site site, String name) {
    String cookie = logIn(site, name, PASSWORD, "/").header("Set-Cookie").split(";", 2)[0];
    return new Caller(
        site, "Cookie", cookie, csrf(site.send(site.request("/account").header("Cookie", cookie))));
  }

  public static Caller withToken(Site site, String secret) {
    return new Caller(site, "Authorization", "Bearer " + secret, "");
  }

  /** Fills in the login form as a browser does. */
  public static Site.Answer logIn(
      Site site, String name, String password, String next, String... headers) {
    Site.Answer form = site.get("/login");
    String body =
        "csrf=%s&name=%s&password=%s&next=%s"
            .formatted(csrf(form), Links.encode(name), Links.encode(password), Links.encode(next));
    HttpRequest.Builder request =
        site.request("/login")
            .header("Cookie", form.header("Set-Cookie").split(";", 2)[0])
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(HttpRequest.BodyPublishers.ofString(body));
    return site.send(headers.length == 0 ? request : request.headers(headers));
  }

  public Caller at(Site other) {
    return new Caller(other, header, value, csrf);
  }

  public Caller sending(String otherCsrf) {
    return new Caller(site, header, value, otherCsrf);
  }

  public Site.Answer get(String path) {
    return site.send(site.request(path).header(header, value));
  }

  public Site.Answer post(String path, Map<String, Object> fields) {
    Map<String, Object> all = new HashMap<>(fields);
    all.put("csrf", csrf);
    return site.send(site.form(path, all).header(header, value));
  }

  private static String csrf(Site.Answer page) {
    return Pattern.compile("<input type=\"hidden\" name=\"csrf\" value=\"(\\w+)")
        .matcher(page.body())
        .results()
        .findFirst()
        .orElseThrow(() -> new AssertionError(page.body()))
        .group(1);
  }
}
