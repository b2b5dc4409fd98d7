package org.psishop.tables.internal.input;

import java.nio.charset.Charset;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Lists the encodings other than Unicode that are recognised without a setting, the likeliest
 * first.
 */
enum LegacyEncoding {
  WESTERN("windows-1252", "WINDOWS-1252", 0, TextLikelihood::ofWestern),
  CENTRAL_EUROPEAN("windows-1250", "", 4, TextLikelihood::ofCentralEuropean),
  CYRILLIC("windows-1251", "WINDOWS-1251|MACCYRILLIC", 8, TextLikelihood::ofCyrillic),
  JAPANESE("windows-31j", "SHIFT_JIS", 8, TextLikelihood::ofJapanese),
  CHINESE("GB18030", "GB18030", 8, TextLikelihood::ofSimplifiedChinese),
  KOREAN("x-windows-949", "EUC-KR", 8, TextLikelihood::ofKorean),
  TAIWANESE("x-windows-950", "BIG5", 10, TextLikelihood::ofTraditionalChinese);

  private final String charset;
  private final String detectorName;
  private final int priorCost;

  @SuppressWarnings("ImmutableEnumChecker") // Each is a reference to a static method.
  private final ToDoubleFunction<String> cost;

  LegacyEncoding(
      String charset, String detectorName, int priorCost, ToDoubleFunction<String> cost) {
    this.charset = charset;
    this.detectorName = detectorName;
    this.priorCost = priorCost;
    this.cost = cost;
  }

  Charset charset() {
    return Charset.forName(charset);
  }

  boolean isLatin() {
    return this == WESTERN || this == CENTRAL_EUROPEAN;
  }

  /** In short names, the detector cannot tell Windows from Macintosh Cyrillic. */
  boolean isCalled(String byDetector) {
    return !detectorName.isEmpty() && byDetector.matches(detectorName);
  }

  /** How unlikely it is, in bits, that these words were written in this encoding. */
  double costOf(List<String> words) {
    return priorCost + cost.applyAsDouble(String.join(" ", words));
  }
}
