/** The annotation processor: it reads config types into a model, checks it, and writes binders. */
@NullMarked
package dev.envbinder.processor;

import org.jspecify.annotations.NullMarked;
