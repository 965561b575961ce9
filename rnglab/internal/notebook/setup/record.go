package setup

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
)

// A record marks a site's "rnglab" folder as this program's, and lists the
// folders that did not exist before it ran.
type record struct {
	Created []string `json:"created"` // relative to the site
}

func readRecord(at site) (record, error) {
	var r record
	text, err := os.ReadFile(at.recordFile())
	if err != nil {
		return r, err
	}
	if err := json.Unmarshal(text, &r); err != nil {
		return r, fmt.Errorf("%s is damaged: %w", at.recordFile(), err)
	}
	return r, nil
}

// claim makes the site's folders and its record. It refuses to replace what someone else put there.
func claim(at site) error {
	if exists(at.specFile()) && !writtenHere(at.specFile()) {
		return fmt.Errorf("%s is another kernel named %s: move or remove it first", at.specFile(), kernelName)
	}
	r, err := readRecord(at)
	if errors.Is(err, os.ErrNotExist) {
		if slices.ContainsFunc(at.folders(), exists) {
			return fmt.Errorf("%s holds files that set-up did not write: move them first", at.home())
		}
	} else if err != nil {
		return err
	}
	for _, dir := range []string{at.home(), filepath.Dir(at.specFile())} {
		if err := r.makeDir(at, dir); err != nil {
			r.removeEmpty(at)
			return err
		}
	}
	return writeJSON(at.recordFile(), r)
}

func (r *record) makeDir(at site, dir string) error {
	if exists(dir) || dir == filepath.Dir(dir) {
		return nil
	}
	if err := r.makeDir(at, filepath.Dir(dir)); err != nil {
		return err
	}
	if err := os.Mkdir(dir, 0o755); err != nil {
		return err
	}
	name, err := filepath.Rel(at.dir, dir)
	r.Created = append(r.Created, name)
	if at.shared {
		return errors.Join(err, os.Chmod(dir, 0o755))
	}
	return err
}

// removeEmpty removes the created folders that nothing else has come to use.
func (r *record) removeEmpty(at site) {
	for _, name := range slices.Backward(r.Created) {
		_ = os.Remove(filepath.Join(at.dir, name)) // fails, as it should, for one in use
	}
}

func uninstall(at site, out io.Writer) error {
	r, err := readRecord(at)
	recorded, registered := !errors.Is(err, os.ErrNotExist), writtenHere(at.specFile())
	if !recorded && !registered {
		fmt.Fprintf(out, "Nothing to remove: set-up has installed nothing in %s\n", at.dir)
		return nil
	}
	var written []string
	if registered {
		written = append(written, at.specFile())
	}
	if recorded {
		written = slices.Concat(written, at.folders(), []string{at.recordFile()})
	}
	for _, path := range slices.DeleteFunc(written, func(path string) bool { return !exists(path) }) {
		if err := os.RemoveAll(path); err != nil {
			return err
		}
		fmt.Fprintln(out, "Removed", path)
	}
	r.removeEmpty(at)
	return nil
}
