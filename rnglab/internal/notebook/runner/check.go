package runner

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"

	"simlab/rnglab/internal/notebook/export"
	"simlab/rnglab/internal/notebook/inbox"
	"simlab/rnglab/internal/notebook/ipynb"
	"simlab/rnglab/internal/notebook/library"
)

const platform = runtime.GOOS + "/" + runtime.GOARCH

var version = sync.OnceValue(library.ID)

// Stamped returns the stamp with this library and this machine's platform.
func Stamped(stamp ipynb.Stamp) ipynb.Stamp {
	stamp.Library, stamp.Platform = version(), platform
	return stamp
}

// OtherVersion reports whether the notebook's outputs may come from another
// version of the library, whose wording would explain a difference.
func OtherVersion(nb *ipynb.Notebook) bool { return nb.Stamp().Library != version() }

// Excuse says what else than an edit may explain the differences of a hand-in, or returns "".
func Excuse(nb *ipynb.Notebook) string {
	const ask = " Each version words its solutions in its own way, so look whether a number has changed."
	switch stamp := nb.Stamp(); {
	case stamp.Library == "":
		return "It does not record the version of rnglab that made it." + ask
	case OtherVersion(nb):
		return fmt.Sprintf("It was made with rnglab %s, and this is rnglab %s.", clip(stamp.Library, 0, 40), version()) + ask
	case stamp.Platform != platform && stamp.Platform != "":
		return fmt.Sprintf("It was made on %s, and this is %s. The last digits of a number can differ between machines.", clip(stamp.Platform, 0, 40), platform)
	}
	return ""
}

// isHandIn tells what submit wrote. Its first release left no stamp, only a page with a title block.
func isHandIn(nb *ipynb.Notebook, path string) bool {
	page, _ := os.ReadFile(filepath.Join(filepath.Dir(path), Name(path)+".html"))
	return nb.Stamp().Library != "" || export.HasCover(page)
}

// check returns a run's failures, or else its [Differences] from the saved outputs, or nil.
func check(saved *ipynb.Notebook, result *Result) error {
	if result.Failures != nil {
		return result.Err()
	}
	if differences := Compare(saved, result.Notebook); differences != nil {
		return differences
	}
	return nil
}

func (j *job) isStale() bool { return errors.As(j.err, new(Differences)) }

func (b *Batch) reportStale(j *job) {
	status, text := "differs", j.err.Error()
	if OtherVersion(j.saved) {
		status = "other-version"
	}
	if excuse := Excuse(j.saved); excuse != "" {
		text += "\n" + excuse
	}
	b.Progress.Errorf("STALE  %s (%s)\n%s", j.label, status, indent(text))
}

// staleError gives no advice that would overwrite what a student handed in.
func staleError(stale []*job, all string) error {
	if slices.ContainsFunc(stale, func(j *job) bool { return j.handIn }) {
		return fmt.Errorf("the saved outputs of %d of %s are not those of a fresh run; \"rnglab collect --run\" shows the two side by side", len(stale), all)
	}
	return fmt.Errorf("the saved outputs of %d of %s are stale; in a notebook of your own, \"rnglab run --in-place\" renews them", len(stale), all)
}

// unzip replaces each zip among paths by temporary copies of its notebooks, each with its data.
func (b *Batch) unzip(ctx context.Context, paths []string) (notebooks []string, cleanUp func(), err error) {
	isZip := func(path string) bool { return strings.EqualFold(filepath.Ext(path), ".zip") }
	first := slices.IndexFunc(paths, isZip)
	if first < 0 {
		return paths, func() {}, nil
	} else if !b.Check {
		return nil, nil, fmt.Errorf("%s is a zip; \"rnglab run --check\" checks the hand-in in it, and \"rnglab collect\" makes its page", paths[first])
	}
	dir, err := os.MkdirTemp("", "rnglab-marker-")
	if err != nil {
		return nil, nil, err
	}
	cleanUp = func() { _ = os.RemoveAll(dir) } // a temporary folder that stays behind does not undo the check
	b.zips = map[string]string{}
	for _, path := range paths {
		copies := []string{path}
		if isZip(path) {
			if copies, err = b.unzipOne(ctx, path, dir); err != nil {
				cleanUp()
				return nil, nil, err
			}
		}
		notebooks = append(notebooks, copies...)
	}
	return notebooks, cleanUp, nil
}

func (b *Batch) unzipOne(ctx context.Context, zip, dir string) (copies []string, err error) {
	in, err := inbox.Find(ctx, []string{zip}, "")
	if err != nil {
		return nil, err
	}
	defer in.Close() //nolint:errcheck // as in unzip
	for _, item := range in.Items {
		path, err := unpack(item, filepath.Join(dir, fmt.Sprint(len(b.zips))))
		if err != nil {
			return nil, fmt.Errorf("%s: %w", item.Name, err)
		}
		copies, b.zips[path] = append(copies, path), item.Name
	}
	return copies, nil
}

// unpack copies an item's notebook and data into dir, and returns the notebook's path.
func unpack(item *inbox.Item, dir string) (string, error) {
	folder, err := item.Open()
	if err != nil {
		return "", err
	}
	defer folder.Close() //nolint:errcheck // only read
	nb, err := folder.Read()
	if err == nil {
		err = CheckLanguage(nb)
	}
	if err != nil {
		return "", err
	}
	if _, err := folder.CopyData(dir, nb); err != nil {
		return "", err
	}
	path := filepath.Join(dir, filepath.FromSlash(folder.Notebook))
	return path, nb.Write(path)
}
