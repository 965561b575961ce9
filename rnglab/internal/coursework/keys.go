package coursework

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"simlab/rnglab/internal/base/atomicfile"
	"simlab/rnglab/internal/base/sheet"
	"simlab/rnglab/internal/display/answer"
	"simlab/rnglab/internal/notebook/runner"
)

// The tables in the folder of keys. Both have the columns id, name and one for
// each label, and a teacher may edit them.
const (
	answersFile    = "answers.csv"
	tolerancesFile = "tolerances.csv"
)

func writeKeys(dir string, keys []assigned, progress *runner.Progress) error {
	var labels []string
	for _, k := range keys {
		labels = k.answers.addLabelsTo(labels)
	}
	table := func(cell func(*answer.Answer) string) []byte {
		rows := [][]string{append([]string{"id", "name"}, columnNames(labels)...)}
		for _, k := range keys {
			row := []string{k.id, k.name}
			for _, label := range labels {
				row = append(row, cell(cmp.Or(k.answers.find(label), &answer.Answer{})))
			}
			rows = append(rows, row)
		}
		return csvOf(rows)
	}
	if err := keepAndWrite(filepath.Join(dir, answersFile), table(func(a *answer.Answer) string { return a.Value }), progress); err != nil {
		return err
	}
	return keepAndWrite(filepath.Join(dir, tolerancesFile), table(func(a *answer.Answer) string { return a.Tolerance }), progress)
}

// keepAndWrite writes a table, and sets aside another of its name, into which a teacher may have typed.
func keepAndWrite(path string, data []byte, progress *runner.Progress) error {
	if !atomicfile.Holds(path, data) {
		if err := (folder{dir: filepath.Dir(path), name: filepath.Base(path), progress: progress}).setAside(""); err != nil {
			return err
		}
	}
	return atomicfile.Write(path, data)
}

// ownColumns are the headers that a label may not repeat, so it gets answerSuffix.
var ownColumns = []string{"id", "name", "file", "status"}

const answerSuffix = " (answer)"

func columnNames(labels []string) []string {
	names := slices.Clone(labels)
	for i, name := range names {
		if slices.Contains(ownColumns, strings.ToLower(name)) {
			names[i] += answerSuffix
		}
	}
	return names
}

func labelOf(column string) string {
	if label := strings.TrimSuffix(column, answerSuffix); slices.Contains(ownColumns, strings.ToLower(label)) {
		return label
	}
	return column
}

// A keyring holds the keys of a class.
type keyring struct {
	dir    string
	labels []string
	keys   []assigned
	byID   map[string][]int // indexes of keys, by the loose spelling of their IDs
}

// readKeys reads the folder of keys, or that folder inside dir.
func readKeys(dir string) (*keyring, error) {
	if inner := filepath.Join(dir, keysFolder); !exists(filepath.Join(dir, answersFile)) && exists(inner) {
		dir = inner
	}
	values, err := readKeyTable(filepath.Join(dir, answersFile))
	if err != nil {
		return nil, fmt.Errorf("%w; --keys takes the folder %q that \"rnglab assign\" wrote", err, keysFolder)
	}
	tolerances := &keyring{}
	if path := filepath.Join(dir, tolerancesFile); exists(path) {
		if tolerances, err = readKeyTable(path); err != nil {
			return nil, err
		}
	}
	for _, k := range values.keys {
		if t := tolerances.find(k.id); t != nil {
			for i := range k.answers {
				k.answers[i].Tolerance = cmp.Or(t.answers.find(k.answers[i].Label), &answer.Answer{}).Value
				if err := k.answers[i].CheckTolerance(); err != nil {
					return nil, fmt.Errorf("%s, the ID %s: %w", filepath.Join(dir, tolerancesFile), k.id, err)
				}
			}
		}
	}
	values.dir = dir
	return values, nil
}

// decimalComma matches a number as a spreadsheet saves it in much of the world. A list has brackets.
var decimalComma = regexp.MustCompile(`^-?\d+,\d+([eE][-+]?\d+)? ?%?$`)

func readKeyTable(path string) (*keyring, error) {
	data, err := readFile(path)
	if err != nil {
		return nil, err
	}
	rows, err := sheet.ReadTable(bytes.NewReader(data))
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	if len(rows) == 0 || cellAt(rows[0], 0) != "id" || cellAt(rows[0], 1) != "name" {
		return nil, errors.New(path + ": its first two columns must be id and name")
	}
	ring := &keyring{byID: map[string][]int{}}
	for column := 2; column < len(rows[0]); column++ {
		ring.labels = append(ring.labels, labelOf(cellAt(rows[0], column)))
	}
	for _, row := range rows[1:] {
		k := assigned{student: student{id: cellAt(row, 0), name: cellAt(row, 1)}}
		if k.id == "" {
			continue
		}
		for i, label := range ring.labels {
			value := cellAt(row, i+2)
			if decimalComma.MatchString(value) {
				value = strings.Replace(value, ",", ".", 1)
			}
			if value != "" {
				k.answers = append(k.answers, answer.Answer{Label: label, Value: value})
			}
		}
		ring.byID[looseID(k.id)] = append(ring.byID[looseID(k.id)], len(ring.keys))
		ring.keys = append(ring.keys, k)
	}
	return ring, nil
}

// find returns the key of an ID, or else of the only ID that is spelt nearly so, or nil.
func (ring *keyring) find(id string) *assigned {
	near := ring.byID[looseID(id)]
	for _, i := range near {
		if ring.keys[i].id == id || len(near) == 1 && id != "" {
			return &ring.keys[i]
		}
	}
	return nil
}

// looseID drops what a student or a spreadsheet changes in an ID: case, spaces and leading zeros.
func looseID(id string) string {
	return strings.TrimLeft(strings.Join(strings.FieldsFunc(strings.ToLower(cleanID(id)), unicode.IsSpace), ""), "0")
}
