package org.talik.model.table;

/**
 * Where a table lies in its file. It can be saved, to read the file the same way again.
 *
 * @param sheet of a workbook, from 0
 * @param headerLine the line of column names, from 1; 0 if there is none
 * @param firstDataLine from 1
 * @param commentedData whether the rows themselves stand behind a comment mark
 */
public record TableLayout(
    int sheet,
    Delimiter delimiter,
    int headerLine,
    int firstDataLine,
    boolean decimalComma,
    boolean commentedData) {

  TableLayout withRows(int header, int first) {
    return new TableLayout(sheet, delimiter, header, first, decimalComma, commentedData);
  }

  TableLayout withDecimalComma(boolean comma) {
    return new TableLayout(sheet, delimiter, headerLine, firstDataLine, comma, commentedData);
  }
}
