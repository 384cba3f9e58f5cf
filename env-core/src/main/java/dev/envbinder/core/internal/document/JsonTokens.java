package dev.envbinder.core.internal.document;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The tokens of a JSON text, from either Jackson. They hold nothing that needs closing. */
interface JsonTokens {
  enum Token {
    OBJECT,
    ARRAY,
    CLOSE,
    NULL,
    /** A key, or a scalar other than null. */
    TEXT,
    END;

    /** Both Jacksons give these tokens the same names. */
    static Token of(@Nullable Enum<?> token) {
      return switch (token == null ? "" : token.name()) {
        case "" -> END;
        case "START_OBJECT" -> OBJECT;
        case "START_ARRAY" -> ARRAY;
        case "END_OBJECT", "END_ARRAY" -> CLOSE;
        case "VALUE_NULL" -> NULL;
        default -> TEXT;
      };
    }
  }

  /** Its message is Jackson's, which quotes the file. */
  final class Malformed extends IOException {
    private static final long serialVersionUID = 1L;

    final int line;
    final int column;

    Malformed(@Nullable String message, int line, int column) {
      super(message);
      this.line = line;
      this.column = column;
    }
  }

  Token next() throws IOException;

  /** Returns the text of the last token, which for a number is as it was written. */
  String text() throws IOException;

  int line();
}
