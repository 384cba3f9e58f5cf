package dev.envbinder.convert;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.InputCoercionException;
import com.fasterxml.jackson.core.exc.StreamReadException;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import com.fasterxml.jackson.databind.exc.PropertyBindingException;
import com.fasterxml.jackson.databind.exc.ValueInstantiationException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.type.TypeFactory;
import dev.envbinder.core.internal.text.Refusal;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Needs Jackson 2 to load, and calls nothing that 2.12 lacks. */
final class Jackson2Mapper<T> implements Json.Mapper<T> {
  private final ObjectMapper mapper;
  private final JavaType type;

  Jackson2Mapper(Type type) {
    this.mapper =
        JsonMapper.builder()
            // A factory with no modifier, and with a cache of its own.
            .typeFactory(TypeFactory.defaultInstance().withModifier(null))
            .findAndAddModules()
            .addModule(
                new SimpleModule()
                    .addAbstractTypeMapping(Set.class, LinkedHashSet.class)
                    .addSerializer(Set.class, new SortedItems()))
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(
                DeserializationFeature.FAIL_ON_TRAILING_TOKENS,
                DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES,
                DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
            .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
            .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .build();
    this.type = mapper.constructType(type);
  }

  @Override
  public @Nullable T read(String text) {
    try (JsonParser parser = new InRange(mapper.createParser(text))) {
      return mapper.readValue(parser, type);
    } catch (JsonProcessingException e) {
      throw refusal(e);
    } catch (IOException mayQuoteTheText) {
      throw Refusal.of("cannot be read as JSON");
    }
  }

  @Override
  public String write(T value) {
    try {
      return mapper.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw e instanceof InvalidDefinitionException ? refusal(e) : Json.unwritable();
    }
  }

  private IllegalArgumentException refusal(JsonProcessingException e) {
    if (e instanceof InvalidDefinitionException) {
      return Json.unmappable(e.getOriginalMessage());
    } else if (e instanceof ValueInstantiationException
        && e.getCause() instanceof RuntimeException foreign) {
      return Refusal.ofPart("JSON object", foreign);
    }
    Throwable fault = e.getCause() instanceof StreamReadException ? e.getCause() : e;
    if (fault instanceof PropertyBindingException) {
      return Refusal.of(Json.unknownKey(type.getRawClass()), place(e));
    }
    boolean mismatch =
        fault instanceof JsonMappingException || fault instanceof InputCoercionException;
    return Refusal.of(mismatch ? Json.mismatch(type.getRawClass()) : Json.malformed(), place(e));
  }

  private static String place(JsonProcessingException e) {
    StringBuilder path = new StringBuilder("at $");
    if (e instanceof JsonMappingException mapping) {
      mapping
          .getPath()
          .forEach(step -> path.append(Json.step(step.getFieldName(), step.getIndex())));
    }
    JsonLocation at = e.getLocation();
    return at == null
        ? path.toString()
        : path + ", line " + at.getLineNr() + ", column " + at.getColumnNr();
  }

  /** Jackson would read 200 as a negative byte, and 1e999 as infinity. */
  private static final class InRange extends JsonParserDelegate {
    InRange(JsonParser parser) {
      super(parser);
    }

    @Override
    public byte getByteValue() throws IOException {
      require(getIntValue() <= Byte.MAX_VALUE);
      return super.getByteValue();
    }

    @Override
    public float getFloatValue() throws IOException {
      require(Float.isFinite(super.getFloatValue()));
      return super.getFloatValue();
    }

    @Override
    public double getDoubleValue() throws IOException {
      require(Double.isFinite(super.getDoubleValue()));
      return super.getDoubleValue();
    }

    @Override
    public Number getNumberValue() throws IOException {
      Number number = super.getNumberValue();
      require(!(number instanceof Double value && value.isInfinite()));
      return number;
    }

    private void require(boolean fits) throws IOException {
      if (!fits) {
        throw new InputCoercionException(this, "out of range", currentToken(), Number.class);
      }
    }
  }

  /** Gives equal sets equal text, although {@code Set.of} has another order in each JVM. */
  @SuppressWarnings("rawtypes") // Set.class is raw.
  private final class SortedItems extends JsonSerializer<Set> {
    @Override
    public void serialize(Set set, JsonGenerator out, @Nullable SerializerProvider provider)
        throws IOException {
      List<String> items = new ArrayList<>();
      for (Object item : set) {
        items.add(mapper.writeValueAsString(item));
      }
      Collections.sort(items);
      out.writeRawValue("[" + String.join(",", items) + "]");
    }
  }
}
