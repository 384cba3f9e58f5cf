package dev.envbinder.core.internal.document;

import dev.envbinder.core.internal.io.Limits;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.json.JsonFactory;

/** Needs Jackson 3 to load. */
final class Jackson3Tokens implements JsonTokens {
  private final JsonParser parser;

  Jackson3Tokens(String text) {
    parser =
        JsonFactory.builder()
            .disable(TokenStreamFactory.Feature.CANONICALIZE_PROPERTY_NAMES)
            .streamReadConstraints(
                StreamReadConstraints.builder()
                    .maxNameLength(Limits.FILE)
                    .maxNumberLength(Limits.FILE)
                    .maxStringLength(Limits.FILE)
                    .build())
            .build()
            .createParser(ObjectReadContext.empty(), text);
  }

  @Override
  public Token next() throws Malformed {
    try {
      return Token.of(parser.nextToken());
    } catch (JacksonException e) {
      throw malformed(e);
    }
  }

  @Override
  public String text() throws Malformed {
    try {
      return parser.getString();
    } catch (JacksonException e) {
      throw malformed(e);
    }
  }

  @Override
  public int line() {
    return parser.currentTokenLocation().getLineNr();
  }

  private Malformed malformed(JacksonException e) {
    TokenStreamLocation at = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
    return new Malformed(e.getOriginalMessage(), at.getLineNr(), at.getColumnNr());
  }
}
