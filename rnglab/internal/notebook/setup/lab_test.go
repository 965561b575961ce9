package setup

import (
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// pythonScript stands in for a Python that has packages only where pip has put them.
const pythonScript = `widgets() {
	mkdir -p "$1/share/jupyter/labextensions/@jupyter-widgets/jupyterlab-manager"
	echo '{"version": "5.0.15"}' >"$1/share/jupyter/` + widgetsExtension + `"
}
case "$2 $3" in
"venv --clear") mkdir -p "$4/bin" && cp "$0" "$4/bin/python" ;;
"pip install")
	[ -z "$PIP_SAYS" ] || { echo "$PIP_SAYS" >&2; exit 1; }
	[ "$PIP_USER$PIP_TARGET" = 0 ] || exit 1
	case "$*" in
	*--target*) until [ "$1" = --target ]; do shift; done; widgets "$2" ;;
	*jupyterlab_widgets*) widgets "${0%/bin/*}"; touch "$0.installed" ;;
	esac ;;
"jupyter --paths") echo "{\"data\": [\"${0%/bin/*}/share/jupyter\"]}" ;;
"jupyterlab --version") [ -f "$0.installed" ] ;;
jupyterlab*) echo "private lab in $PWD with $JUPYTER_PATH: $*" ;;
esac`

const ownLab = `echo "own lab with $JUPYTER_PATH"`

func open(t *testing.T, at site, dir string) (string, error) {
	t.Helper()
	t.Setenv("JUPYTER_PATH", "/other")
	var said strings.Builder
	err := openLab(t.Context(), at, dir, []string{"--port=9999"}, &said)
	return said.String(), err
}

func TestLabIsInstalledPrivatelyOnce(t *testing.T) {
	onlyOnPath(t, map[string]string{"python3": "exit 9", "python": pythonScript}) // the first is a system's stand-in
	t.Setenv("PIP_USER", "1")
	t.Setenv("PIP_TARGET", "/elsewhere")
	at, dir := site{dir: t.TempDir()}, filepath.Join(t.TempDir(), "course")
	check(t, claim(at))
	for round := range 2 {
		said, err := open(t, at, dir)
		check(t, err)
		wantParts(t, said, "/course with "+at.dir+":/other: -m jupyterlab", "--port=9999\n")
		for _, once := range []string{"Installing", "Copied the course", firstNotebook} {
			if strings.Count(said, once) != 1-round {
				t.Errorf("%q should be said once, in the first round; round %d said:\n%s", once, round+1, said)
			}
		}
	}
	check(t, uninstall(at, io.Discard))
	wantTree(t, at.dir)
}

func TestTheUsersOwnLabGetsSlidersAndIsNotChanged(t *testing.T) {
	bin := onlyOnPath(t, map[string]string{"python3": pythonScript, "jupyter-lab": ownLab})
	at := site{dir: t.TempDir()}
	check(t, claim(at))
	for round := range 2 {
		said, err := open(t, at, t.TempDir())
		check(t, err)
		wantParts(t, said, "own lab with "+at.dir+":"+at.widgetData()+":/other\n")
		if strings.Contains(said, "Installing") != (round == 0) {
			t.Errorf("round %d:\n%s", round+1, said)
		}
	}
	wantTree(t, bin, "jupyter-lab", "python3")
	check(t, uninstall(at, io.Discard))
	wantTree(t, at.dir)
}

func TestSlidersAreInstalledOnlyForALabThatLacksThem(t *testing.T) {
	data := t.TempDir()
	onlyOnPath(t, map[string]string{"python3": pythonScript, "jupyter-lab": ownLab, "jupyter": `echo '{"data": ["` + data + `"]}'`})
	for version, lacks := range map[string]bool{"5.0.0": false, "10.1.0": false, "3.1.11": true} { // 3 belongs to ipywidgets 7
		put(t, filepath.Join(data, widgetsExtension), `{"version": "`+version+`"}`)
		at := site{dir: t.TempDir()}
		if said, err := open(t, at, t.TempDir()); err != nil || exists(at.widgets()) != lacks {
			t.Errorf("with version %s: error %v after:\n%s", version, err, said)
		}
	}
}

func TestLabOpensEvenIfSlidersCannotBeInstalled(t *testing.T) {
	onlyOnPath(t, map[string]string{"python3": pythonScript, "jupyter-lab": ownLab})
	t.Setenv("PIP_SAYS", "WARNING: Retrying (Retry(total=0))")
	at := site{dir: t.TempDir()}
	said, err := open(t, at, t.TempDir())
	check(t, err)
	wantParts(t, said, "Warning: sliders will not move", "needs a network", "own lab with "+at.dir+":/other\n")
	wantTree(t, at.dir)
}

func TestLabWithoutPythonOrNetwork(t *testing.T) {
	at, dir := site{dir: t.TempDir()}, t.TempDir()
	onlyOnPath(t, nil)
	_, err := open(t, at, dir)
	wantError(t, err, "Python is missing")
	wantError(t, err, "go tool rnglab run")

	onlyOnPath(t, map[string]string{"python3": pythonScript})
	for complaint, network := range map[string]bool{"WARNING: Retrying (Retry(total=4))": true, "No space left on device": false} {
		t.Setenv("PIP_SAYS", complaint)
		_, err = open(t, at, dir)
		if wantError(t, err, complaint); err != nil && strings.Contains(err.Error(), "needs a network") != network {
			t.Errorf("the wrong cause is named: %v", err)
		}
		if exists(at.python()) {
			t.Error("half an environment is left")
		}
	}
}

func TestTheCourseGoesOnlyIntoAnEmptyFolder(t *testing.T) {
	dir := t.TempDir()
	put(t, filepath.Join(dir, "lab1.ipynb"), "mine")
	var said strings.Builder
	_, err := provideCourse(dir, &said)
	check(t, err)
	wantTree(t, dir, "lab1.ipynb")
	wantParts(t, said.String(), "rnglab init")

	check(t, os.Rename(filepath.Join(dir, "lab1.ipynb"), filepath.Join(dir, ".DS_Store")))
	if copied, err := provideCourse(dir, io.Discard); err != nil || !copied || !exists(filepath.Join(dir, firstNotebook)) || !exists(filepath.Join(dir, "data", "hundred.csv")) {
		t.Errorf("copied is %v, and the error %v", copied, err)
	}
}

func TestTheCourseIsFoundNearby(t *testing.T) {
	t.Chdir(t.TempDir())
	put(t, filepath.Join("notebooks", "python.ipynb"), "")
	for _, want := range []string{"rnglab-course", "notebooks", "."} {
		put(t, filepath.Join(want, firstNotebook), "")
		if got := findCourse(); got != want {
			t.Errorf("found %q, want %q", got, want)
		}
	}
}
