package partproof.pixel.controller.wled;

import java.util.regex.Pattern;
import partproof.input.archive.SourceTree;
import partproof.input.archive.SourceTree.Source;
import partproof.pixel.controller.ControllerOptions;
import partproof.pixel.controller.read.Config;
import partproof.pixel.controller.read.ConfigReader;
import partproof.text.Message;

/** Recognises WLED's configuration, for {@link WledReader}. */
public final class WledConfigReader implements ConfigReader {
  private static final Pattern KEYS = Pattern.compile("\"hw\"\\s*:|\"vid\"\\s*:\\s*\\d");
  private static final Pattern JSON = Pattern.compile("(?>\\s++|//.*+|/\\*(?s:.*?)\\*/){0,200}\\{");

  @Override
  public Message kind() {
    return Message.of("controller.wled:wled_config_reader.wled_cfg_json_backup");
  }

  @Override
  public boolean recognises(String text) {
    return JSON.matcher(text).lookingAt() && KEYS.matcher(text).find();
  }

  @Override
  public Config read(SourceTree tree, Source source, ControllerOptions options) {
    return WledReader.read(source.file(), options);
  }
}
