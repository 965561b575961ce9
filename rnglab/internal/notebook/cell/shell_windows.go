package cell

import (
	"unicode/utf16"

	"golang.org/x/sys/windows"
)

// fromLocal decodes the OEM code page, in which cmd.exe and many other programs write to a pipe.
func fromLocal(text []byte) []byte {
	const oemCodePage = 1
	wide := make([]uint16, len(text))
	n, err := windows.MultiByteToWideChar(oemCodePage, 0, &text[0], int32(len(text)), &wide[0], int32(len(wide)))
	if err != nil {
		return text
	}
	return []byte(string(utf16.Decode(wide[:n])))
}
