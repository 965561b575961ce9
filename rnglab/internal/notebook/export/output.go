package export

import (
	"encoding/base64"
	"encoding/json"
	"fmt"
	"html"
	"maps"
	"slices"
	"strconv"
	"strings"

	"simlab/rnglab/internal/notebook/ipynb"
)

// pictureTypes lists the MIME types of pictures, the best for print first.
var pictureTypes = []string{"image/svg+xml", "image/png", "image/jpeg", "image/gif", "image/webp"}

func (r *renderer) outputs(outputs []ipynb.Output) string {
	if len(outputs) == 0 {
		return ""
	}
	var b strings.Builder
	for i := range outputs {
		b.WriteString(r.output(&outputs[i]))
	}
	return `<div class="output">` + b.String() + "</div>\n"
}

func (r *renderer) output(o *ipynb.Output) string {
	switch o.Type {
	case ipynb.Stream:
		class := "stdout"
		if o.Name == "stderr" {
			class = "stderr"
		}
		return pre(class, colour(ipynb.Overwrite(o.Text)))
	case ipynb.Error:
		text := strings.Join(o.Traceback, "\n")
		if text == "" {
			text = o.ErrorName + ": " + o.ErrorValue
		}
		return pre("error", colour(text))
	case ipynb.Display, ipynb.Result:
		return r.display(o)
	}
	r.warn("an output of type %q is left out", o.Type)
	return ""
}

// display shows the richest form of an output that has anything to show.
func (r *renderer) display(o *ipynb.Output) string {
	plain := o.Data.Text("text/plain")
	if mime, data := pictureIn(o.Data); data != nil {
		return fmt.Sprintf(`<figure tabindex="0"><img src="%s" alt="%s"%s></figure>`,
			dataURL(mime, data), html.EscapeString(shorten(plain, 300)), widthOf(o.Metadata, mime))
	}
	if text := o.Data.Text("text/html"); text != "" {
		if clean := r.clean(text); plainText(clean) != "" || strings.Contains(clean, "<img") {
			return clean
		}
	}
	if text := o.Data.Text("text/markdown"); text != "" {
		return r.markdown(text, false)
	}
	if text := strings.TrimSpace(o.Data.Text("text/latex")); strings.HasPrefix(text, "$") {
		return r.markdown(text, false)
	}
	for _, mime := range []string{"text/plain", "text/latex"} {
		if text := o.Data.Text(mime); text != "" {
			return pre("stdout", colour(text))
		}
	}
	if value := o.Data["application/json"]; value != nil {
		text, _ := json.MarshalIndent(value, "", "  ") // it came from JSON
		return pre("stdout", html.EscapeString(string(text)))
	}
	if _, isPlain := o.Data["text/plain"]; !isPlain && len(o.Data) > 0 {
		r.warn("a page cannot show %s", strings.Join(slices.Sorted(maps.Keys(o.Data)), " or "))
	}
	return ""
}

// pictureIn returns the picture that a bundle holds, or no data.
func pictureIn(bundle ipynb.Bundle) (mime string, data []byte) {
	for _, mime := range pictureTypes {
		text := bundle.Text(mime)
		// SVG is text in an output, but base64 in an attachment.
		if mime == "image/svg+xml" && strings.Contains(text, "<svg") {
			return mime, withNamespace(text)
		}
		if data, err := decodeBase64(text); err == nil && len(data) > 0 {
			return mime, data
		}
	}
	return "", nil
}

func decodeBase64(text string) ([]byte, error) {
	return base64.StdEncoding.DecodeString(strings.Join(strings.Fields(text), ""))
}

// widthOf returns the attribute that shows a picture at the size that its
// metadata gives. A sharp picture has more pixels than that.
func widthOf(metadata ipynb.Object, mime string) string {
	for _, value := range []any{ipynb.Lookup(metadata, mime, "width"), metadata["width"]} {
		if width, err := strconv.ParseFloat(fmt.Sprint(value), 64); err == nil && width >= 1 {
			return fmt.Sprintf(` width="%.0f"`, width)
		}
	}
	return ""
}
