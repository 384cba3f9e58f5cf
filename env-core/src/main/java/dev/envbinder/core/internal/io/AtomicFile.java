package dev.envbinder.core.internal.io;

import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.nio.file.attribute.PosixFilePermission.OWNER_EXECUTE;
import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/** Replaces a file so that it is always wholly old or wholly new. Thread-safe. */
public final class AtomicFile {
  private static final int MOST_LINKS = 40;

  private AtomicFile() {}

  /**
   * Gives the file this content. It keeps its mode, owner and access list; a new one is private to
   * its owner.
   *
   * @throws EnvException of kind {@code UNWRITABLE}, and then the file is as it was
   */
  public static void write(Path path, byte[] content) {
    EditLock.amongThreads(
        path,
        () -> {
          try {
            replace(target(path), content);
            return path;
          } catch (IOException e) {
            throw unwritable(path, e);
          }
        });
  }

  private static void replace(Path target, byte[] content) throws IOException {
    boolean exists = Files.exists(target);
    if (exists && !Files.isRegularFile(target)) {
      throw new IOException("it is not a regular file");
    }
    if (exists && holds(target, content)) {
      return;
    }
    Path directory = target.resolveSibling(".");
    if (!Files.isDirectory(directory)) {
      throw new IOException("its directory does not exist; create it first");
    }
    if ((exists && !Files.isWritable(directory)) || !renameOver(target, exists, content)) {
      overwrite(target, content);
    }
  }

  private static boolean holds(Path file, byte[] content) throws IOException {
    return Files.size(file) == content.length
        && Files.isReadable(file)
        && Arrays.equals(Files.readAllBytes(file), content);
  }

  /** Returns false if no other file can take the target's place, as for a mount point. */
  private static boolean renameOver(Path target, boolean exists, byte[] content)
      throws IOException {
    Path directory = target.resolveSibling(".");
    // Named so that an ignore rule for .env.* covers what a kill leaves behind.
    Path staging =
        exists && Files.isReadable(target)
            ? Files.createTempDirectory(directory, ".env.tmp")
            : null;
    Path temporary =
        staging == null ? Files.createTempFile(directory, ".env.tmp", "") : staging.resolve("new");
    try {
      if (staging != null) {
        copyPrivately(target, staging, temporary);
      }
      try (FileChannel out = FileChannel.open(temporary, WRITE, TRUNCATE_EXISTING)) {
        for (ByteBuffer rest = ByteBuffer.wrap(content); rest.hasRemaining(); ) {
          out.write(rest);
        }
        out.force(true);
      }
      try {
        if (exists) {
          copyOwnerAndMode(target, temporary);
        }
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
      } catch (FileSystemException e) {
        if (exists) {
          return false;
        }
        throw e;
      }
    } finally {
      Files.deleteIfExists(temporary);
      if (staging != null) {
        Files.deleteIfExists(staging);
      }
    }
    try (FileChannel entries = FileChannel.open(directory)) {
      entries.force(true);
    } catch (IOException ignored) {
      // Not every system can sync a directory, and the file is whole either way.
    }
    return true;
  }

  /**
   * A copy is Java's one way to carry an access list over. It starts out with the mode alone, which
   * may let in more, so it is made in a directory that nobody else can enter.
   */
  private static void copyPrivately(Path from, Path staging, Path to) throws IOException {
    allowOwner(staging, Set.of(OWNER_WRITE, OWNER_EXECUTE));
    Files.copy(from, to, StandardCopyOption.COPY_ATTRIBUTES);
    allowOwner(to, Set.of(OWNER_WRITE));
  }

  /** The umask, or the old file's mode, may shut out even the owner. */
  private static void allowOwner(Path path, Set<PosixFilePermission> needed) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(path, PosixFileAttributeView.class);
    if (view != null) {
      Set<PosixFilePermission> mode = new HashSet<>(view.readAttributes().permissions());
      if (mode.addAll(needed)) {
        view.setPermissions(mode);
      }
    }
  }

  private static void copyOwnerAndMode(Path from, Path to) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (view == null) {
      return;
    }
    PosixFileAttributes wanted = Files.readAttributes(from, PosixFileAttributes.class);
    PosixFileAttributes present = view.readAttributes();
    if (!wanted.group().equals(present.group())) {
      view.setGroup(wanted.group());
    }
    if (!wanted.owner().equals(present.owner())) {
      view.setOwner(wanted.owner());
    }
    view.setPermissions(wanted.permissions());
  }

  /** Uses no channel, which an interrupt would close before the old content was back. */
  private static void overwrite(Path target, byte[] content) throws IOException {
    byte[] old = Files.readAllBytes(target);
    try (RandomAccessFile file = new RandomAccessFile(target.toFile(), "rw")) {
      try {
        fill(file, content);
      } catch (IOException failure) {
        try {
          fill(file, old);
        } catch (IOException e) {
          throw new IOException("its old content could not be restored; check the file", failure);
        }
        throw failure;
      }
    }
  }

  private static void fill(RandomAccessFile file, byte[] content) throws IOException {
    file.seek(0);
    file.write(content);
    file.setLength(content.length);
    file.getFD().sync();
  }

  /** Follows every link, even one to a file that does not exist yet. */
  static Path target(Path path) {
    try {
      Path target = path.toAbsolutePath();
      for (int links = 0; Files.isSymbolicLink(target); links++) {
        if (links == MOST_LINKS) {
          throw new IOException("its symbolic links form a loop");
        }
        target = target.resolveSibling(Files.readSymbolicLink(target));
      }
      Path parent = target.getParent();
      return parent != null && Files.exists(parent)
          ? parent.toRealPath().resolve(target.getFileName())
          : target;
    } catch (IOException e) {
      throw unwritable(path, e);
    }
  }

  private static EnvException unwritable(Path path, IOException cause) {
    return new EnvException(refusal(path, FileFaults.reason(cause)).withCause(cause));
  }

  /** Refuses a write, for a reason that completes "Cannot write FILE: ...". */
  public static EnvException unwritable(Path path, String reason) {
    return new EnvException(refusal(path, reason));
  }

  private static Problem refusal(Path path, String reason) {
    return Problem.of(Problem.Kind.UNWRITABLE, "", "Cannot write " + path + ": " + reason);
  }
}
