package dev.segbridge.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.segbridge.error.InputException;
import dev.segbridge.error.StorageException;
import dev.segbridge.text.Names;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.ZipException;

/** Opens the files that users name, in whatever encoding they were saved. */
public final class UserFiles {
  /** The limit for panel files, scripts and glass tables. */
  public static final int MAX_BYTES = 1 << 20;

  private static final int SNIFFED_BYTES = 1 << 16;

  private UserFiles() {}

  public static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException bad) {
      throw new InputException(
          Names.quote(name) + " is not a file name here: " + bad.getReason() + ".", bad);
    }
  }

  /** A small text file, with every line ending in a line feed. */
  public static String read(Path file) {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(MAX_BYTES + 1);
    } catch (IOException failure) {
      throw cannot("read", file, failure);
    }
    if (bytes.length > MAX_BYTES) {
      throw new InputException(
          file + ": the file is over the limit of 1 MiB. Is it the right file?");
    }
    Encoding encoding = detect(file, bytes, true);
    ByteBuffer body = ByteBuffer.wrap(bytes).position(encoding.markBytes());
    try {
      String text = encoding.charset().newDecoder().decode(body).toString();
      // Joined files have byte-order marks in the middle, and old editors end a file with Ctrl-Z.
      String clean =
          text.replace("\r\n", "\n")
              .replace('\r', '\n')
              .replace("\uFEFF", "")
              .replace("\u001A", "");
      // A chat program's code fences come along when a file is copied from it.
      return clean.contains("```")
          ? clean.replaceAll("(?m)^[ \\t]{0,8}```\\w*[ \\t]*$", "")
          : clean;
    } catch (CharacterCodingException damaged) {
      throw notText(file, bytes);
    }
  }

  /** A text file of any size, as a stream. */
  public static Reader stream(Path file) throws IOException {
    InputStream in = new BufferedInputStream(Files.newInputStream(file), SNIFFED_BYTES);
    try {
      in.mark(SNIFFED_BYTES);
      byte[] head = in.readNBytes(SNIFFED_BYTES);
      in.reset();
      Encoding encoding = detect(file, head, false);
      in.skipNBytes(encoding.markBytes());
      return new InputStreamReader(in, encoding.charset());
    } catch (IOException | InputException failure) {
      in.close();
      throw failure;
    }
  }

  private static Encoding detect(Path file, byte[] head, boolean whole) {
    Encoding encoding = Encoding.detect(head, whole).orElseThrow(() -> notText(file, head));
    if (!encoding.doubt().isEmpty()) {
      EncodingChoice.note(file.toAbsolutePath().normalize(), file + ": " + encoding.doubt());
    }
    return encoding;
  }

  /** Writes through a neighbouring file, so that a failure leaves the old content whole. */
  public static void write(Path file, String text) {
    write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  public static void write(Path file, byte[] content) {
    requireWritable(file);
    try (OutputFile out = OutputFile.create(file)) {
      out.stream().write(content);
      out.commit();
    } catch (IOException failure) {
      throw lost(file, failure);
    }
  }

  /** Checks that a result can be written, before the work that produces it starts. */
  public static void requireWritable(Path file) {
    try {
      if (Files.isRegularFile(file) || Files.isDirectory(file) || !Files.exists(file)) {
        OutputFile.create(file).close();
      }
    } catch (IOException failure) {
      throw cannot("write", file, failure);
    }
  }

  /** Whether two names lead to one file, which need not exist yet. */
  public static boolean areSame(String name, Path file) {
    try {
      return new File(name).getCanonicalFile().equals(file.toFile().getCanonicalFile());
    } catch (IOException noFileName) {
      return false;
    }
  }

  public static InputException cannot(String verb, Path file, IOException failure) {
    String why;
    if (Files.isDirectory(file)) {
      why = "it is a folder. Name a file";
    } else if (failure instanceof NoSuchFileException) {
      why =
          (verb.equals("read") ? "there is no such file" : "its folder does not exist")
              + ". Check the path";
    } else if (failure instanceof AccessDeniedException) {
      why = "permission denied. Close any program that has it open, or choose another place";
    } else if (failure instanceof EOFException || failure instanceof ZipException) {
      why = "it is damaged or cut short. Save it again";
    } else if (failure instanceof FileSystemException system && system.getReason() != null) {
      why = system.getReason();
    } else {
      why = String.valueOf(failure.getMessage());
    }
    return new InputException(file + ": cannot " + verb + " it: " + why + ".", failure);
  }

  /**
   * For a write that fails after the file was opened. That is a fault of the machine, and not bad
   * input.
   */
  public static StorageException lost(Path file, IOException failure) {
    return new StorageException(
        cannot("write", file, failure).getMessage() + " Check the disk, or choose another place.",
        failure);
  }

  private static InputException notText(Path file, byte[] head) {
    boolean office =
        head.length > 1 && ((head[0] == 'P' && head[1] == 'K') || head[0] == (byte) 0xD0);
    if (office) {
      return new InputException(
          file + ": this is a workbook or an archive, not text. Save it as CSV or plain text.");
    }
    Optional<Charset> named = EncodingChoice.named();
    String text = new String(head, named.orElse(UTF_8)).replace('\0', '\uFFFD');
    long line =
        1
            + text.substring(0, Math.max(0, text.indexOf('\uFFFD')))
                .chars()
                .filter(c -> c == '\n')
                .count();
    return new InputException(
        file
            + ":"
            + line
            + (named.isPresent()
                ? ": this is not text in "
                    + named.get()
                    + ". Correct --encoding, or save the file as UTF-8."
                : ": this is not text in UTF-8, UTF-16, GBK, Big5, Shift-JIS or Windows-1252. Save the file as UTF-8, or name its encoding with --encoding."));
  }
}
