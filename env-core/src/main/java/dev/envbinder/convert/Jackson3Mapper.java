package dev.envbinder.convert;

import dev.envbinder.core.internal.text.Refusal;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.InputCoercionException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.core.util.JsonParserDelegate;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.cfg.DateTimeFeature;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.deser.std.DelegatingDeserializer;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.exc.PropertyBindingException;
import tools.jackson.databind.exc.ValueInstantiationException;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;

/** Needs Jackson 3 to load. It shares no type with {@link Jackson2Mapper}, and mirrors it. */
final class Jackson3Mapper<T> implements Json.Mapper<T> {
  private final ObjectMapper mapper;
  private final JavaType type;

  Jackson3Mapper(Type type) {
    this.mapper =
        JsonMapper.builder()
            // A text means the same under both.
            .configureForJackson2()
            .findAndAddModules()
            .addModule(
                new SimpleModule()
                    .addAbstractTypeMapping(Set.class, LinkedHashSet.class)
                    .setDeserializerModifier(new RequiredPrimitives())
                    .addSerializer(Set.class, new SortedItems()))
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(
                DeserializationFeature.FAIL_ON_TRAILING_TOKENS,
                DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .enable(EnumFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
            .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
            .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
            .disable(DateTimeFeature.WRITE_DATES_AS_TIMESTAMPS)
            .build();
    this.type = mapper.constructType(type);
  }

  @Override
  public @Nullable T read(String text) {
    try (JsonParser parser = new InRange(mapper.createParser(text))) {
      return mapper.readValue(parser, type);
    } catch (JacksonException e) {
      throw refusal(e);
    }
  }

  @Override
  public String write(T value) {
    try {
      return mapper.writeValueAsString(value);
    } catch (JacksonException e) {
      throw e instanceof InvalidDefinitionException ? refusal(e) : Json.unwritable();
    }
  }

  private IllegalArgumentException refusal(JacksonException e) {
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
        fault instanceof DatabindException || fault instanceof InputCoercionException;
    return Refusal.of(mismatch ? Json.mismatch(type.getRawClass()) : Json.malformed(), place(e));
  }

  private static String place(JacksonException e) {
    StringBuilder path = new StringBuilder("at $");
    e.getPath().forEach(step -> path.append(Json.step(step.getPropertyName(), step.getIndex())));
    TokenStreamLocation at = e.getLocation();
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
    public byte getByteValue() {
      require(getIntValue() <= Byte.MAX_VALUE);
      return super.getByteValue();
    }

    @Override
    public float getFloatValue() {
      require(Float.isFinite(super.getFloatValue()));
      return super.getFloatValue();
    }

    @Override
    public double getDoubleValue() {
      require(Double.isFinite(super.getDoubleValue()));
      return super.getDoubleValue();
    }

    @Override
    public Number getNumberValue() {
      Number number = super.getNumberValue();
      require(!(number instanceof Double value && value.isInfinite()));
      return number;
    }

    private void require(boolean fits) {
      if (!fits) {
        throw new InputCoercionException(this, "out of range", currentToken(), Number.class);
      }
    }
  }

  /** Later releases of Jackson 3 take a primitive that a record's JSON lacks for zero. */
  private static final class RequiredPrimitives extends ValueDeserializerModifier {
    private static final long serialVersionUID = 1L;

    @Override
    public ValueDeserializer<?> modifyDeserializer(
        DeserializationConfig config, BeanDescription.Supplier type, ValueDeserializer<?> reader) {
      return type.getType().isPrimitive() ? new AbsentAsNull(reader) : reader;
    }
  }

  private static final class AbsentAsNull extends DelegatingDeserializer {
    AbsentAsNull(ValueDeserializer<?> reader) {
      super(reader);
    }

    @Override
    protected ValueDeserializer<?> newDelegatingInstance(ValueDeserializer<?> reader) {
      return new AbsentAsNull(reader);
    }

    @Override
    public Object getAbsentValue(DeserializationContext context) {
      return getNullValue(context);
    }
  }

  /** Gives equal sets equal text, although {@code Set.of} has another order in each JVM. */
  @SuppressWarnings("rawtypes") // Set.class is raw.
  private final class SortedItems extends ValueSerializer<Set> {
    @Override
    public void serialize(Set set, JsonGenerator out, @Nullable SerializationContext provider) {
      List<String> items = new ArrayList<>();
      for (Object item : set) {
        items.add(mapper.writeValueAsString(item));
      }
      Collections.sort(items);
      out.writeRawValue("[" + String.join(",", items) + "]");
    }
  }
}
