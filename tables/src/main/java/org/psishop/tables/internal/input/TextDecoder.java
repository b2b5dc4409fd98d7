package org.psishop.tables.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psishop.text.internal.Names;

/** Turns a file's bytes into text, and tells the user of any encoding that was guessed. */
final class TextDecoder {
  private static final String ADVICE = "save it as \"CSV UTF-8\", or give the setting 'encoding'";

  private TextDecoder() {}

  static String decode(Source source, Diagnostics diagnostics) {
    Optional<Charset> marked = markedCharset(source);
    boolean isWide = !marked.orElse(UTF_8).equals(UTF_8);
    String text =
        strictly(source, marked.orElse(UTF_8))
            .orElseGet(
                () -> {
                  if (isWide) throw notText(source);
                  return marked.isPresent()
                      ? withStrayBytes(source, diagnostics)
                      : unmarked(source, diagnostics);
                });
    if (text.indexOf('\0') >= 0) throw notText(source);
    // A DOS end-of-file mark goes too.
    return text.replace("\uFEFF", "").replace("\u001A", "");
  }

  private static String unmarked(Source source, Diagnostics diagnostics) {
    Charset given = source.encoding();
    EncodingGuess guess = EncodingGuess.of(source.bytes());
    if (given != null) {
      // A few bytes of any encoding may be valid UTF-8 by chance, which must not defeat the
      // setting.
      boolean isUtf8 =
          given.equals(UTF_8)
              || (guess.isMostlyUtf8() && DamagedUtf8.of(source.bytes()).isMostlyValid());
      return isUtf8 ? withStrayBytes(source, diagnostics) : whole(source, given);
    }
    if (guess.isMostlyUtf8()) return withStrayBytes(source, diagnostics);
    String text = whole(source, guess.charset());
    String reading = Encodings.nameOf(guess.charset()) + ", as in " + Names.quoted(guess.example());
    if (guess.isSure()) {
      diagnostics.note(
          source.name(),
          "not UTF-8, so read as " + reading + "; the setting 'encoding' overrides this");
    } else {
      diagnostics.warning(
          source.name(),
          "its encoding is in doubt, and it is read as "
              + reading
              + "; if that is wrong, "
              + ADVICE);
    }
    return text;
  }

  private static String whole(Source source, Charset charset) {
    String text = new String(source.bytes(), charset);
    if (text.indexOf('\0') >= 0) throw notText(source);
    int bad = text.indexOf('\uFFFD');
    if (bad < 0) return text;
    String message = "is not valid " + Encodings.nameOf(charset) + " text; " + ADVICE;
    throw new TableException(
        List.of(
            new TableError(source.name(), source.rowsBefore + rowAt(text, bad), null, message)));
  }

  private static String withStrayBytes(Source source, Diagnostics diagnostics) {
    DamagedUtf8 damaged = DamagedUtf8.of(source.bytes());
    String text = damaged.text();
    if (text.indexOf('\0') >= 0) throw notText(source);
    int first = damaged.strays().nextSetBit(0);
    int more = damaged.strays().cardinality() - 1;
    diagnostics.warning(
        source.name(),
        "row "
            + (source.rowsBefore + rowAt(text, first))
            + " has a byte that does not fit the file's encoding, UTF-8; it is read as "
            + Names.quoted(text.substring(first, first + 1))
            + (more == 0 ? "" : ", and " + more + " more like it as Windows-1252 too"));
    return text;
  }

  private static int rowAt(String text, int index) {
    return (int) text.substring(0, index + 1).lines().count();
  }

  private static TableException notText(Source source) {
    return new TableException(
        source.name(), "is not text or a workbook; save it as \"CSV UTF-8\" or .xlsx");
  }

  /** The encoding that is guessed for a file, or null if it is UTF-8. */
  static @Nullable Charset guessedCharset(Source source) {
    if (strictly(source, UTF_8).isPresent()) return null;
    EncodingGuess guess = EncodingGuess.of(source.bytes());
    return guess.isMostlyUtf8() ? null : guess.charset();
  }

  static Optional<Charset> markedCharset(Source source) {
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
