package dev.segbridge.io;

import dev.segbridge.error.InputException;
import dev.segbridge.text.Names;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The encoding that the user named for one command, and where notes about an assumed encoding go.
 * It holds for the command's thread and the threads that it starts. Outside a command, as in the
 * Java API, no encoding is named and notes are dropped.
 */
public final class EncodingChoice {
  private static final ThreadLocal<@Nullable EncodingChoice> CURRENT =
      new InheritableThreadLocal<>();

  private final Consumer<String> notes;
  private final Set<Object> noted = ConcurrentHashMap.newKeySet();
  private volatile @Nullable Charset named;

  private EncodingChoice(Consumer<String> notes) {
    this.notes = notes;
  }

  public static void begin(Consumer<String> notes) {
    CURRENT.set(new EncodingChoice(notes));
  }

  public static void end() {
    CURRENT.remove();
  }

  /** Names the encoding for the rest of the command, and returns it. */
  public static Charset name(String name) {
    Charset charset = parse(name);
    Objects.requireNonNull(CURRENT.get()).named = charset;
    return charset;
  }

  static Optional<Charset> named() {
    return Optional.ofNullable(CURRENT.get()).map(choice -> choice.named);
  }

  /** Passes on the first note about each source. */
  static void note(Object source, String note) {
    EncodingChoice choice = CURRENT.get();
    if (choice != null && choice.noted.add(source)) {
      choice.notes.accept(note);
    }
  }

  /** A standard's name stands for the Windows code page, which has more characters. */
  private static Charset parse(String name) {
    String key = Names.key(name).replaceFirst("^(cp|windows|ms)(?=\\d+$)", "");
    try {
      return switch (key) {
        case "gbk", "gb2312", "936" -> CodePage.GBK.charset();
        case "big5", "950" -> CodePage.BIG5.charset();
        case "shiftjis", "sjis", "932" -> CodePage.SHIFT_JIS.charset();
        case "euckr", "949" -> CodePage.KOREAN.charset();
        case "65001" -> StandardCharsets.UTF_8;
        default -> Charset.forName(key.matches("\\d+") ? "cp" + key : Names.plain(name).strip());
      };
    } catch (IllegalArgumentException unknown) {
      throw new InputException(
          "--encoding: "
              + Names.quote(name)
              + " is not a known encoding. Use a name such as utf-8, gbk, big5, shift-jis, windows-1252 or cp949.",
          unknown);
    }
  }
}
