package dev.envbinder.processor.model;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import org.jspecify.annotations.Nullable;

/**
 * A field or a record component that is bound.
 *
 * @param type as declared
 * @param content the type of its reader: boxed, and with no {@code Optional} around it
 * @param builderDefault an expression for Lombok's default, if that is what it holds when missing
 * @param peek how to see its initial value, which a getter may hide or trip over
 */
public record MemberModel(
    String property,
    TypeName type,
    TypeName content,
    WhenMissing whenMissing,
    @Nullable CodeBlock builderDefault,
    Declaration declaration,
    Checks checks,
    Access read,
    Access peek,
    Access write) {}
