package dev.envbinder.core.internal.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import dev.envbinder.core.internal.io.Limits;
import java.io.IOException;

/** Needs Jackson 2 to load. */
@SuppressWarnings("deprecation") // The newer names for locations came with 2.13.
final class Jackson2Tokens implements JsonTokens {
  private final JsonParser parser;

  Jackson2Tokens(String text) throws IOException {
    JsonFactoryBuilder factory =
        new JsonFactoryBuilder().disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES);
    try {
      StreamReadConstraints.Builder limits =
          StreamReadConstraints.builder().maxNumberLength(Limits.FILE).maxStringLength(Limits.FILE);
      factory.streamReadConstraints(limits.build());
      factory.streamReadConstraints(limits.maxNameLength(Limits.FILE).build());
    } catch (NoClassDefFoundError | NoSuchMethodError older) {
      // Values have limits from 2.15 and names from 2.16; before that there is none to raise.
    }
    parser = factory.build().createParser(text);
  }

  @Override
  public Token next() throws IOException {
    try {
      return Token.of(parser.nextToken());
    } catch (JsonProcessingException e) {
      throw malformed(e);
    }
  }

  @Override
  public String text() throws IOException {
    try {
      return parser.getText();
    } catch (JsonProcessingException e) {
      throw malformed(e);
    }
  }

  @Override
  public int line() {
    return parser.getTokenLocation().getLineNr();
  }

  private Malformed malformed(JsonProcessingException e) {
    JsonLocation at = e.getLocation() == null ? parser.getCurrentLocation() : e.getLocation();
    return new Malformed(e.getOriginalMessage(), at.getLineNr(), at.getColumnNr());
  }
}
