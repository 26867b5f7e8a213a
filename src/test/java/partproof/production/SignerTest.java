package partproof.production;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static partproof.production.Shop.LED;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import partproof.account.Role;
import partproof.app.TestClock;
import partproof.app.reel.Builds;
import partproof.app.reel.Signer;
import partproof.input.BadFieldException;
import partproof.view.production.BuildPaper;
import partproof.web.Caller;
import partproof.web.Site;

class SignerTest {
  private static final TestClock CLOCK = new TestClock("2026-05-04T08:00:00Z");
  @RegisterExtension static final Site SITE = new Site(CLOCK);
  private final Shop shop = new Shop(SITE, CLOCK);

  @Test
  void onlyTheSignersOwnPasswordSigns() {
    shop.design("Lamp", LED);
    shop.build(shop.opened("R1", LED), "Lamp", shop.run("Lamp", 235));
    Map<String, Object> form =
        Shop.fields("design", "Lamp", "build", "WO-1", "decision", "release", "name", "boss");
    form.put("version", shop.get("/builds/draft?design=Lamp").path("version").asText());
    Caller ada = Caller.added(SITE, "ada", Role.QA);
    Caller.added(SITE, "boss", Role.ENGINEER);
    Caller script =
        Caller.withToken(
            SITE, SITE.app().accounts().addToken("ada", "script", Caller.OPERATOR).secret());
    Builds builds = SITE.app().reels().builds();

    assertThat(script.post("/api/v1/builds", form).status()).isEqualTo(400);
    assertThat(ada.post("/builds", form).status()).isEqualTo(400);
    form.put("password", "not her password");
    assertThat(ada.post("/builds", form).body())
        .contains("password is wrong", "WO-1")
        .doesNotContain("not her password");
    Map.of("ada", "guessed", "boss", Caller.PASSWORD, "nobody", Caller.PASSWORD)
        .forEach(
            (name, password) ->
                assertThatThrownBy(
                        () ->
                            builds.sign(
                                new BuildChoice("Lamp", "", "", "", ""),
                                field -> (String) form.getOrDefault(field, ""),
                                new Signer(name, Caller.OPERATOR, () -> password, ""),
                                BuildPaper::file))
                    .isInstanceOf(BadFieldException.class));
    assertThat(ada.get("/api/v1/builds").json().findValues("sign_off")).isEmpty();

    form.put("password", Caller.PASSWORD);
    assertThat(ada.post("/builds", form).status()).isEqualTo(303);

    SignOff signOff = builds.named("wo-1", null).signOff();
    assertThat(signOff.by()).isEqualTo("ada");
    assertThat(signOff.proof()).isEqualTo(SignOff.Proof.PASSWORD);
    assertThat(Caller.added(SITE, "root", Role.ADMIN).get("/api/v1/audit?limit=500").body())
        .contains("WO-1", "login_failed")
        .doesNotContain("not her password", Caller.PASSWORD.strip());
  }
}
