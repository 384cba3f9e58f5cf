package dev.envbinder.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import dev.envbinder.core.internal.io.FileFaults;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/**
 * Makes processes take turns at editing a file. The lock is on a second file, since an edit
 * replaces the first. The system releases it if its holder dies.
 */
final class EditLock {
  private static final int MOST_LINKS = 40;

  private EditLock() {}

  static void holding(Path file, Runnable edit) {
    try {
      Path lock = lockFor(file);
      while (!tryHolding(lock, edit)) {
        // The last holder retired the lock file that this process waited on.
      }
    } catch (IOException e) {
      throw FileFaults.of(
          Problem.Kind.UNWRITABLE, Origin.of(file.toString()), "cannot be locked: " + e);
    }
  }

  /** A holder deletes the lock file, and then writes to it to tell those who have it open. */
  private static boolean tryHolding(Path lock, Runnable edit) throws IOException {
    try (FileChannel channel =
        FileChannel.open(
            lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
      channel.lock();
      if (channel.size() > 0) {
        if (lock.toFile().length() > 0) {
          throw new IOException(lock + " is not an empty lock file; delete it");
        }
        return false;
      }
      try {
        edit.run();
      } finally {
        Files.delete(lock);
        channel.write(ByteBuffer.allocate(1));
      }
      return true;
    }
  }

  private static Path lockFor(Path file) throws IOException {
    Path target = file.toAbsolutePath();
    for (int links = 0; links < MOST_LINKS && Files.isSymbolicLink(target); links++) {
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    Path directory = target.resolveSibling(".");
    if (Files.isDirectory(directory) && Files.isWritable(directory)) {
      return target.resolveSibling(target.getFileName() + ".envbinder-lock");
    }
    Path real = Files.exists(target) ? target.toRealPath() : target;
    String name = UUID.nameUUIDFromBytes(real.toString().getBytes(UTF_8)) + ".envbinder-lock";
    return Path.of(System.getProperty("java.io.tmpdir"), name);
  }
}
