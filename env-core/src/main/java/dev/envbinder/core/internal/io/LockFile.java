package dev.envbinder.core.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The lock between processes. It is on a second, empty file, since an edit replaces the first, and
 * the system releases it if its holder dies.
 *
 * <p>A holder deletes the file, and then writes a byte to it, which tells those who have it open to
 * start again. The command of every release does the same, so they all take turns.
 */
final class LockFile {
  private static final String ENDING = ".envbinder-lock";

  /** Another user's lock file is closed to us for a moment, as is one that Windows is deleting. */
  private static final int MOST_DENIALS = 100;

  private final Path path;
  private final String holder;

  /** They close together, since closing any channel to a file drops the process's lock on it. */
  private final List<FileChannel> channels = new ArrayList<>();

  private LockFile(Path path) {
    this.path = path;
    this.holder = "another process, through " + path;
  }

  /** Returns null where no lock can be made, which must not stop a write that is possible. */
  static @Nullable LockFile acquire(Path target, LockWait wait) {
    if (!target.getFileSystem().equals(FileSystems.getDefault())) {
      return null;
    }
    LockFile beside = new LockFile(target.resolveSibling(target.getFileName() + ENDING));
    if (beside.take(wait)) {
      return beside;
    }
    String name = UUID.nameUUIDFromBytes(target.toString().getBytes(UTF_8)) + ENDING;
    LockFile elsewhere = new LockFile(Path.of(System.getProperty("java.io.tmpdir"), name));
    return elsewhere.take(wait) ? elsewhere : null;
  }

  /** Never fails: the edit is done, and a lock file that stays is in nobody's way. */
  void release() {
    boolean interrupted = Thread.interrupted();
    try {
      Files.delete(path);
      channels.get(0).write(ByteBuffer.allocate(1));
    } catch (IOException ignored) {
      // It is another user's, in a directory such as /tmp.
    } finally {
      closeChannels();
      restore(interrupted);
    }
  }

  /** Returns false if this place can have no lock. */
  private boolean take(LockWait wait) {
    if (!Files.isWritable(path.resolveSibling("."))) {
      return false;
    }
    for (int denials = 0; denials < MOST_DENIALS; ) {
      boolean held = false;
      try {
        held = tryTake(wait);
        if (held) {
          return true;
        }
        wait.holderChanged();
        wait.check(holder);
      } catch (NoSuchFileException justRetired) {
        wait.check(holder);
      } catch (AccessDeniedException e) {
        denials++;
        wait.pause(holder);
      } catch (ClosedByInterruptException e) {
        throw wait.interrupted();
      } catch (IOException e) {
        return false;
      } finally {
        if (!held) {
          closeChannels();
        }
      }
    }
    return false;
  }

  /** Returns false if the file that it waited on is no longer the lock. */
  private boolean tryTake(LockWait wait) throws IOException {
    boolean created = create();
    FileChannel channel = open();
    try {
      while (!tryLock(channel)) {
        if (isRetired(channel)) {
          return false;
        }
        wait.pause(holder);
      }
    } catch (IOException noLocksHere) {
      if (created && channel.isOpen()) {
        Files.deleteIfExists(path);
      }
      throw noLocksHere;
    }
    return !isRetired(channel) && isStillAtPath();
  }

  private boolean create() throws IOException {
    try {
      Files.createFile(path);
    } catch (NoSuchFileException e) {
      throw new IOException("the directory takes no new file", e);
    } catch (FileAlreadyExistsException e) {
      BasicFileAttributes file =
          Files.readAttributes(path, BasicFileAttributes.class, NOFOLLOW_LINKS);
      // The second look passes over a lock that was retired during the first.
      if (!file.isRegularFile() || (file.size() > 0 && Files.size(path) > 0)) {
        throw new IOException("something else has the name", e);
      }
      return false;
    }
    PosixFileAttributeView modes =
        Files.getFileAttributeView(path, PosixFileAttributeView.class, NOFOLLOW_LINKS);
    try {
      if (modes != null) {
        // Whoever else may edit the file must be able to wait on this one, or take it over.
        modes.setPermissions(PosixFilePermissions.fromString("rw-rw-rw-"));
      }
    } catch (IOException ignored) {
      // Some file systems fix the modes, and lock all the same.
    }
    return true;
  }

  private FileChannel open() throws IOException {
    FileChannel channel = FileChannel.open(path, WRITE, NOFOLLOW_LINKS);
    channels.add(channel);
    return channel;
  }

  private static boolean tryLock(FileChannel channel) throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException heldUnderAnotherClassLoader) {
      return false;
    }
  }

  private static boolean isRetired(FileChannel channel) throws IOException {
    boolean interrupted = Thread.interrupted();
    try {
      return channel.size() > 0;
    } finally {
      restore(interrupted);
    }
  }

  /**
   * A holder that is killed as it retires the file leaves no byte. Java cannot ask a channel which
   * file it has, but it refuses a second lock on the same one.
   */
  private boolean isStillAtPath() throws IOException {
    try {
      open().tryLock();
      return false;
    } catch (OverlappingFileLockException sameFile) {
      return true;
    }
  }

  private void closeChannels() {
    for (FileChannel channel : channels) {
      try {
        channel.close();
      } catch (IOException ignored) {
        // The descriptor is gone all the same, and the lock with it.
      }
    }
    channels.clear();
  }

  private static void restore(boolean interrupted) {
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
