package org.talik.model.file;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * Marks a record component that a {@link YamlFile} may leave out. It is then zero, empty or null.
 */
@Retention(RetentionPolicy.RUNTIME)
public @interface Omissible {}
