package jupyter

import "context"

// A Kernel is a language. A [Server] calls one method at a time, and ends the
// context to interrupt it. Cursors are byte offsets; the server converts them
// from and to the protocol's code points.
type Kernel interface {
	Info() Info
	// Execute runs a cell. Its error is best an [*Error].
	Execute(ctx context.Context, cell *Execution) error
	Complete(ctx context.Context, code string, cursor int) Completion
	// Inspect returns documentation by MIME type, or nothing.
	Inspect(ctx context.Context, code string, cursor int) map[string]string
	// IsComplete tells a console whether to run code or to add a line, and with what indent.
	IsComplete(code string) (status Completeness, indent string)
}

// A Completeness is a verdict on the code that a console has so far.
type Completeness string

// A console runs invalid code too, so that the user sees the error.
const (
	Complete   Completeness = "complete"
	Incomplete Completeness = "incomplete"
	Invalid    Completeness = "invalid"
)

// Info describes a kernel to front ends.
type Info struct {
	Implementation, Version, Banner string
	Language                        map[string]string // the notebook's language_info
}

// An Error is the failure of a cell. Front ends show only the traceback.
type Error struct {
	Name      string   `json:"ename"`
	Message   string   `json:"evalue"`
	Traceback []string `json:"traceback"`
}

func (e *Error) Error() string { return e.Name + ": " + e.Message }

// A Completion offers matches to replace code[Start:End].
type Completion struct {
	Start, End int
	Matches    []Match
}

// A Match is one way to complete a name.
type Match struct {
	Text      string
	Kind      string // such as "function"; JupyterLab draws an icon for it
	Signature string // its type
}

// A Display is a rich output.
type Display struct {
	Data     map[string]string // by MIME type; binary forms in base64
	Metadata map[string]any
	ID       string  // names it, for updates
	Widget   *Widget // unless nil, what a front end with widgets shows instead
}
