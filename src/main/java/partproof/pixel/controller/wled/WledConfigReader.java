package partproof.pixel.controller.wled;

import java.util.regex.Pattern;
import partproof.input.archive.SourceTree;
import partproof.input.archive.SourceTree.Source;
import partproof.pixel.controller.Config;
import partproof.pixel.controller.ConfigReader;
import partproof.pixel.controller.ControllerOptions;

/** Recognises WLED's configuration, for {@link WledReader}. */
public final class WledConfigReader implements ConfigReader {
  private static final Pattern KEYS = Pattern.compile("\"hw\"\\s*:|\"vid\"\\s*:\\s*\\d");
  private static final Pattern JSON = Pattern.compile("(?>\\s++|//.*+|/\\*(?s:.*?)\\*/){0,200}\\{");

  @Override
  public String kind() {
    return "WLED's cfg.json (the backup of its configuration, not of its presets)";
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
