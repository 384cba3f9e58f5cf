package dev.envbinder.core.internal.io;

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
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Replaces a file so that it is always wholly old or wholly new. Thread-safe. */
public final class AtomicFile {
  private static final int MOST_LINKS = 40;
  private static final Map<Path, Turn> TURNS = new HashMap<>();

  /** The monitor of one file, kept only while a thread holds or awaits it. */
  private static final class Turn {
    int users;
  }

  private AtomicFile() {}

  /**
   * Runs the action while no other thread writes the file. The lock is re-entrant, and is the same
   * by whatever path or symbolic link the file is reached, whether or not it exists.
   */
  public static <T> T locked(Path path, Supplier<T> action) {
    Path target = target(path);
    Turn turn;
    synchronized (TURNS) {
      turn = TURNS.computeIfAbsent(target, unused -> new Turn());
      turn.users++;
    }
    try {
      synchronized (turn) {
        return action.get();
      }
    } finally {
      synchronized (TURNS) {
        if (--turn.users == 0) {
          TURNS.remove(target);
        }
      }
    }
  }

  /**
   * Gives the file this content. It keeps its mode and owner; a new one is private to its owner.
   *
   * @throws EnvException of kind {@code UNWRITABLE}, and then the file is as it was
   */
  public static void write(Path path, byte[] content) {
    locked(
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
    Path temporary = Files.createTempFile(directory, ".env.", ".tmp");
    try {
      try (FileChannel out = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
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
    }
    try (FileChannel entries = FileChannel.open(directory)) {
      entries.force(true);
    } catch (IOException ignored) {
      // Not every system can sync a directory, and the file is whole either way.
    }
    return true;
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
  private static Path target(Path path) {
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
    String message = "Cannot write " + path + ": " + FileFaults.reason(cause);
    return new EnvException(Problem.of(Problem.Kind.UNWRITABLE, "", message).withCause(cause));
  }
}
