package dataset

import "strings"

// notANumber explains a cell that should have been one.
func notANumber(line int, cell string) error {
	switch {
	case elision().MatchString(cell) || strings.HasSuffix(cell, "...") || strings.HasSuffix(cell, "…"):
		return elided(line, cell)
	case cell == unsavedFormula:
		return errorAt(line, "a formula has no saved result; open the workbook in a spreadsheet, recalculate it (Ctrl+Shift+F9 in LibreOffice) and save it again")
	case cell == dateCell:
		return errorAt(line, "this cell is formatted as a date or a time; if it is a number, give it the format General")
	case cell == `""`:
		return errorAt(line, "the value is missing; fill it in or remove the line")
	case missing().MatchString(cell):
		return errorAt(line, "%s is not a finite number; remove or replace it, or leave its line out with --lines", quote(cell))
	case commaNotation.isNumber(cell):
		return errorAt(line, "%s has a decimal comma, which the other numbers do not; write them all alike", quote(cell))
	case pointNotation.isNumber(cell):
		return errorAt(line, "%s has a decimal point, where the other numbers have a comma; write them all alike", quote(cell))
	}
	return errorAt(line, "%s is not a number; correct or remove it", quote(cell))
}

func elided(line int, text string) error {
	return errorAt(line, "%s shows that values were left out of this printout; write them all to a file (to_csv, numpy.savetxt, write.csv)", quote(text))
}
