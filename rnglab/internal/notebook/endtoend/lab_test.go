package endtoend

import (
	"bufio"
	"io"
	"os"
	"regexp"
	"runtime"
	"strings"
	"testing"
	"time"

	"simlab/rnglab/internal/base/testenv"
	"simlab/rnglab/internal/notebook/ipynb"
)

// labCell is the first exercise of the Kolmogorov-Smirnov test, for which the textbook has D = 0.26.
const labCell = `%%
rnglab.Show(rnglab.KS([]float64{0.44, 0.81, 0.14, 0.05, 0.93}, 0.05))`

const slidersCell = `%%
n, scale, classes, name := 100, 0.5, 10, "minstd"
rnglab.Interact(func() {
	if scale == 0 {
		panic("no scale")
	}
	rnglab.Show(chart.Histogram(name, "R", prng.Sample(rnglab.Must(prng.Parse(name)), n), classes))
	fmt.Println("drawn for", n, scale, classes, name)
}, rnglab.Slider("N", &n, 100, 5000, 100), rnglab.Slider("scale", &scale, 0, 1, 0.1),
	rnglab.Choice("classes", &classes, 5, 10, 50), rnglab.Choice("generator", &name, "minstd", "randu"))
fmt.Println("after")`

// quietLab keeps JupyterLab on this machine: no browser of its own, no news, no catalogue of extensions.
var quietLab = []string{
	"--no-browser", "--ip=127.0.0.1", "--port=0", "--LabApp.news_url=None", "--LabApp.extension_manager=readonly",
	"--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate", "--LabApp.expose_app_in_browser=True",
}

var labAddress = regexp.MustCompile(`http://127\.0\.0\.1:[1-9]\d*/lab\?token=\w+`)

// testLab opens JupyterLab with "kernel-setup -lab", and has a browser work in it.
func (m machine) testLab(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("JupyterLab is stopped with a signal")
	}
	interpreter := python(t, "jupyterlab", "jupyterlab_widgets", "playwright")
	browser := testenv.Need(t, "chromium", "chromium-browser", "google-chrome")
	lab := m.setupCommand(t, append([]string{"-engine", "builtin", "-lab", "--"}, quietLab...)...)

	m.writeNotebook(t, "trial.ipynb", labCell, "6 * 7", "")
	m.writeNotebook(t, "sliders.ipynb", slidersCell, "for { fmt.Println(0) }")

	log, err := lab.StderrPipe()
	check(t, err)
	lab.Cancel, lab.WaitDelay = func() error { return lab.Process.Signal(os.Interrupt) }, time.Minute
	check(t, lab.Start())
	t.Cleanup(func() {
		if _ = lab.Wait(); !lab.ProcessState.Success() { // the error is that of the test's context, which has ended
			t.Errorf("after Ctrl-C, kernel-setup ended with %v", lab.ProcessState)
		}
	})
	address := awaitAddress(t, log)
	for _, name := range []string{"lab.py", "sliders.py"} {
		t.Run(name, func(t *testing.T) {
			run(t, m.command(t, interpreter, script(t, name), browser, address, os.Getenv("RNGLAB_TEST_PICTURES")))
		})
	}
}

func (m machine) writeNotebook(t *testing.T, name string, sources ...string) {
	t.Helper()
	notebook := ipynb.Notebook{Metadata: ipynb.Object{"kernelspec": ipynb.Object{"name": "rnglab", "display_name": "Go (rnglab)"}}}
	for _, source := range sources {
		notebook.Cells = append(notebook.Cells, ipynb.Cell{Type: ipynb.Code, Source: source})
	}
	text, err := notebook.Marshal()
	check(t, err)
	check(t, os.WriteFile(m.path("checkout", "notebooks", name), text, 0o644))
}

func awaitAddress(t *testing.T, log io.Reader) string {
	t.Helper()
	var said strings.Builder
	for lines := bufio.NewScanner(io.TeeReader(log, &said)); lines.Scan(); {
		if address := labAddress.FindString(lines.Text()); address != "" {
			go io.Copy(io.Discard, log) //nolint:errcheck // ends with JupyterLab
			return address
		}
	}
	t.Fatalf("JupyterLab did not start:\n%s", &said)
	return ""
}
