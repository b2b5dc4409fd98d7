package org.psishop.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.stream.IntStream;
import org.psishop.scenario.InputException;

/** Finds a text file's encoding. */
final class TextDecoder {
  private TextDecoder() {}

  static String decode(Source source, Findings findings) {
    Optional<Charset> marked = markedCharset(source);
    Optional<String> text = strictly(source, marked.orElse(UTF_8));
    Charset given = source.encoding();
    if (text.isEmpty() && marked.isEmpty() && given != null) {
      text = strictly(source, given);
    } else if (text.isEmpty() && marked.isEmpty()) {
      text = strictly(source, Charset.forName("windows-1252"));
      if (text.isPresent()) findings.note(source.name(), "not UTF-8, so read as Windows-1252");
    }
    return text.filter(decoded -> decoded.indexOf('\0') < 0)
        // A DOS end-of-file mark goes too.
        .map(decoded -> decoded.replace("\uFEFF", "").replace("\u001A", ""))
        .orElseThrow(
            () ->
                new InputException(
                    source.name(),
                    "is not text in UTF-8, UTF-16 or Windows-1252; save it as \"CSV UTF-8\" or"
                        + " .xlsx"));
  }

  private static Optional<Charset> markedCharset(Source source) {
    if (source.startsWith(0xEF, 0xBB, 0xBF)) return Optional.of(UTF_8);
    if (source.startsWith(0xFF, 0xFE, 0, 0) || source.startsWith(0, 0, 0xFE, 0xFF))
      return Optional.of(Charset.forName("UTF-32"));
    if (source.startsWith(0xFF, 0xFE) || source.startsWith(0xFE, 0xFF))
      return Optional.of(StandardCharsets.UTF_16);
    if (isMostlyZero(source.bytes(), 1)) return Optional.of(StandardCharsets.UTF_16LE);
    return isMostlyZero(source.bytes(), 0)
        ? Optional.of(StandardCharsets.UTF_16BE)
        : Optional.empty();
  }

  /** UTF-16 without a mark shows in every second byte. */
  private static boolean isMostlyZero(byte[] bytes, int offset) {
    int pairs = Math.min(200, bytes.length / 2);
    return IntStream.range(0, pairs).filter(i -> bytes[2 * i + offset] == 0).count() > pairs / 2;
  }

  private static Optional<String> strictly(Source source, Charset charset) {
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(source.bytes())).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }
}
