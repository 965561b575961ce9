package display

// Signal tells the engine something, in order among the program's outputs. It
// travels as an output with the name in place of a MIME type, and the payload in place of a picture.
func Signal(name string, payload []byte) error {
	return write(kindOutput, outputFields(Output{Text: map[string]string{name: ""}, PNG: payload}))
}

// IsSignal reports whether the output is the signal of that name.
func (out Output) IsSignal(name string) bool {
	_, ok := out.Text[name]
	return ok
}

// MarkStderr writes an empty output to standard error. The two pipes keep no
// order between them, and this shows the engine how far the second has come.
func MarkStderr() {
	_, _ = stderr.Write(appendFrame(nil, token, kindOutput, outputFields(Output{}))) // the engine does not wait long for it
}
