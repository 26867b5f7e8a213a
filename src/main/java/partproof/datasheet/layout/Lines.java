package partproof.datasheet.layout;

import java.util.regex.Pattern;

/** Tells from their wording alone where lines of prose begin and end. */
public final class Lines {
  private static final Pattern ITEM =
      Pattern.compile(
          "^(?:[-*+] |[•●■◆◇➤▪·※\\uF000-\\uF8FF]|[(（]?(?:\\d{1,2}|[a-hA-H]|[一二三四五六七八九十]{1,3})"
              + "(?:[)）、．]|\\.(?!\\d))|\\d\\.\\d{1,2}\\.\\d|\\d\\.\\d{1,2}\\.? +[A-Z\\p{IsHan}][a-z\\p{IsHan}])");
  private static final Pattern CLOSED = Pattern.compile("[。！？；：:;.!?]$");

  private Lines() {}

  /** Whether the line starts with a bullet or an item's number. */
  public static boolean startsItem(String line) {
    return ITEM.matcher(line).find();
  }

  public static boolean endsSentence(String line) {
    return CLOSED.matcher(line).find();
  }

  public static boolean isChinese(int codePoint) {
    return codePoint >= 0x4E00 && codePoint <= 0x9FFF;
  }

  /** A Chinese character is as wide as two letters. */
  public static int width(String line) {
    return line.length() + (int) line.chars().filter(Lines::isChinese).count();
  }
}
