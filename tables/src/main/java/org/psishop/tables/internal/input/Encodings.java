package org.psishop.tables.internal.input;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.psishop.tables.internal.values.BadValue;
import org.psishop.text.internal.Names;

/** Translates between character sets and the names that people know them by. */
final class Encodings {
  /**
   * Each standard is read as its Windows superset, because that is what exports are written in
   * whatever they are called.
   */
  private static final Map<String, String> ALIASES =
      Map.of(
          "windows-1252", "ansi western latin1 iso88591 ascii usascii",
          "windows-1250", "centraleuropean",
          "windows-1251", "cyrillic",
          "windows-31j", "shiftjis sjis 932 japanese",
          "GB18030", "gbk gb2312 936 chinese",
          "x-windows-949", "euckr uhc ksc5601 ksc56011987 949 korean",
          "x-windows-950", "big5 950",
          "UTF-8", "utf8 utf8sig utf8bom 65001",
          "UTF-16LE", "utf16le unicode",
          "x-MacRoman", "mac macroman macintosh");

  private static final Map<String, String> USUAL_NAMES =
      Map.of(
          "windows-31j", "Shift-JIS",
          "GB18030", "GBK",
          "x-windows-949", "EUC-KR",
          "x-windows-950", "Big5");

  private static final Pattern DECLARATION =
      Pattern.compile(
          "(?i)<(?:meta|\\?xml)[^<>]*(?:charset|encoding) ?= ?[\"']?(?!utf|unicode)([\\w-]+)");

  private static final Map<String, String> CHARSETS = new HashMap<>();

  static {
    ALIASES.forEach(
        (charset, aliases) -> {
          for (String alias : aliases.split(" ", -1)) CHARSETS.put(alias, charset);
        });
  }

  private Encodings() {}

  static Charset named(String name) throws BadValue {
    String key = Names.key(name).replaceFirst("^(cp|ms|win|windows|codepage)(?=\\d+$)", "");
    String otherwise = key.matches("125\\d|874") ? "windows-" + key : name.strip();
    try {
      return Charset.forName(CHARSETS.getOrDefault(key, otherwise));
    } catch (IllegalArgumentException e) {
      throw new BadValue(
          "is not a known encoding; choose one such as UTF-8, Windows-1252, Windows-1250,"
              + " Windows-1251, Shift-JIS, GBK, Big5 or EUC-KR");
    }
  }

  /**
   * The encoding that HTML or XML declares. A declaration of Unicode is ignored, because the bytes
   * show whether it is true.
   */
  static Optional<Charset> declaredIn(String markup) {
    Matcher declared = DECLARATION.matcher(markup);
    try {
      return declared.find() ? Optional.of(named(declared.group(1))) : Optional.empty();
    } catch (BadValue e) {
      return Optional.empty();
    }
  }

  static String nameOf(Charset charset) {
    return USUAL_NAMES.getOrDefault(charset.name(), charset.name().replace("windows", "Windows"));
  }
}
