//go:build !windows

package cell

// fromLocal leaves text as it is: here the system's encoding is UTF-8.
func fromLocal(text []byte) []byte { return text }
