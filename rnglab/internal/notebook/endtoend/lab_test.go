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
	interpreter := python(t, "jupyterlab", "playwright")
	browser := testenv.Need(t, "chromium", "chromium-browser", "google-chrome")
	lab := m.setupCommand(t, append([]string{"-engine", "builtin", "-lab", "--"}, quietLab...)...)

	notebook := ipynb.Notebook{
		Metadata: ipynb.Object{"kernelspec": ipynb.Object{"name": "rnglab", "display_name": "Go (rnglab)"}},
		Cells:    []ipynb.Cell{{Type: ipynb.Code, Source: labCell}, {Type: ipynb.Code, Source: "6 * 7"}, {Type: ipynb.Code}},
	}
	text, err := notebook.Marshal()
	check(t, err)
	check(t, os.WriteFile(m.path("checkout", "notebooks", "trial.ipynb"), text, 0o644))

	log, err := lab.StderrPipe()
	check(t, err)
	lab.Cancel, lab.WaitDelay = func() error { return lab.Process.Signal(os.Interrupt) }, time.Minute
	check(t, lab.Start())
	t.Cleanup(func() {
		if _ = lab.Wait(); !lab.ProcessState.Success() { // the error is that of the test's context, which has ended
			t.Errorf("after Ctrl-C, kernel-setup ended with %v", lab.ProcessState)
		}
	})
	run(t, m.command(t, interpreter, script(t, "lab.py"), browser, awaitAddress(t, log), os.Getenv("RNGLAB_TEST_PICTURES")))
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
