package setup

import (
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
)

// share lets everyone read a tree and only its owner change it, whatever the umask was.
func share(dir string) error {
	return filepath.WalkDir(dir, func(path string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		info, err := entry.Info()
		if err != nil {
			return err
		}
		if info.IsDir() || info.Mode()&0o100 != 0 {
			return os.Chmod(path, 0o755)
		}
		return os.Chmod(path, 0o644)
	})
}

// adviseSharing says what else other users need, among it a way to each of the paths.
func adviseSharing(at site, paths []string, out io.Writer) {
	prefix := filepath.Dir(filepath.Dir(at.dir))
	if prefix != "/usr" && prefix != "/usr/local" {
		fmt.Fprintf(out, "A Jupyter that is not installed under %s finds it with JUPYTER_PATH=%s\n", prefix, at.dir)
	}
	for _, path := range paths {
		if closed := closedFolder(path); closed != "" {
			fmt.Fprintf(out, "Warning: other users cannot reach %s, because %s is closed to them.\n", path, closed)
		}
	}
}

// closedFolder returns a step on the way to path that only its owner may take, or "".
func closedFolder(path string) string {
	path, err := filepath.EvalSymlinks(path)
	if err != nil || runtime.GOOS == "windows" {
		return ""
	}
	for ; path != filepath.Dir(path); path = filepath.Dir(path) {
		if info, err := os.Stat(path); err == nil && info.Mode()&0o011 == 0 {
			return path
		}
	}
	return ""
}
