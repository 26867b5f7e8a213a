package partproof.web.http;

import gg.jte.Content;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;
import partproof.text.Audience;
import partproof.text.Message;

/** A page's sentence with a link or other markup inside it. */
public final class Html {
  private Html() {}

  /** The bundle's entry is trusted as markup. Its arguments are escaped, so they stay text. */
  public static Content of(String key, @Nullable Object... arguments) {
    Message.Keyed message = (Message.Keyed) Message.of(key, arguments);
    return out -> out.writeContent(message.in(Audience.current(), StringEscapeUtils::escapeXml11));
  }
}
