package dev.envbinder.definition;

import dev.envbinder.core.EnvException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * A replacement to make in an artifact's files once its location is known. Immutable.
 *
 * @param pattern the literal text to find, as UTF-8 bytes; not empty
 * @param replacement {@code with}, in which {@code ${NAME}} stands for a constant
 * @param files {@code in}, paths relative to the install directory even with a leading slash
 * @param constantTransforms {@code const_transforms}, made before the replacement is expanded
 * @param padding {@code pad_with}, the byte that keeps each file at its size
 */
public record FileTransform(
    String pattern,
    String replacement,
    List<String> files,
    List<ConstantTransform> constantTransforms,
    Optional<Character> padding) {
  /**
   * Copies the lists.
   *
   * @throws EnvException if the pattern is empty, or the padding is not one byte in UTF-8
   */
  public FileTransform {
    if (pattern.isEmpty()) {
      throw Faults.invalid("", "pattern is missing or empty; give the text to replace");
    }
    if (padding.isPresent() && padding.get() > 0x7F) {
      throw badPadding();
    }
    Objects.requireNonNull(replacement, "replacement");
    files = List.copyOf(files);
    constantTransforms = List.copyOf(constantTransforms);
  }

  /** Returns a transform that neither pads nor edits constants. */
  public static FileTransform of(String pattern, String replacement, String... files) {
    return new FileTransform(pattern, replacement, List.of(files), List.of(), Optional.empty());
  }

  /** Returns this transform with these edits to its constants instead of its own. */
  public FileTransform withConstantTransforms(ConstantTransform... transforms) {
    return new FileTransform(pattern, replacement, files, List.of(transforms), padding);
  }

  /**
   * Returns this transform for binaries: each string in which the pattern occurs is filled at its
   * end with this ASCII character, usually NUL, and a longer replacement is refused.
   */
  public FileTransform withPadding(char pad) {
    return new FileTransform(pattern, replacement, files, constantTransforms, Optional.of(pad));
  }

  /** Applies this transform alone, as {@link Definition#applyTransforms} would. */
  public void apply(Path directory, Map<String, String> constants) {
    Relocation.apply(List.of(this), directory, constants);
  }

  /** Returns the files, and no text, which may be secret. */
  @Override
  public String toString() {
    return "transform of the files " + files;
  }

  static EnvException badPadding() {
    return Faults.invalid("", "pad_with must be exactly one byte, such as \"\\u0000\", or null");
  }
}
