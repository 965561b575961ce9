package export

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
)

// browserVariable can name the browser that prints.
const browserVariable = "RNGLAB_BROWSER"

// findBrowsers lists the copies of Chrome, Edge and Chromium on this machine.
func findBrowsers() ([]string, error) {
	if chosen := os.Getenv(browserVariable); chosen != "" {
		path, err := exec.LookPath(chosen)
		if err != nil {
			return nil, fmt.Errorf("%s is %q, and there is no such program", browserVariable, chosen)
		}
		return []string{path}, nil
	}
	var found []string
	for _, candidate := range browserCandidates() {
		if path, err := exec.LookPath(candidate); err == nil && filepath.IsAbs(path) && !slices.Contains(found, path) {
			found = append(found, path)
		}
	}
	if found == nil {
		return nil, errors.New("no Chrome, Edge or Chromium was found (" + browserVariable + " can give the path of one)")
	}
	return found, nil
}

// browserCandidates lists names to find on PATH, then the places where the
// installers of each system put a browser.
func browserCandidates() []string {
	candidates := []string{
		"google-chrome", "google-chrome-stable", "chrome", "chromium", "chromium-browser",
		"microsoft-edge", "microsoft-edge-stable", "msedge",
	}
	switch runtime.GOOS {
	case "linux":
		candidates = append(candidates, "/snap/bin/chromium")
		data := cmp.Or(os.Getenv("XDG_DATA_HOME"), filepath.Join(os.Getenv("HOME"), ".local", "share"))
		for _, app := range []string{"com.google.Chrome", "org.chromium.Chromium", "com.microsoft.Edge", "io.github.ungoogled_software.ungoogled_chromium"} {
			for _, root := range []string{data, "/var/lib"} {
				candidates = append(candidates, filepath.Join(root, flatpakPrograms, app))
			}
		}
	case "darwin":
		for _, app := range []string{"Google Chrome", "Microsoft Edge", "Chromium"} {
			for _, root := range []string{"/", os.Getenv("HOME")} {
				candidates = append(candidates, filepath.Join(root, "Applications", app+".app", "Contents", "MacOS", app))
			}
		}
	case "windows":
		for _, program := range []string{`Google\Chrome\Application\chrome.exe`, `Microsoft\Edge\Application\msedge.exe`, `Chromium\Application\chrome.exe`} {
			for _, root := range []string{"ProgramFiles", "ProgramFiles(x86)", "LocalAppData"} {
				candidates = append(candidates, filepath.Join(os.Getenv(root), program))
			}
		}
	}
	return candidates
}

// flatpakPrograms ends the folders in which Flatpak puts a launcher for each application.
const flatpakPrograms = "/flatpak/exports/bin"

// confinedTo returns the folder that a browser from Snap or Flatpak can always
// read and write, or "" for a browser that reaches every folder.
func confinedTo(browser string) string {
	switch dir, name, home := filepath.Dir(browser), filepath.Base(browser), os.Getenv("HOME"); {
	case home == "":
	case strings.HasSuffix(dir, "/snap/bin"):
		return filepath.Join(home, "snap", name, "common")
	case strings.HasSuffix(dir, flatpakPrograms):
		return filepath.Join(home, ".var", "app", name, "cache")
	}
	return ""
}

// browserEnv keeps the temporary folder's path short. The browser makes a socket
// about 50 bytes below it, and the path of a socket may have only about 100.
func browserEnv() []string {
	if runtime.GOOS != "windows" && len(os.TempDir()) > 50 {
		return append(os.Environ(), "TMPDIR=/tmp")
	}
	return os.Environ()
}

// browserFlags start a browser that shows no window, leaves the user's own
// profile alone and makes no connection.
func browserFlags(profile string, root bool) []string {
	flags := []string{
		"--headless", "--user-data-dir=" + profile, "--disable-gpu", "--no-first-run", "--no-default-browser-check",
		"--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic",
		"--disable-extensions", "--disable-default-apps", "--disable-breakpad", "--no-pings", "--no-proxy-server",
		"--host-resolver-rules=MAP * ~NOTFOUND",
		"--password-store=basic", "--use-mock-keychain", // or the system may ask to unlock a key ring
		"--disable-dev-shm-usage", // containers have little of it
	}
	if root {
		flags = append(flags, "--no-sandbox") // Chromium refuses to start as root with one
	}
	return flags
}
