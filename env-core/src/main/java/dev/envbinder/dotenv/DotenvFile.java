package dev.envbinder.dotenv;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.dotenv.Definitions;
import dev.envbinder.core.internal.dotenv.Editor;
import dev.envbinder.core.internal.dotenv.Parser;
import dev.envbinder.core.internal.dotenv.Resolver;
import dev.envbinder.core.internal.dotenv.SafeText;
import dev.envbinder.core.internal.io.AtomicFile;
import dev.envbinder.core.internal.io.EditLock;
import dev.envbinder.core.internal.io.FileFaults;
import dev.envbinder.core.internal.io.FileText;
import dev.envbinder.core.internal.io.Format;
import dev.envbinder.core.internal.io.StrayBytes;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.SoftReference;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A {@code .env} file that can be edited without disturbing anything else in it.
 *
 * <pre>{@code
 * DotenvFile.read(path).with("PORT", "9090").without("OLD").write(path);
 * }</pre>
 *
 * <p>A line that is not a definition, a comment or blank fails the read with an {@link
 * EnvException}, which lists every such line. A faulty value fails only the reads of that variable.
 * Edits are applied together when the result is first used, so many cost little more than one.
 * Immutable and thread-safe.
 */
public final class DotenvFile {
  private static final String UNNAMED = ".env";

  private record Edit(@Nullable Edit earlier, Consumer<Editor> action) {}

  /**
   * A text that parses. An edit parses another, and the largest two do not fit a small heap
   * together, so the definitions give way and are found again.
   */
  private static final class Parsed {
    final FileText text;
    private SoftReference<Definitions> cached;

    Parsed(FileText text) {
      this.text = text;
      this.cached = new SoftReference<>(Parser.parse(text));
    }

    synchronized Definitions definitions() {
      Definitions definitions = cached.get();
      if (definitions == null) {
        definitions = Parser.parse(text);
        cached = new SoftReference<>(definitions);
      }
      return definitions;
    }
  }

  private final Parsed original;
  private final @Nullable Edit lastEdit;
  private volatile @Nullable Parsed edited;

  private DotenvFile(Parsed original, @Nullable Edit lastEdit) {
    this.original = original;
    this.lastEdit = lastEdit;
  }

  private static DotenvFile of(FileText text) {
    return new DotenvFile(new Parsed(text), null);
  }

  /** Returns a file with nothing in it. */
  public static DotenvFile empty() {
    return parse("");
  }

  /** Parses text, whose origins are named {@code .env}. */
  public static DotenvFile parse(String text) {
    return of(new FileText(UNNAMED, text, UTF_8, false));
  }

  /** Reads a file or a pipe in UTF-8, or in UTF-16 with a byte-order mark. */
  public static DotenvFile read(Path path) {
    return read(path, UTF_8);
  }

  /** Reads a file in the charset, unless it has a byte-order mark. A write keeps the charset. */
  public static DotenvFile read(Path path, Charset charset) {
    return of(FileText.read(path, charset));
  }

  /** Reads the rest of a stream as {@link #read(Path)} does, and leaves it open. */
  public static DotenvFile read(InputStream in) {
    return read(in, UTF_8);
  }

  /** Reads the rest of a stream as {@link #read(Path, Charset)} does, and leaves it open. */
  public static DotenvFile read(InputStream in, Charset charset) {
    try {
      return of(FileText.read(UNNAMED, in, charset));
    } catch (IOException e) {
      throw FileFaults.unreadable(UNNAMED, e);
    }
  }

  /**
   * Returns the values. A reference sees the earlier lines and then the context, which is never
   * changed. The view follows a context that changes; its {@link Source#snapshot} does not. Under
   * {@code Sources.layered}, the other layers come before the context.
   */
  public Source resolve(Source context) {
    return Resolver.resolve(parsed().definitions(), Objects.requireNonNull(context, "context"));
  }

  /** Returns the names that have a line of their own, in order. */
  public Set<String> names() {
    return Editor.names(parsed().definitions());
  }

  /** Returns the text: exactly what was parsed, byte-order mark included, but for the edits. */
  public String text() {
    return parsed().text.text();
  }

  /**
   * Returns this file with the literal value on the name's last line, or on a new one at the end.
   *
   * @throws EnvException if the name or the value would not read back
   */
  public DotenvFile with(String name, String value) {
    SafeText.check(name, value, original.text.charset());
    return edit(editor -> editor.set(name, value));
  }

  /**
   * Returns this file {@link #with} every variable of the source.
   *
   * @throws EnvException with a problem for each variable that is faulty or would not read back
   */
  public DotenvFile withAll(Source source) {
    DotenvFile file = this;
    List<Problem> problems = new ArrayList<>();
    for (Map.Entry<String, String> variable : source.toMap().entrySet()) {
      try {
        file = file.with(variable.getKey(), variable.getValue());
      } catch (EnvException e) {
        problems.addAll(e.problems());
      }
    }
    if (!problems.isEmpty()) {
      throw new EnvException("Cannot write every variable", problems);
    }
    return file;
  }

  /**
   * Returns this file with a comment at its end, after a blank line. New variables follow it. Any
   * text stays a comment, on as many lines as it has; blank text adds nothing.
   */
  public DotenvFile withComment(String comment) {
    Objects.requireNonNull(comment, "comment");
    return edit(editor -> editor.comment(comment));
  }

  /** Returns this file without any line that defines the name. */
  public DotenvFile without(String name) {
    return without(List.of(name));
  }

  /** Returns this file without any line that defines one of the names. */
  public DotenvFile without(Collection<String> names) {
    List<String> copy = List.copyOf(names);
    return edit(editor -> copy.forEach(editor::remove));
  }

  /**
   * Replaces the file at the path, which is always wholly old or wholly new. It keeps its mode,
   * owner and access list, a new file is private to its owner, and a symbolic link is followed.
   * Threads and processes take turns at writing, but an edit made since this was read is lost.
   *
   * @throws EnvException if the name is that of another format, the file there does not parse,
   *     another writer keeps it locked, or the write fails; the file is then as it was
   */
  public void write(Path path) {
    if (Format.of(path.toString()) != Format.DOTENV) {
      throw AtomicFile.unwritable(
          path, "only .env files are written, and its ending is another format's");
    }
    FileText text = parsed().text;
    String unencodable = "the text would not read back from " + text.charset().name();
    byte[] bytes =
        StrayBytes.encode(text).orElseThrow(() -> AtomicFile.unwritable(path, unencodable));
    EditLock.holding(
        path,
        () -> {
          // A charset that came from a byte-order mark says nothing of the file that is there.
          checkParses(path, text.start() > 0 ? UTF_8 : text.charset());
          AtomicFile.write(path, bytes);
          return path;
        });
  }

  private static void checkParses(Path path, Charset charset) {
    try {
      if (Files.isRegularFile(path)) {
        Parser.check(FileText.read(path, charset));
      }
    } catch (EnvException e) {
      throw new EnvException("Will not overwrite " + path + "; correct or delete it", e.problems());
    }
  }

  private DotenvFile edit(Consumer<Editor> action) {
    return new DotenvFile(original, new Edit(lastEdit, action));
  }

  private Parsed parsed() {
    Parsed result = lastEdit == null ? original : edited;
    if (result == null) {
      FileText old = original.text;
      result =
          new Parsed(
              new FileText(old.place(), applyEdits().toString(), old.charset(), old.damaged()));
      edited = result;
    }
    return result;
  }

  private CharSequence applyEdits() {
    Deque<Edit> edits = new ArrayDeque<>();
    for (Edit edit = lastEdit; edit != null; edit = edit.earlier()) {
      edits.push(edit);
    }
    Editor editor = new Editor(original.definitions());
    edits.forEach(edit -> edit.action().accept(editor));
    return editor.apply();
  }

  /** Returns the file's name, and none of its text. */
  @Override
  public String toString() {
    return original.text.place();
  }
}
