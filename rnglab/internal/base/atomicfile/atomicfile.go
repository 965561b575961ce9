// Package atomicfile writes files so that a crash or a full disk leaves either
// the old content or the new, never a part of one.
package atomicfile

import (
	"bytes"
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

// Write makes data the content of path, creating its folder if need be. A file
// that exists keeps its permissions, and a symbolic link keeps pointing at it.
// A file that holds data already is not touched; a read-only one is an error.
func Write(path string, data []byte) error {
	if err := write(path, data); err != nil {
		return describe(path, err)
	}
	return nil
}

func write(path string, data []byte) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	old, err := os.Stat(path)
	switch {
	case err != nil:
		return replace(path, data, nil)
	case !old.Mode().IsRegular():
		return errors.New("it is not a regular file")
	case old.Size() == int64(len(data)) && Holds(path, data):
		return nil
	case old.Mode().Perm()&0o222 == 0:
		return errors.New("it is read-only")
	}
	return replace(path, data, old)
}

// Holds reports whether the file at path has exactly the content data.
func Holds(path string, data []byte) bool {
	have, err := os.ReadFile(path)
	return err == nil && bytes.Equal(have, data)
}

// replace writes a temporary file beside path and renames it into place.
func replace(path string, data []byte, old fs.FileInfo) error {
	temp := filepath.Join(filepath.Dir(path), ".rnglab-"+rand.Text()+".tmp")
	if err := create(temp, data, old); err != nil {
		return err
	}
	if err := os.Rename(temp, path); err != nil {
		_ = os.Remove(temp) // the failed rename is the error to report
		return err
	}
	return nil
}

// Create writes a new file, and its folder if need be. If path exists, it is
// left alone and the error matches [fs.ErrExist].
func Create(path string, data []byte) error {
	if err := create(path, data, nil); err != nil {
		return describe(path, err)
	}
	return nil
}

// create writes a new file, with the permissions of like unless that is nil.
func create(path string, data []byte, like fs.FileInfo) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	f, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	if like != nil {
		_ = f.Chmod(like.Mode().Perm()) // FAT and some network drives have no permissions
	}
	if _, err = f.Write(data); err == nil {
		err = f.Sync()
	}
	if err = errors.Join(err, f.Close()); err != nil {
		_ = os.Remove(path) // the failed write is the error to report
	}
	return err
}

// describe names the user's file, in place of the temporary one.
func describe(path string, err error) error {
	var pathErr *fs.PathError
	var linkErr *os.LinkError
	if errors.As(err, &pathErr) {
		err = pathErr.Err
	} else if errors.As(err, &linkErr) {
		err = linkErr.Err
	}
	return fmt.Errorf("cannot write %s: %w", path, err)
}
