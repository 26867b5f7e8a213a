package partproof.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import partproof.app.part.Parts;
import partproof.app.part.UnknownPartException;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.part.Part;
import partproof.store.Samples;
import partproof.store.TestDatabase;
import partproof.store.part.ShippedCatalogue;

class PartsTest {
  private static final List<InputFile> RELEASE =
      List.of(
          Samples.record("EX-5050/B", "new", 280, "date", "2022-01-01", "vendor", "示例光电"),
          Samples.record("EX-5050/B", "old", 50, "date", "2016-01-01"),
          Samples.record("QQ-20", "1", 80, "vendor", "Other"));

  @TempDir Path folder;

  private Partproof app() {
    return new Partproof(
        new Storage(TestDatabase.location(folder), () -> new ShippedCatalogue(RELEASE)));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void answersAlikeWithAndWithoutADatabase(boolean stored) {
    try (Partproof app = app()) {
      if (stored) {
        app.openForServing();
      }
      Parts parts = app.parts();
      assertThat(parts.find(" ex-5050/b").all())
          .map(Part::reference)
          .containsExactly("EX-5050/B@new", "EX-5050/B@old");
      assertThat(parts.find("EX-5050/B@OLD").all())
          .map(Part::revision)
          .containsExactly("old", "new");
      assertThat(parts.list("示例 ex", 0, 9).items()).containsExactly(parts.find("EX-5050/B"));
      assertThat(parts.list("%'", 0, 9).total()).isZero();
      assertThat(parts.list("", 1, 9)).isEqualTo(new Parts.Page(List.of(parts.find("QQ-20")), 2));
      assertThatThrownBy(() -> parts.find("EX5051"))
          .hasMessageContaining("did you mean EX-5050/B?");
      assertThatThrownBy(() -> parts.find("nothing-like-it"))
          .hasMessageContaining("import its datasheet");
      assertThatThrownBy(() -> parts.find("QQ-20@2")).hasMessageContaining("it has QQ-20@1");
    }
  }

  @Test
  void readingAndARefusedImportCreateNothing() {
    try (Partproof app = app()) {
      assertThat(app.documents().find(app.parts().find("QQ-20").chosen().source())).isEmpty();
      assertThat(app.reports().newest(0, 9)).isEmpty();
      assertThatThrownBy(
              () -> app.imports().add(Samples.file("a", "partproof_record: 1"), null, null, "bob"))
          .isInstanceOf(BadInputException.class);
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void onlyTheCommandLineLookupReadsAPath() throws IOException {
    String path =
        Files.write(folder.resolve("led"), Samples.record("ZZ-1", "A", 1).bytes()).toString();
    try (Partproof app = app()) {
      assertThat(app.parts().findOrRead(path).chosen().reference()).isEqualTo("ZZ-1@A");
      assertThatThrownBy(() -> app.parts().find(path)).isInstanceOf(UnknownPartException.class);
    }
  }
}
