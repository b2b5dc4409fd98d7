package org.psishop.tables.internal.input;

import java.nio.charset.Charset;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;

/**
 * Scores how unlikely a text is in each script, as a cost in bits: lower is likelier. Text that was
 * decoded wrongly has rare characters, mixed scripts and capitals inside words. That shows in a
 * handful of names, where the statistics of a general detector need whole sentences.
 */
final class TextLikelihood {
  private static final double LETTER = 4.5;
  private static final double SIGN = 8;
  private static final double IDEOGRAPH = 11;
  private static final double RARE = 18;
  private static final double UNHEARD_OF = 28;

  private static final String SIGNS = "\u00A0°€£¥§©®™±²³µ¼½¾×Øø–—‘’“”„«»…•·ºª´№";
  private static final List<String> WESTERN_ALPHABETS =
      List.of(
          "äöüßé",
          "àâçèéêëîïôùûœ",
          "áéíñóúü¿¡",
          "àáâãçéêíóôõú",
          "àèéìòù",
          "åäöæøéü",
          "àçèéíïòóú",
          "éèëïöü",
          "äöõüšž",
          "áðéíóúýþæö");
  private static final List<String> CENTRAL_ALPHABETS =
      List.of("ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "áéíóöőúüű", "ăâîşţ", "čćđšž");

  private static final Oddity CAPITAL_INSIDE =
      new Oddity("[\\p{Ll}&&[^ßµ]][\\p{Lu}&&[^A-ZØ]]|[\\p{Ll}&&[^a-zßµø]]\\p{Lu}", 9);
  private static final List<Oddity> IN_LATIN =
      List.of(
          CAPITAL_INSIDE,
          new Oddity("(?<=[^\\x00-\\x7F])[^\\x00-\\x7F](?<!ção|çã|çõ|öß|üß|äß|ää|öö)", 2),
          new Oddity("(?<=[^\\x00-\\x7F]{3})[^\\x00-\\x7F]", 4),
          new Oddity("(?<![A-Za-z]|[^\\x00-\\x7F])[^\\x00-\\x7F]{2,}+(?![A-Za-z])", 6),
          new Oddity("[£¥©®™§±²³¼½¾«»“”„•…](?=\\p{L})(?<=\\p{L}.)|\\p{L}[£¥¿¡]|[£¥³]\\p{L}", 10));
  private static final List<Oddity> IN_WESTERN =
      List.of(
          new Oddity("(?iu)[ìòù]\\p{L}|(?<!\\p{L})è\\p{L}|[èøæ][aeiouyáíéý]|[aeo][èø]", 6),
          new Oddity("(?iu)(?<!\\p{L})ð|\\p{L}þ|ñ(?![aeiouáéíóú])|õ(?!e)(?=.*[áéíó])", 6),
          // These are Western too, but more often ő, ű, ę, ć, č, ů or đ.
          new Oddity("(?iu)õ(?!e)|û(?![trlc])|[êæ](?!\\p{L})|ê[dpksbw]|è[nk](?!e)|[^o]ù|ð", 1));
  private static final List<Oddity> IN_CENTRAL =
      List.of(
          new Oddity("(?iu)(?<![aeiouyáéěíóúůýr])[čřćńň](?![aeiouyáéěíóúůýl])|ŕ|ĺ", 6),
          new Oddity("(?iu)(?<!\\p{L})[ęąěů]|Ř\\d|ă[oe]|ię\\p{L}es?\\b", 6));
  private static final List<Oddity> IN_CYRILLIC =
      List.of(
          CAPITAL_INSIDE,
          new Oddity("[A-Za-z](?=\\p{IsCyrillic})|\\p{IsCyrillic}(?=[A-Za-z])", 10),
          new Oddity("[А-Я]{2}[а-я]|(?iu:(?<![б-джзк-нп-тф-щ])[ьы]|(?<![аеиоуыэюяії ])й)", 7),
          new Oddity("(?iu)[б-джзк-нп-тф-щ]{4}|[аеиоуыэюя]{3}|[ъэюфщ]", 3),
          new Oddity("\\p{L}[°±µ·»«©®§№]+\\p{L}|[°±µ·»©®§]\\p{L}", 8));
  private static final List<Oddity> IN_EAST_ASIAN =
      List.of(
          new Oddity("[a-z](?=[^\\x00-\\x7F])|[^\\x00-\\x7F](?=[a-z])", 8),
          new Oddity("[A-Z](?=[^\\x00-\\x7F])|[^\\x00-\\x7F](?=[A-Z])", 3),
          // Half-width katakana: marks and small letters only follow certain others.
          new Oddity(
              "(?<![ｳｶ-ﾄﾊ-ﾎ])ﾞ|(?<![ﾊ-ﾎ])ﾟ|(?<![ｱ-ﾟｧ-ｮｰ])[ｧ-ｰﾝ]|(?<![ｷｼﾁﾆﾋﾐﾘﾃﾌﾞﾟ])[ｬ-ｮ]", 10),
          new Oddity("[｡-ﾟ](?=\\p{IsHan})|\\p{IsHan}(?=[｡-ﾟ])", 5));

  private record Oddity(Pattern pattern, double bits) {
    Oddity(String regex, double bits) {
      this(Pattern.compile(regex), bits);
    }
  }

  private TextLikelihood() {}

  static double ofWestern(String text) {
    return ofLatin(text, WESTERN_ALPHABETS) + of(text, IN_WESTERN);
  }

  static double ofCentralEuropean(String text) {
    return ofLatin(text, CENTRAL_ALPHABETS) + of(text, IN_CENTRAL);
  }

  static double ofCyrillic(String text) {
    return of(text, IN_CYRILLIC)
        + ofEach(
            text,
            c -> 'А' <= c && c <= 'я' ? LETTER : "ёЁіІїЇєЄјЈ".indexOf(c) >= 0 ? SIGN : ofSign(c));
  }

  // Each national standard lists its common characters in one block of codes.

  static double ofJapanese(String text) {
    return ofEastAsian(
        text,
        "windows-31j",
        code -> {
          if (0xA5 <= code && code <= 0xDF) return 6;
          if (code == 0x815B || (0x824F <= code && code <= 0x8396)) return 7;
          if (0x8140 <= code && code <= 0x9872) return code < 0x81B0 || code > 0x889E ? 11 : 18;
          return code < 0xEAA5 ? 18 : 28;
        });
  }

  static double ofSimplifiedChinese(String text) {
    return ofEastAsian(text, "GB18030", code -> inEucBlock(code, 0xD7, 11, 16));
  }

  static double ofKorean(String text) {
    return ofEastAsian(text, "x-windows-949", code -> inEucBlock(code, 0xC8, 10, 20));
  }

  static double ofTraditionalChinese(String text) {
    return ofEastAsian(text, "x-windows-950", code -> 0xA140 <= code && code <= 0xC67E ? 11 : 20);
  }

  /**
   * For a character that came from a valid UTF-8 sequence, which other encodings give by chance.
   */
  static double ofUnicode(int c) {
    boolean isEveryday =
        (0xC0 <= c && c < 0x180) || ('А' <= c && c <= 'я') || SIGNS.indexOf(c) >= 0;
    return isEveryday ? 2 : c < 0x800 || Character.isSurrogate((char) c) ? IDEOGRAPH : LETTER;
  }

  private static int inEucBlock(int code, int lastCommonRow, int common, int uncommon) {
    int row = code >> 8;
    if ((code & 0xFF) < 0xA1 || row < 0xA1 || row > 0xF7) return 24;
    if (row == 0xA1 || row == 0xA3) return 12;
    return 0xB0 <= row && row <= lastCommonRow ? common : uncommon;
  }

  private static double ofEastAsian(String text, String charset, IntUnaryOperator bitsOfCode) {
    Charset encoding = Charset.forName(charset);
    return of(text, IN_EAST_ASIAN)
        + ofEach(
            text,
            c -> {
              int code = 0;
              for (byte part : Character.toString(c).getBytes(encoding))
                code = (code << 8) | (part & 0xFF);
              return bitsOfCode.applyAsInt(code);
            });
  }

  /** The accents of one file mostly belong to one language. */
  private static double ofLatin(String text, List<String> alphabets) {
    double best = Double.POSITIVE_INFINITY;
    String all = String.join("", alphabets);
    for (String alphabet : alphabets) {
      IntToDoubleFunction bits =
          c -> {
            int lower = Character.toLowerCase(c);
            if (alphabet.indexOf(lower) >= 0) return LETTER + 1;
            return Math.min(ofSign(c), all.indexOf(lower) >= 0 ? 10 : RARE);
          };
      best = Math.min(best, ofEach(text, bits));
    }
    return best + of(text, IN_LATIN);
  }

  private static double ofSign(int c) {
    return SIGNS.indexOf(c) >= 0 ? SIGN : RARE;
  }

  private static double ofEach(String text, IntToDoubleFunction bits) {
    return text.codePoints()
        .mapToDouble(c -> c < 0x80 ? LETTER : c == '\uFFFD' ? UNHEARD_OF : bits.applyAsDouble(c))
        .sum();
  }

  private static double of(String text, List<Oddity> oddities) {
    return oddities.stream()
        .mapToDouble(oddity -> oddity.bits * oddity.pattern.matcher(text).results().count())
        .sum();
  }
}
