// Package dataset reads numbers from files as people really have them, and writes
// CSV that spreadsheets open.
//
// [Read] takes a column, one long line, a table pasted from a slide (row by row,
// since order matters to tests of independence), an xlsx or ods workbook, and what
// R, pandas, NumPy, Excel or a print statement writes. It finds the blocks of
// numbers that a person would see, and reads the main one. [Data.Account] says in
// one line which that was, and where every other number in the file stands.
//
// Where a file can be read in two ways, the error names the [Option] that settles
// it, and [Range] or [Lines] reads any file as it is. A typo, a NaN, a missing value
// and the "..." of a shortened printout are errors that give the line and its text.
//
// Time and memory are linear: reading peaks at about 17 bytes a value. The limits
// are 50,000,000 values, 2 GiB of text, and a workbook of 64 MiB that unpacks to
// 256 MiB.
package dataset

// Reading has four steps. A text or a workbook becomes rows, and each row goes to a
// lane (text.go, workbook.go). A lane cuts its rows into blocks (lane.go), by the
// shape of their typical row (shape.go). Each block is read by itself (block.go).
// One block is chosen (choose.go), and the rest is accounted for (leftovers.go).
