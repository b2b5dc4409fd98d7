package org.psishop.tables.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNullElse;

import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Guesses the encoding of a file that is not valid UTF-8, by scoring its words in each {@link
 * LegacyEncoding}.
 *
 * @param example a word of the file in that encoding, by which a user can tell if it is right
 * @param isMostlyUtf8 whether UTF-8 with stray bytes is likelier still
 */
record EncodingGuess(Charset charset, String example, boolean isSure, boolean isMostlyUtf8) {
  /** No byte below 0x40 is part of a two-byte character, so words can be cut before decoding. */
  private static final Pattern WORD = Pattern.compile("[\\x40-\\xFF]++");

  private static final int MOST_WORDS = 400;
  private static final int LONGEST_WORD = 200;

  // These thresholds are costs in bits, as {@link TextLikelihood} gives them.
  private static final double CLEAR_LEAD = 4;
  private static final double DETECTOR_VOTE_PER_BYTE = 1;
  private static final double STRAY_BYTES = 4;
  private static final double GIBBERISH_PER_BYTE = 8;

  private record Reading(LegacyEncoding encoding, List<String> words, double cost) {}

  static EncodingGuess of(byte[] bytes) {
    List<byte[]> words = wordsBeyondAscii(bytes);
    String detected = detectedIn(words);
    List<Reading> readings =
        Stream.of(LegacyEncoding.values())
            .map(encoding -> read(words, encoding, detected))
            .sorted(comparingDouble(Reading::cost))
            .toList();
    Reading best = readings.get(0);
    boolean leads =
        readings.stream()
            .filter(other -> !other.words.equals(best.words))
            .allMatch(other -> other.cost - best.cost >= CLEAR_LEAD);
    int size = words.stream().mapToInt(word -> word.length + 1).sum();
    boolean fits =
        best.encoding.isLatin()
            ? best.cost < GIBBERISH_PER_BYTE * size
            : best.encoding.isCalled(detected);
    return new EncodingGuess(
        best.encoding.charset(), best.words.get(0), leads && fits, costAsUtf8(words) < best.cost);
  }

  /** Each word counts once, or a name that is on every row would outvote all others. */
  private static List<byte[]> wordsBeyondAscii(byte[] bytes) {
    return WORD.matcher(new String(bytes, ISO_8859_1))
        .results()
        .map(MatchResult::group)
        .filter(word -> word.chars().anyMatch(c -> c >= 0x80))
        .map(word -> word.substring(0, Math.min(word.length(), LONGEST_WORD)))
        .distinct()
        .limit(MOST_WORDS)
        .map(word -> word.getBytes(ISO_8859_1))
        .toList();
  }

  private static String detectedIn(List<byte[]> words) {
    UniversalDetector detector = new UniversalDetector();
    for (byte[] word : words) {
      detector.handleData(word);
      detector.handleData(new byte[] {' '});
    }
    detector.dataEnd();
    return requireNonNullElse(detector.getDetectedCharset(), "");
  }

  private static Reading read(List<byte[]> words, LegacyEncoding encoding, String detected) {
    List<String> decoded =
        words.stream().map(word -> new String(word, encoding.charset())).toList();
    // The detector calls all Latin text Western, so there its vote says nothing.
    long votes =
        encoding.isLatin() || !encoding.isCalled(detected)
            ? 0
            : words.stream()
                .flatMapToInt(word -> IntStream.range(0, word.length).filter(i -> word[i] < 0))
                .count();
    return new Reading(
        encoding, decoded, encoding.costOf(decoded) - DETECTOR_VOTE_PER_BYTE * votes);
  }

  /** Valid sequences are judged by themselves, and stray bytes as Western text around them. */
  private static double costAsUtf8(List<byte[]> words) {
    StringBuilder western = new StringBuilder();
    double ofSequences = 0;
    for (byte[] word : words) {
      DamagedUtf8 decoded = DamagedUtf8.of(word);
      for (int i = 0; i < decoded.text().length(); i++) {
        char c = decoded.text().charAt(i);
        boolean isSequence = c >= 0x80 && !decoded.strays().get(i);
        if (isSequence) ofSequences += TextLikelihood.ofUnicode(c);
        western.append(isSequence ? '_' : c);
      }
      western.append(' ');
    }
    return ofSequences == 0
        ? Double.POSITIVE_INFINITY
        : STRAY_BYTES + ofSequences + TextLikelihood.ofWestern(western.toString().strip());
  }
}
