package ipynb

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"strings"
	"unicode/utf8"

	"simlab/rnglab/internal/base/atomicfile"
)

// Write saves the notebook atomically, as [atomicfile.Write] does.
func (nb *Notebook) Write(path string) error {
	data, err := nb.Marshal()
	if err != nil {
		return fmt.Errorf("cannot write %s: %w", path, err)
	}
	return atomicfile.Write(path, data)
}

// Marshal returns the notebook's file, in nbformat 4.5 or the later minor
// version that it was read in.
func (nb *Notebook) Marshal() ([]byte, error) {
	cells := make([]Object, len(nb.Cells))
	for i, id := range ids(nb.Cells) {
		cells[i] = nb.Cells[i].object(id)
	}
	var buf bytes.Buffer
	enc := json.NewEncoder(&buf)
	enc.SetEscapeHTML(false)
	enc.SetIndent("", " ")
	err := enc.Encode(with(nb.extra, Object{
		"cells":          cells,
		"metadata":       with(nb.Metadata, Object{}),
		"nbformat":       4,
		"nbformat_minor": max(nb.minor, minorWithIDs),
	}))
	if err != nil {
		return nil, err
	}
	return []byte(unescape.Replace(buf.String())), nil
}

// unescape undoes the escapes that Go's JSON has and Python's has not. The
// first pair steps over an escaped backslash.
var unescape = strings.NewReplacer(`\\`, `\\`, `\u2028`, "\u2028", `\u2029`, "\u2029", `\ufffd`, "\ufffd")

func (c *Cell) object(id string) Object {
	object := with(c.extra, Object{"cell_type": c.Type, "id": id, "metadata": with(c.Metadata, Object{}), "source": lines(c.Source)})
	if c.Attachments != nil {
		attachments := Object{}
		for name, bundle := range c.Attachments {
			attachments[name] = bundle.object()
		}
		object["attachments"] = attachments
	}
	if c.Type == Code {
		outputs := make([]Object, len(c.Outputs))
		for i := range c.Outputs {
			outputs[i] = c.Outputs[i].object()
		}
		object["execution_count"], object["outputs"] = count(c.Count), outputs
	}
	return object
}

func (o *Output) object() Object {
	object := with(o.extra, Object{"output_type": o.Type})
	switch o.Type {
	case Stream:
		object["name"], object["text"] = o.Name, lines(o.Text)
	case Result:
		object["execution_count"] = count(o.Count)
		fallthrough
	case Display:
		object["data"], object["metadata"] = o.Data.object(), with(o.Metadata, Object{})
	case Error:
		object["ename"], object["evalue"] = o.ErrorName, o.ErrorValue
		object["traceback"] = append([]string{}, o.Traceback...)
	}
	return object
}

func (b Bundle) object() Object {
	object := with(b, Object{})
	for mime, value := range b {
		text, ok := value.(string)
		if ok && (strings.HasPrefix(mime, "text/") || mime == "image/svg+xml" || mime == "application/javascript") {
			object[mime] = lines(text)
		}
	}
	return object
}

// with adds the keys of extra to object.
func with(extra, object Object) Object {
	maps.Copy(object, extra)
	return object
}

func count(n int) any {
	if n == 0 {
		return nil
	}
	return n
}

// lines splits text after every line break that Python's str.splitlines knows.
func lines(text string) []string {
	list := []string{}
	for text != "" {
		end := len(text)
		if i := strings.IndexAny(text, "\n\r\v\f\x1c\x1d\x1e\u0085\u2028\u2029"); i >= 0 {
			_, size := utf8.DecodeRuneInString(text[i:])
			if strings.HasPrefix(text[i:], "\r\n") {
				size++
			}
			end = i + size
		}
		list, text = append(list, text[:end]), text[end:]
	}
	return list
}
