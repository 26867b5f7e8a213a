package partproof.text;

import static org.assertj.core.api.Assertions.assertThat;

import gg.jte.output.StringOutput;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import partproof.web.http.Html;

class MessageTest {
  private static final Audience ENGLISH = Audience.current().on(Medium.TERMINAL);
  private static final Message ADVICE = Message.of("sample:advice");

  @Test
  void anOptionIsNamedAsItsMediumNamesIt() {
    assertThat(ADVICE.words())
        .isEqualTo(
            Map.of(
                Medium.TERMINAL,
                "Give --chip.",
                Medium.PAGE,
                "Give “Chip”.",
                Medium.API,
                "Give 'chip'."));
  }

  @Test
  void anArgumentIsNeverReadAsMarkup() {
    assertThat(Message.of("sample:count", 1, "{--chip} $1 \\").in(ENGLISH))
        .isEqualTo("1 reel of {--chip} $1 \\");
    StringOutput page = new StringOutput();
    Html.of("sample:link", "\"><b>").writeTo(page);
    assertThat(page.toString()).isEqualTo("<a href=\"&quot;&gt;&lt;b&gt;\">here</a>");
  }

  @Test
  void listsAndPluralsFollowTheirArguments() {
    assertThat(Message.of("sample:count", 2, Message.either(List.of("A", "", "B"))).in(ENGLISH))
        .isEqualTo("2 reels of A or B");
  }

  @Test
  void aVariantReachesTheMessagesInside() {
    Message limit = Message.of("sample:limit");
    assertThat(limit.then(ADVICE).as("typed").in(ENGLISH))
        .isEqualTo("Over the typed limit. Give --chip.");
    assertThat(limit.in(ENGLISH)).isEqualTo("Over the sheet's limit.");
  }

  @Test
  void anotherLanguageFallsBackOnEnglishEntryByEntry() {
    Audience other = new Audience("xx", Medium.PAGE, "");
    assertThat(other.during(() -> Text.of("sample:count", 2, "A"))).isEqualTo("A: 2");
    assertThat(ADVICE.in(other)).isEqualTo("Give “Chip”.");
    assertThat(Audience.current().language()).isEqualTo("en");
  }

  @Test
  void filedWordsReadAsTheyDidOnEachMedium() {
    Message filed = Message.filed(ADVICE.words());
    for (Medium medium : Medium.values()) {
      assertThat(filed.in(ENGLISH.on(medium))).isEqualTo(ADVICE.in(ENGLISH.on(medium)));
    }
  }
}
