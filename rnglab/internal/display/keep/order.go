package keep

import (
	"bufio"
	"errors"
	"fmt"
	"io/fs"
	"os"
)

// OrderVariable names the environment variable that holds the path of the [Order].
// The program writes its report and its values beside that file.
const OrderVariable = "RNGLAB_KEEP"

// An Order tells a program what to load.
type Order struct {
	Files    []File
	Required []string // the variables without which the cell must not start
	MayRetry bool     // the engine can link more, and run the program again
}

// A File holds variables that share memory. It may hold others besides, which are gone.
type File struct {
	Path  string
	Names []string
}

// A Report tells the engine what became of the variables.
type Report struct {
	Saved        bool // the program got as far as Save
	Values       []Value
	Lost         []Loss
	Made         []string // the variables whose statements were reached
	Changed      []string // the watched variables that changed before Save
	ChangedLater []string // and those that changed before Finish
	Wanted       string   // the variable for want of which the program ended
	Retry        bool     // it ended before the cell began, and more linking may help
}

// A Value is a variable that has been written to a file.
type Value struct {
	Name, Path string
	Needs      []Need // besides what comes with its own type
}

// A Need is something that a program must contain to load a value.
type Need struct {
	Kind NeedKind
	Name string // with whole import paths, such as "*math/rand.rngSource"
}

// A NeedKind says what a [Need] names.
type NeedKind uint8

// The kinds of need.
const (
	NeedType     NeedKind = iota
	NeedFunction          // by its name in a traceback
	NeedClosure           // a function literal of a cell, by its ID
	NeedAnchor
)

// A Loss is a variable that could not be kept.
type Loss struct {
	Name   string
	Cause  Cause
	Detail string
}

// A Cause is the reason for a [Loss].
type Cause uint8

// The causes, and what the detail of each is.
const (
	Holds       Cause = iota + 1 // what it holds, such as "a channel"
	Goroutine                    // none
	TooLarge                     // the limit
	ChangedType                  // the type
	ChangedCode                  // the need's name
	NotLinked                    // the need's name
	Storage                      // the system's error
)

// Write writes the order to a file.
func (o Order) Write(path string) error {
	return writeFile(path, func(e *encoder) {
		writeList(e, o.Files, func(f File) {
			e.text(f.Path)
			writeList(e, f.Names, e.text)
		})
		writeList(e, o.Required, e.text)
		e.flag(o.MayRetry)
	})
}

func readOrder(path string) (o Order, err error) {
	err = readFile(path, func(d *decoder) {
		o.Files = readList(d, func() File { return File{d.text(), readList(d, d.text)} })
		o.Required, o.MayRetry = readList(d, d.text), d.flag()
	})
	return o, err
}

const reportSuffix = ".report"

func (r Report) write(orderPath string) error {
	return writeFile(orderPath+reportSuffix, func(e *encoder) {
		e.flag(r.Saved)
		writeList(e, r.Values, func(v Value) {
			e.text(v.Name)
			e.text(v.Path)
			writeList(e, v.Needs, e.need)
		})
		writeList(e, r.Lost, func(l Loss) {
			e.text(l.Name)
			e.number(int(l.Cause))
			e.text(l.Detail)
		})
		for _, names := range [][]string{r.Made, r.Changed, r.ChangedLater} {
			writeList(e, names, e.text)
		}
		e.text(r.Wanted)
		e.flag(r.Retry)
	})
}

// ReadReport reads the answer to the order in a file. It is empty if the program gave none.
func ReadReport(orderPath string) (r Report, err error) {
	err = readFile(orderPath+reportSuffix, func(d *decoder) {
		r.Saved = d.flag()
		r.Values = readList(d, func() Value { return Value{d.text(), d.text(), readList(d, d.need)} })
		r.Lost = readList(d, func() Loss { return Loss{d.text(), Cause(d.number()), d.text()} })
		r.Made, r.Changed, r.ChangedLater = readList(d, d.text), readList(d, d.text), readList(d, d.text)
		r.Wanted, r.Retry = d.text(), d.flag()
	})
	if errors.Is(err, fs.ErrNotExist) {
		return Report{}, nil
	}
	return r, err
}

func writeFile(path string, write func(*encoder)) error {
	file, err := os.Create(path)
	if err != nil {
		return err
	}
	buffer := bufio.NewWriterSize(file, 1<<16) // it remembers an error until Flush
	write(&encoder{buffer})
	return errors.Join(buffer.Flush(), file.Close())
}

func readFile(path string, read func(*decoder)) (err error) {
	file, err := os.Open(path)
	if err != nil {
		return err
	}
	defer file.Close() //nolint:errcheck // it was only read
	defer func() {
		if problem := recover(); problem != nil {
			err = fmt.Errorf("reading a file of kept values: %v", problem)
		}
	}()
	read(&decoder{bufio.NewReaderSize(file, 1<<16)})
	return nil
}
