package dataset

import "testing"

func TestFormsOfTheSameFiveNumbers(t *testing.T) {
	for name, c := range map[string]struct{ text, says string }{
		"column":                   {"0.44\n0.81\n0.14\n0.05\n0.93\n", "Read 5 values from pasted text: one column."},
		"line":                     {"0.44,0.81,0.14,0.05,0.93,", "one line, separated by commas"},
		"semicolons":               {"0.44;0.81;0.14;0.05;0.93", "separated by semicolons"},
		"tabs":                     {"0.44\t0.81\t0.14\t0.05\t0.93\t", "separated by tabs"},
		"no leading zero":          {".44 .81 .14 .05 .93", "one line"},
		"exponents":                {"4.4E-01\n8.1e-1\n+14e-2\n5E-2\n.93e0", ""},
		"percentages":              {"44%\n81%\n14 %\n5%\n93%", "percentages as fractions"},
		"decimal commas":           {"0,44\n0,81\n0,14\n0,05\n0,93", "decimal commas"},
		"decimal commas, spaces":   {"0,44 0,81 0,14 0,05 0,93", "decimal commas"},
		"decimal commas, commas":   {"0,44, 0,81, 0,14, 0,05, 0,93", "decimal commas"},
		"decimal commas, quotes":   {`"0,44","0,81","0,14","0,05","0,93"`, "decimal commas"},
		"Excel's sep line":         {"sep=;\ni;r\n1;0,44\n2;0,81\n3;0,14\n4;0,05\n5;0,93", `column "r"`},
		"Excel's text cells":       {"r\n=\"0.44\"\n=\"0.81\"\n=\"0.14\"\n=\"0.05\"\n=\"0.93\"", ""},
		"Excel's empty columns":    {"Lab 1,,\n,,\n,r,\n,0.44,\n,0.81,\n,,\n,0.14,\n,0.05,\n,0.93,\n,,", `column "r"; read on past a blank line; skipped the text above (line 1)`},
		"wrapped header":           {"i,\"random\nnumber\"\n1,0.44\n2,0.81\n3,0.14\n4,0.05\n5,0.93", `column "random number"`},
		"title and blank rows":     {"Exercise 7.4, seed 27\n\nr\n0.44\n\n0.81\n \n0.14\n0.05\n0.93\n\n", "the text above (line 1)"},
		"title of as many words":   {"Table 7.1: Random numbers\n0.44 0.81 0.14 0.05\n0.93", "read row by row; skipped the text above"},
		"title with an interval":   {"Uniform on [0, 1]\n0.44\n0.81\n0.14\n0.05\n0.93", ""},
		"a blank after one value":  {"r\n0.44\n\n0.81\n0.14\n0.05\n0.93", "read on past a blank line"},
		"a label beside the first": {"R,0.44\n,0.81\n,0.14\n,0.05\n,0.93", "column 2"},
		"Python's closing None":    {"0.44\n0.81\n0.14\n0.05\n0.93\nNone", "below (line 6)"},
		"index":                    {"1,0.44\n2,0.81\n3,0.14\n4,0.05\n5,0.93", "skipped the row numbers in column 1"},
		"index with a gap":         {"i,r\n1,0.44\n2,0.81\n4,0.14\n5,0.05\n6,0.93", "rows may be missing"},
		"index out of order":       {"i,r\n3,0.44\n1,0.81\n2,0.14\n4,0.05\n5,0.93", "not that of its row numbers"},
		"index last":               {"r,i\n0.44,1\n0.81,2\n0.14,3\n0.05,4\n0.93,5", `skipped the row numbers in column "i"`},
		"a Markdown fence":         {"```csv\nr\n0.44\n0.81\n0.14\n0.05\n0.93\n```", `column "r"`},
		"a setting above":          {"alpha: 0.05\n0.44\n0.81\n0.14\n0.05\n0.93", "the text above (line 1)"},
		"numbered list":            {"1. 0.44\n2. 0.81\n3. 0.14\n4. 0.05\n5. 0.93", ""},
		"bullets":                  {"• 0.44\n• 0.81\n• 0.14\n• 0.05\n• 0.93", ""},
		"a slide's spaces":         {"0.44\u00a00.81\u20030.14\u200b 0.05  ０．９３", ""},
		"wrapped line":             {"0.44, 0.81, 0.14,\n0.05, 0.93", "read row by row"},
		"Markdown":                 {"| i | R |\n|---|---|\n| 1 | 0.44 |\n| 2 | 0.81 |\n| 3 | 0.14 |\n| 4 | 0.05 |\n| 5 | 0.93 |", `column "R"`},
		"comments":                 {"# seed 27\n0.44\n0.81\n# second run\n0.14\n0.05\n0.93", "comments (line 4)"},
		"total":                    {"name,r\nA,0.44\nB,0.81\nC,0.14\nD,0.05\nE,0.93\nTotal,2.37", "the totals or text below (line 7)"},
		"the lab sheet's program":  {"0.44\n0.81\n0.14\n0.05\n0.93\n\nMean of the sample: 0.474", "below (line 7)"},
		"prompts":                  {"Enter seed: 27\nEnter m: 100\n0.44\n0.81\n0.14\n0.05\n0.93", "one column; skipped the text above (lines 1 to 2)"},
		"an IDE's last words":      {"0.44\n0.81\n0.14\n0.05\n0.93\n\n-----\nProcess exited after 0.0312 seconds with return value 0\nPress any key to continue . . .", "below (lines 8 to 9)"},
		"working":                  {"R1 = 44/100 = 0.44\nR2 = 81/100 = 0.81\nR3 = 0.14\nR4 = 0.05\nR5 = 0.93", `labelled like "R1"`},
		"long sentences": {"The next value of the sequence is 0.44\nThe next value of the sequence is 0.81\nThe next value of the sequence is 0.14\n" +
			"The next value of the sequence is 0.05\nThe next value of the sequence is 0.93", ""},
		"label":        {"Numbers: 0.44 0.81 0.14 0.05 0.93", ""},
		"Go's Println": {"[0.44 0.81 0.14 0.05 0.93]", "a list in brackets"},
		"Go":           {"sample := []float64{0.44, 0.81, 0.14, 0.05, 0.93}", ""},
		"C":            {"double r[] = {0.44, 0.81, 0.14, 0.05, 0.93};", ""},
		"MATLAB":       {">> x\n\nx =\n\n    0.4400\n    0.8100\n    0.1400\n    0.0500\n    0.9300\n", ""},
		"R Markdown":   {"## [1] 0.44 0.81 0.14\n## [4] 0.05 0.93", "as R prints it"},
		"JSON":         {`{"note": "a \"b\", [c]", "seed": 27, "r": [0.44, 0.81, 0.14, 0.05, 0.93]}`, `under the key "r"`},
	} {
		t.Run(name, func(t *testing.T) {
			data, err := Parse(c.text, UnitInterval())
			checkRead(t, data, err, five, c.says)
		})
	}
}

func TestChoicesAndDoubts(t *testing.T) {
	const lcg = "i,X,R\n0,27,\n1,2,0.02\n2,77,0.77\n3,52,0.52"
	for name, c := range map[string]struct {
		text    string
		options []Option
		want    []float64
		says    string
	}{
		"by name, in any case": {lcg, with(Column("r")), []float64{0.02, 0.77, 0.52}, "empty cells (line 2)"},
		"the seed's row":       {"i,X,R\n0,27,#N/A\n1,2,0.02\n2,77,0.77", with(Column("R")), []float64{0.02, 0.77}, "line 2"},
		"a formula for a name": {"i  X  R = X/m\n1  2  0.02\n2  77  0.77", with(Column("R = X/m")), []float64{0.02, 0.77}, "R = X/m"},
		"by number":            {lcg, with(Column("2")), []float64{27, 2, 77, 52}, `column "X"`},
		"the index itself":     {lcg, with(Column("i")), []float64{0, 1, 2, 3}, `column "i"`},
		"a dash for the seed":  {"i X R\n0 27 -\n1 2 0.02\n2 77 0.77", with(Column("R")), []float64{0.02, 0.77}, "line 2"},
		"all":                  {"a,b\n0.1,0.2\n0.3,0.4", with(Column("all")), []float64{0.1, 0.2, 0.3, 0.4}, "read row by row"},
		"a shorter column":     {"a,b\n0.1,0.2\n0.3,0.4\n0.5,", with(Column("b")), []float64{0.2, 0.4}, "empty cells (line 4)"},
		"decimal comma":        {"2,77\n52,27\n13,14", with(DecimalComma()), []float64{2.77, 52.27, 13.14}, "decimal commas"},
		"decimal point":        {"2,77\n52,27\n13,14", with(DecimalPoint(), Column("2")), []float64{77, 27, 14}, "column 2"},
		"negative":             {"−1.5\n-2\n3e2", nil, []float64{-1.5, -2, 300}, ""},
		"one value":            {"0.5", nil, []float64{0.5}, "Read 1 value from"},
		"rows of ten, counted": {"1 .1 .2 .3 .4\n5 .5 .6 .7 .8", nil, []float64{.1, .2, .3, .4, .5, .6, .7, .8}, "row numbers"},
		"a short row": {".1 .2 .3 .4\n.5 .6 .7\n.8 .9 .1 .2", nil,
			[]float64{.1, .2, .3, .4, .5, .6, .7, .8, .9, .1, .2}, "unequal length (4 on line 1, 3 on line 2)"},
		"an opening 0":      {"0\n0.25\n0.5", nil, []float64{0, 0.25, 0.5}, "the opening 0 taken as a value"},
		"pandas' header 0":  {"0\n0.5118216247002567\n0.25", with(Column("0")), []float64{0.5118216247002567, 0.25}, `column "0"`},
		"a count on top":    {"4\n.1\n.2\n.3\n.4", nil, []float64{4, .1, .2, .3, .4}, "equals the count of the others"},
		"an unlabelled sum": {".1\n.2\n.3\n.1\n.2\n.9", nil, []float64{.1, .2, .3, .1, .2, .9}, "equals the sum of the others"},
	} {
		t.Run(name, func(t *testing.T) {
			data, err := Parse(c.text, c.options...)
			checkRead(t, data, err, c.want, c.says)
		})
	}
}

func TestRefusals(t *testing.T) {
	const table = "i,X,R\n1,2,0.02\n2,77,0.77\n3,52,0.52"
	for name, c := range map[string]struct {
		text    string
		options []Option
		says    string
	}{
		"empty":                   {" \n\n", nil, "found no numbers: it is empty"},
		"words":                   {"alpha\nbeta", nil, "found no numbers"},
		"typo":                    {"0.44\n0.81\n0.1x4\n0.05", nil, `line 3: "0.1x4" is not a number; correct or remove it`},
		"typo at the top":         {"O.44\n0.81\n0.14", nil, `line 1: "O.44"`},
		"a word at the top":       {"r\nabout 0.44\n0.81\n0.14\n0.05", nil, `line 2: "about`},
		"a word near the end":     {"0.44\n0.81\nabc\n0.14", nil, `line 3: "abc"`},
		"a typo under the header": {"R\n0.4.4\n0.81\n0.14", nil, `line 2: "0.4.4"`},
		"a word in a first row":   {"X,R\n44,about 0.44\n81,0.81\n14,0.14", with(Column("R")), `line 2: "about 0.44"`},
		"bits":                    {"0110100111000000", with(UnitInterval()), "--modulus 2"},
		"None among the values":   {"0.44\n0.81\nNone\n0.14", nil, `line 3: "None"`},
		"typo in a top row":       {".1 .2 x3 .4\n.5 .6 .7 .8\n.9 .1 .2 .3", nil, `line 1: "x3"`},
		"two run together":        {".1 .2 .3 .4\n.5 0.60.7 .8\n.9 .1 .2 .3", nil, `line 2: "0.60.7"`},
		"a space in a number":     {"0.44\n0.81\n0.14\n0.0 5\n0.3", nil, `line 4: "0.0 5" has more cells`},
		"NaN at the top":          {"NaN\n0.81\n0.14", nil, `line 1: "NaN" is not a finite number`},
		"NA":                      {"r\n0.81\nNA\n0.14", nil, `line 3: "NA"`},
		"Inf":                     {"0.81\n0.14\n-Inf", nil, `line 3: "-Inf"`},
		"Excel's error":           {"r\n0.81\n#DIV/0!\n0.14", nil, `line 3: "#DIV/0!"`},
		"overflow":                {"0.5\n1e999", nil, `line 2: "1e999" is too large`},
		"an underscore":           {"0.5\n0.511821624700_2567", nil, `line 2: "0.511821624700_2567"`},
		"hexadecimal":             {"0.5\n0x1p-2", nil, `line 2: "0x1p-2"`},
		"gap in a line":           {"0.44,,0.14,0.05", nil, "no value in column 2"},
		"gap in a column":         {",r\n0,0.44\n1,\n2,0.14", nil, `line 3: "1," has no value in column 2`},
		"pandas' lone NaN":        {"r\n0.44\n\"\"\n0.14", nil, "line 3: the value is missing"},
		"a cell has slid":         {"a b c\n.1 .2 .3\n.4 .6\n.7 .8 .9", with(Column("b")), `line 3: ".4 .6" has fewer cells`},
		"mixed marks":             {"0.44\n0.81\n0,14\n0.05", nil, `line 3: "0,14" has a decimal comma`},
		"mixed percentages":       {"44%\n0.81\n14%", nil, "line 2"},
		"one number or two":       {"2,77\n52,27\n13,14", nil, "--decimal comma (in a cell, dataset.DecimalComma())"},
		"commas for both":         {"0,44,0,81,0,14,0,05", nil, "both decimal marks and separators"},
		"pandas' 0 or a value":    {"0\n0.5118216247002567\n0.25", nil, "--column 0"},
		"second header":           {"r\n0.44\n0.81\nr\n0.14", nil, `line 4: "r"`},
		"total in the middle":     {"0.44\n0.81\nSum 1.25\n0.14", nil, "line 3"},
		"several columns":         {table, nil, `2 columns of numbers, "X" and "R"; choose one with --column NAME (in a cell, dataset.Column("NAME"))`},
		"two bare columns":        {"0.44 0.81\n0.14 0.05\n0.3 0.2", nil, `1 (starting "0.44") and 2 (starting "0.81")`},
		"side by side":            {"i,r,i,r\n1,.1,3,.3\n2,.2,4,.4", with(Column("all")), "side by side"},
		"no such column":          {"first,second\n.1,.2\n.3,.4", with(Column("secnd")), `did you mean "second"?`},
		"a column of text":        {"name,r\nA,.1\nB,.2", with(Column("name")), `column "name" holds no numbers`},
		"twins":                   {"r,r\n.1,.2\n.3,.4", with(Column("r")), "both named"},
		"several labels":          {"X1 = 2, R1 = 0.02\nX2 = 77, R2 = 0.77", nil, `several labels, "X" and "R"`},
		"integers":                {"0\n77\n52", with(UnitInterval()), "--modulus M (in a cell, dataset.Modulus(M))"},
		"stray value":             {"0.44\n8.1\n0.14", with(UnitInterval()), `line 2: "8.1" is outside [0, 1]`},
		"modulus too small":       {"2\n100\n52", with(Modulus(100)), `line 2: "100" is not from 0 to m-1`},
		"modulus, negative":       {"2\n-3\n52", with(Modulus(100)), `line 2: "-3"`},
		"modulus, fractions":      {"0.44\n0.81", with(Modulus(100)), "leave the modulus out"},
		"modulus 1":               {"0", with(Modulus(1)), "the modulus is 1; it must be from 2 to 2^64"},
		"sheet of a text":         {"0.44", with(Sheet("1")), "only an xlsx workbook has sheets"},
		"list cut short":          {"[0.44, 0.81,\n 0.14, 0.0", nil, "line 1: the bracket that opens here is never closed"},
		"R lost a line":           {"[1] .1 .2\n[3] .3 .4\n[7] .7 .8", nil, "line 3: this line starts with [7] where [5] is due"},
		"JSON null":               {"{\"r\": [0.44,\n0.81,\nnull]}", nil, `line 3: "null"`},
		"JSON cut short":          {`{"r": [0.44, 0.81, 0.1`, nil, "cut short"},
		"JSON integers":           {`{"x": [2, 77]}`, with(UnitInterval()), "--modulus"},
		"JSON table":              {`{"data": [[2, 0.02], [77, 0.77]]}`, nil, "2 columns of numbers"},
		"JSON numbered keys":      {`{"0": {"0": 0.1, "1": 0.2}, "1": {"0": 0.3, "1": 0.4}}`, nil, `several labels, "0" and "1"`},
		"JSON, no such key":       {`{"rate": [0.1, 0.2]}`, with(Column("rte")), `did you mean "rate"?`},
		"PDF":                     {"%PDF-1.7\n1 0 obj", nil, "a PDF; copy the numbers"},
		"xls":                     {"\xD0\xCF\x11\xE0\xA1\xB1", nil, "save it as xlsx or CSV"},
		"binary":                  {"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR and so on", nil, "not text"},
	} {
		t.Run(name, func(t *testing.T) {
			data, err := Parse(c.text, c.options...)
			checkRefused(t, data, err, c.says)
		})
	}
}
