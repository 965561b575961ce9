package chart

import (
	"bytes"
	"slices"
	"testing"
)

func TestLettersThatTheFontLacksAreReported(t *testing.T) {
	draw := func(title, x, y string) (*Chart, []byte) {
		c := New(title, x, y)
		png, err := c.PNG()
		if err != nil {
			t.Fatal(err)
		}
		return c, png
	}
	texts := []string{"توزیع", "आवृत्ति", "频数"}
	c, boxes := draw(texts[0], texts[1], texts[2])
	if got := c.Unprintable(); !slices.Equal(slices.Sorted(slices.Values(got)), texts) {
		t.Errorf("got %q, want %q", got, texts)
	}
	if _, blank := draw(" ", " ", " "); bytes.Equal(boxes, blank) {
		t.Error("the picture shows nothing in their place")
	}
	if c, _ := draw("Größe, χ² ≤ λ", "Частота", "x"); c.Unprintable() != nil {
		t.Errorf("%q can be drawn", c.Unprintable())
	}
}
