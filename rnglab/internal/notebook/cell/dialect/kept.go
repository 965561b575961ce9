package dialect

import (
	"cmp"
	"maps"
	"slices"

	"simlab/rnglab/internal/display/keep"
)

// A variable is a kept variable. It never changes once it is in a [Memory].
type variable struct {
	name     string
	at       Position // where it was made
	age      int      // of that cell
	since    int      // the age of the cell that first kept a variable of its name
	replaces bool     // a var declaration made it, so an earlier one of its name counts for nothing
	typeFacts

	file   string // the one that holds its value, and all that share memory with it
	needs  []need
	loss   keep.Loss // with no cause, unless it is lost
	lostIn *Source
}

// typeFacts are what go/types has said of a variable's type.
type typeFacts struct {
	typed    bool     // it has been asked
	typ      string   // with whole import paths, or "" if a program cannot name it
	shown    string   // as a cell writes it
	members  []string // its exported fields and methods
	callable bool
	open     bool // it can hold an interface or a function, so its value may have needs
	flat     bool // it holds no pointer to anything but the elements of slices and maps
	table    bool // it is a flat slice, array or map: data, and no generator
}

// A need is a [keep.Need] with what meets it.
type need struct {
	keep.Need
	closure  *closure
	declared string // the text of the function or sentinel of a cell that it names
	local    bool   // it names a type that is declared inside a function
	links    []link // all that the program mentioned in which it arose
}

// The causes of a loss that are known without running a program. They follow package keep's.
const (
	Unnamed  keep.Cause = 100 + iota // the detail is a type that only its own package or function can name
	Untyped                          // its type could not be worked out
	TooEarly                         // it was used before its line, or by the initialiser of a var
)

// A Lost is a variable that a cell needs and cannot have.
type Lost struct {
	keep.Loss
	Made   Position
	LostIn *Source // the cell at whose end it was lost, or nil
}

// variables lists the kept variables, oldest first.
func (m Memory) variables() []*variable {
	return slices.SortedFunc(maps.Values(m.kept), func(a, b *variable) int {
		return cmp.Or(a.age-b.age, a.at.Line-b.at.Line, a.at.Column-b.at.Column)
	})
}

// Files lists the files that hold kept values.
func (m Memory) Files() []string {
	var files []string
	for _, v := range m.kept {
		files = append(files, v.file)
	}
	return files
}

// After returns the memory that the program leaves when it has ended well and given a report.
func (k *Keeping) After(report keep.Report) Memory {
	m := k.memory
	m.kept = map[string]*variable{}
	maps.Copy(m.kept, k.memory.kept)
	if report.Saved {
		change := func(name string, to func(*variable)) {
			if old := m.kept[name]; old != nil {
				v := *old
				to(&v)
				m.kept[name] = &v
			}
		}
		lose := func(loss keep.Loss) {
			change(loss.Name, func(v *variable) { v.file, v.needs, v.loss, v.lostIn = "", nil, loss, k.cell.Source })
		}
		for _, loss := range k.unloadable {
			lose(loss) // its file has been replaced, so what it shared is shared no more
		}
		for name, v := range k.made {
			if v.typ == "" || slices.Contains(report.Made, name) {
				m.kept[name] = v
			}
		}
		for _, loss := range report.Lost {
			if v := m.kept[loss.Name]; v == nil || v.typ != "" {
				lose(loss)
			}
		}
		for _, value := range report.Values {
			change(value.Name, func(v *variable) {
				if v.typ != "" {
					v.file, v.needs, v.loss, v.lostIn = value.Path, k.meet(value.Needs), keep.Loss{}, nil
				}
			})
		}
	}
	m.dropped = k.droppedAfter(report, m)
	return m
}

// Guess returns the memory that the program will probably leave.
func (k *Keeping) Guess() Memory { return k.After(keep.Report{Saved: k.Saves, Made: k.cell.Keeps()}) }

// meet finds what meets each need: what met it before, or else what this program has.
func (k *Keeping) meet(needs []keep.Need) []need {
	var met []need
	for _, n := range needs {
		known, ok := k.reach.needs[n]
		if !ok {
			known = need{Need: n, links: k.found.links, declared: k.declaredText(n), local: n.Kind == keep.NeedType && !k.canName(n.Name)}
		}
		if n.Kind == keep.NeedClosure && !ok {
			known.closure = k.closureByID(n.Name)
		}
		met = append(met, known)
	}
	return met
}

// Wanted explains why the program ended for want of a variable.
func (k *Keeping) Wanted(report keep.Report) Lost {
	name := report.Wanted
	v := cmp.Or(k.kept[name], k.made[name])
	lost := Lost{Loss: keep.Loss{Name: name, Cause: TooEarly}, Made: cmp.Or(k.made[name], v).at}
	for _, loss := range slices.Concat(report.Lost, k.unloadable) {
		if loss.Name == name {
			if loss.Cause == keep.ChangedType && slices.ContainsFunc(v.needs, func(n need) bool { return n.local && n.Name == loss.Detail }) {
				loss.Cause, loss.Detail = keep.Holds, "a value of a type that is declared inside a function"
			}
			lost = Lost{Loss: loss, Made: v.at}
		}
	}
	if loss := k.lossOf(v); loss.Cause != 0 && k.made[name] == nil {
		lost = Lost{loss, v.at, v.lostIn}
	}
	return lost
}

// Required returns where the cell's statements first name a variable of an earlier cell.
func (k *Keeping) Required(name string) (Position, bool) {
	at, ok := k.reach.required[name]
	return at, ok
}

// Changes lists the variables that the program keeps, if it ends well.
func (k *Keeping) Changes() []string {
	if !k.Saves {
		return nil
	}
	names := k.cell.Keeps()
	for _, v := range k.reach.loaded {
		if k.reach.used[v.name] {
			names = append(names, v.name)
		}
	}
	return sortedSet(names)
}
