package dev.envbinder.processor.model;

import com.palantir.javapoet.TypeName;

/**
 * A field or a record component that is bound.
 *
 * @param type as declared
 * @param content the type of its reader: boxed, and with no {@code Optional} around it
 * @param mayStayUnset whether it says {@code required = false} and has no default
 */
public record MemberModel(
    String property,
    TypeName type,
    TypeName content,
    boolean mayStayUnset,
    Declaration declaration,
    Checks checks,
    Access read,
    Access write) {}
