package org.talik.model.ert;

/**
 * A row of a file that gave no reading.
 *
 * @param place such as "line 12"
 */
public record UnusableRow(String place, String cause) {}
