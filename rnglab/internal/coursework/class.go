package coursework

import (
	"cmp"
	_ "embed" // the templates
	"fmt"
	"html/template"
	"net/url"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"simlab/rnglab/internal/display/answer"
	"simlab/rnglab/internal/notebook/export"
	"simlab/rnglab/internal/notebook/runner"
)

// A status says how far a hand-in's outputs can be trusted.
type status string

const (
	reproduced   status = "reproduced"
	notRun       status = "not-run"
	otherVersion status = "other-version"
	differs      status = "differs"
	fails        status = "fails"
	unreadable   status = "unreadable"
)

var statuses = []status{reproduced, notRun, otherVersion, differs, fails, unreadable}

// Meaning explains the status to a marker.
func (s status) Meaning() string {
	return map[status]string{
		reproduced:   "A fresh run gives the outputs that were handed in.",
		notRun:       "The code was not run, so the outputs and answers are as they were handed in, and unchecked.",
		otherVersion: "A fresh run gives other outputs, and the hand-in may come from another version of rnglab. Only the wording may have changed, or a number: compare them.",
		differs:      "A fresh run with the same version of rnglab gives other outputs. An unseeded generator or a clock causes that, and so does an edit.",
		fails:        "A cell fails in a fresh run, or takes too long.",
		unreadable:   "The file holds no Go notebook that can be read within the limits.",
	}[s]
}

//go:embed class.html
var classTemplates string

var templates = template.Must(template.New("").Funcs(template.FuncMap{"brief": brief}).Parse(classTemplates))

// brief shortens an answer for a table in a page.
func brief(value string) string {
	if x, err := strconv.ParseFloat(value, 64); err == nil && strings.Contains(value, ".") {
		return strconv.FormatFloat(x, 'g', 10, 64)
	}
	return clip(value, 80)
}

func render(name string, data any) (template.HTML, error) {
	var b strings.Builder
	err := templates.ExecuteTemplate(&b, name, data)
	return template.HTML(b.String()), err
}

// A comparison is a student's answer beside the key's. Either may be empty.
type comparison struct {
	Label, Value, Key, Tolerance string
	Agrees                       string // "yes", "no", "missing", or "" with no key
}

// Compare sets the row's answers of these labels beside those of its key.
func (r *row) Compare(labels []string) []comparison {
	list := make([]comparison, len(labels))
	for i, label := range labels {
		given := r.answers.find(label)
		c := comparison{Label: label, Value: cmp.Or(given, &answer.Answer{}).Value}
		if want := cmp.Or(r.key, &assigned{}).answers.find(label); want != nil {
			switch c.Key, c.Tolerance = want.Value, want.Tolerance; {
			case given == nil:
				c.Agrees = "missing"
			case want.Accepts(given.Value):
				c.Agrees = "yes"
			default:
				c.Agrees = "no"
			}
		}
		list[i] = c
	}
	return list
}

// Agreement counts the answers of the key that the row agrees with, or is "" with no key.
func (r *row) Agreement() string {
	if r.key == nil || r.key.answers == nil {
		return ""
	}
	agreed := slices.DeleteFunc(r.Compare(r.key.answers.addLabelsTo(nil)), func(c comparison) bool { return c.Agrees != "yes" })
	return fmt.Sprintf("%d of %d", len(agreed), len(r.key.answers))
}

// preface is the box above a hand-in's page.
func (c *Collection) preface(r *row) (template.HTML, error) {
	data := struct {
		*row
		Answers []comparison
		KeyPage string
	}{row: r, Answers: r.Compare(r.answers.addLabelsTo(cmp.Or(r.key, &assigned{}).answers.addLabelsTo(nil)))}
	if r.key != nil {
		out, _ := filepath.Abs(c.Out) // an error in either leaves no way between them
		key, _ := filepath.Abs(filepath.Join(c.keys.dir, r.key.id+".html"))
		if way, err := filepath.Rel(out, key); err == nil && exists(key) {
			data.KeyPage = (&url.URL{Path: filepath.ToSlash(way)}).String()
		}
	}
	return render("preface", data)
}

// emptyPage is the page of a hand-in that cannot be read.
func emptyPage(r *row) ([]byte, error) {
	body, err := render("empty", r)
	if err != nil {
		return nil, err
	}
	return export.Frame(r.File, body)
}

// A class is all that the index and the table show.
type class struct {
	Rows       []*row
	Labels     []string
	Keyed      bool
	Absent     []export.Author
	PassedOver []string
}

func (c *Collection) newClass(rows []*row, passedOver []string) *class {
	class := &class{Rows: rows, Labels: slices.Clone(c.keys.labels), Keyed: c.Keys != "", PassedOver: passedOver}
	id := func(r *row) string { return cmp.Or(r.key, &assigned{student: student{id: r.ID}}).id }
	handIns, users := map[string]int{}, map[string]int{}
	var others []string
	for _, r := range rows {
		handIns[id(r)]++
		for _, a := range r.answers {
			if users[a.Label]++; users[a.Label] == 1 && !slices.Contains(c.keys.labels, a.Label) {
				others = append(others, a.Label)
			}
		}
	}
	slices.SortStableFunc(others, func(a, b string) int { return users[b] - users[a] })
	class.Labels = append(class.Labels, others[:min(len(others), maxAnswers)]...)
	for _, r := range rows {
		if n := handIns[id(r)]; n > 1 && r.ID != "" {
			r.Notes = slices.Insert(r.Notes, 0, note{Text: fmt.Sprintf("%d hand-ins have this ID.", n)})
		}
	}
	for _, k := range c.keys.keys {
		if handIns[k.id] == 0 {
			class.Absent = append(class.Absent, export.Author{Name: k.name, ID: k.id})
		}
	}
	return class
}

// Statuses lists the statuses that occur.
func (c *class) Statuses() []status {
	return slices.DeleteFunc(slices.Clone(statuses), func(s status) bool { return c.count(s) == 0 })
}

func (c *class) count(s status) int {
	return len(slices.DeleteFunc(slices.Clone(c.Rows), func(r *row) bool { return r.Status != s }))
}

// Summary counts the hand-ins by their statuses.
func (c *class) Summary() string {
	var parts []string
	for _, s := range c.Statuses() {
		parts = append(parts, fmt.Sprint(c.count(s), " ", s))
	}
	return fmt.Sprintf("%s: %s.", runner.Count(len(c.Rows), "hand-in"), strings.Join(parts, ", "))
}

func (c *class) index() ([]byte, error) {
	body, err := render("index", c)
	if err != nil {
		return nil, err
	}
	return export.Frame("Hand-ins", body)
}

// csv gives each label that has a key two more columns: the key's value, and whether they agree.
func (c *class) csv(keyed []string) []byte {
	header := slices.Clone(ownColumns)
	for i, name := range columnNames(c.Labels) {
		if header = append(header, name); i < len(keyed) {
			header = append(header, name+" (key)", name+" (agrees)")
		}
	}
	table := [][]string{header}
	for _, r := range c.Rows {
		line := []string{r.ID, r.Name, r.File, string(r.Status)}
		for i, a := range r.Compare(c.Labels) {
			if line = append(line, a.Value); i < len(keyed) {
				line = append(line, a.Key, a.Agrees)
			}
		}
		table = append(table, line)
	}
	return csvOf(table)
}
