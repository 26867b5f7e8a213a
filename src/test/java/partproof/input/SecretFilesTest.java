package partproof.input;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import partproof.input.archive.SourceTree;
import partproof.input.archive.ZipArchive;

class SecretFilesTest {
  /** A file's name, then its text, in which § stands for the secret. */
  static Stream<String> files() {
    return Stream.of(
        "a.yaml wifi:\n  password: §\n  ap:\n    password: \"§\" # ours\n",
        "a.yaml api:\r\n  encryption:\r\n    key: '§'\r\nota:\r\n  - password: &p §\r\n",
        "a.yaml wifi: {ssid: home, password: §, fast: true}\n# password: §\n",
        "a.yaml substitutions:\n  word: §\n  pin: GPIO4\nwifi:\n  password: ${word}\n",
        "a.yaml a: &w §\nb: ${w}\npassword: ${w}\nc: &ota_password §\n",
        "a.yaml password: >-\n  §\nlight: 1\npsk:\n  §\n",
        "a.yaml password: !secret wifi\nkey_pin: GPIO4\nformat: \"Key: %s\"\non_key:\n  - delay: 1s\n",
        "a.yaml url: https://me:§@example.com/a?token=§&b=1\n",
        "secrets.yaml home: §\nother: \"§\"\n",
        "cfg.json {\"nw\":[{\"pskl\":8,\"psk\":\"§\"}],\"label\":\"Key\",\"hw\":{\"led\":\"x1\"}}",
        "wsec.json {\"ota\":{\"pwd\":\"§\"},\"pin\":\"§\"}",
        "upload #include \"a.h\"\n#define WIFI_PASS \"§\"\n#define KEY_PIN 4\nchar auth[] = \"§\";\n",
        "a.ino const char* word = \"§\";\nvoid f() { Serial.begin(115200); WiFi.begin(\"§\", word); }",
        "a.ino p(\"Password: \"); add<GRB>(\"x1\"); // password: §\nString apiKey =\n  \"§\";",
        "a.c wifi_config_t c = { .sta = { .password = \"§\", .name = \"x1\" } };",
        "arduino_secrets.h #include \"a.h\"\n#define HOME \"§\"\n#define LEDS 60\n",
        "a.py PASSWORD: str = '§'\nc['token'] = \"\"\"§\"\"\"\nw.connect('§', '§')\no = 'GRB'\n",
        "printer.cfg [mqtt]\npassword: §\n[neopixel a]\npin: PA1\n",
        "sdkconfig CONFIG_WIFI_PASSWORD=\"§\"\nCONFIG_MBEDTLS_PSK_MODES=y\n",
        "platformio.ini build_flags = -DWIFI_PASS=\\\"§\\\" -D LEDS=5 '-D OTA_KEY=\"§\"' --auth=§\n");
  }

  @ParameterizedTest
  @MethodSource("files")
  void removesTheSecretsAndNothingElse(String row) {
    String[] file = row.split(" ", 2);
    InputFile cleared = SecretFiles.cleared(text(file[0], file[1].replace("§", "hunter2-pw")));
    assertThat(new String(cleared.bytes(), UTF_8)).isEqualTo(file[1].replace("§", "REMOVED"));
    assertThat(SecretFiles.cleared(cleared).bytes()).isEqualTo(cleared.bytes());
  }

  @Test
  void removesKeysOfBytesAndWideText() {
    assertThat(SecretFiles.cleared(text("a.h", "uint8_t aes_key[2] = {0x1F, 27};")).text())
        .isEqualTo("uint8_t aes_key[2] = {0x00, 00};");
    assertThat(
            SecretFiles.cleared(InputFile.of("a.yaml", "password: abc\n".getBytes(UTF_16))).text())
        .isEqualTo("password: REMOVED\n");
  }

  @Test
  void clearsAZip() {
    List<ListedFile> files =
        Stream.of(
                text("secrets.yaml", "a: hunter2"),
                text(".env", "A=hunter2"),
                text("a.bin", "\0\0\1\0hunter2"))
            .map(file -> new ListedFile(file.name(), file.bytes().length, () -> file))
            .toList();
    InputFile cleared = SecretFiles.cleared(SourceTree.pack("a.zip", files));
    assertThat(ZipArchive.of(cleared).names()).containsExactly("a.bin", "secrets.yaml");
    assertThat(ZipArchive.of(cleared).files())
        .noneMatch(file -> file.read().text().contains("hunter2"));
    assertThat(SecretFiles.cleared(cleared).bytes()).isEqualTo(cleared.bytes());
  }

  @Property(tries = 500, seed = "15")
  void keepsEveryLine(
      @ForAll
          @StringLength(max = 30)
          @Chars({'"', '\'', '\\', '\n', ' ', ':', '=', '[', ']', '(', '&', '|', 'a'})
          String rest) {
    for (String name : List.of("a.yaml", "a.ino", "secrets.h")) {
      String text = "password" + rest;
      assertThat(SecretText.cleared(name, text).split("\n", -1))
          .hasSameSizeAs(text.split("\n", -1));
    }
  }

  private static InputFile text(String name, String text) {
    return InputFile.of(name, text.getBytes(UTF_8));
  }
}
