package export

import (
	"fmt"
	"slices"

	"cutline/io/export/internal/draw"
	"cutline/model"
)

func (f *figure) profileRow() {
	f.barRow(f.Traits.GapWord, f.Profile, func(gap int) (draw.Color, bool) {
		if gap == f.DecidingGap() || f.DecidingGap() < 0 && gap+1 == f.Split {
			return vermilion, true
		}
		return grey, false
	})
}

// windowRow puts the cheapest cut of each size under the gap after so many vertices.
func (f *figure) windowRow(window *model.WindowDetail) {
	if len(window.Cuts) <= f.N() {
		return
	}
	f.barRow("cheapest", window.Cuts[1:f.N()], func(gap int) (draw.Color, bool) {
		switch size := gap + 1; {
		case size == window.Winner:
			return vermilion, true
		case size >= window.Low && size <= window.High:
			return blue, false
		}
		return grey, false
	})
	from, to := f.edge(window.Low)-f.pitch/3, f.edge(window.High)+f.pitch/3
	f.Line(from, f.y, to, f.y, draw.Pen{Stroke: blue, Width: 3})
	f.Text((from+to)/2, f.y+13, "the window that α allows", draw.Font{Size: 15, Color: slate})
	f.y += 24
}

// barRow draws a bar and a number under each gap. A negative value has neither.
func (f *figure) barRow(name string, values []int64, style func(gap int) (color draw.Color, notable bool)) {
	const tallest, mostBars = 36.0, 200
	if len(values) == 0 {
		return
	}
	base, top := f.y+tallest+6, max(slices.Max(values), 1)
	stride := (len(values) + mostBars - 1) / mostBars
	for first := 0; first < len(values); first += stride {
		run := values[first:min(first+stride, len(values))]
		gap, room := first+slices.Index(run, slices.Max(run)), f.pitch*float64(stride)
		if color, _ := style(gap); values[gap] >= 0 {
			height, width := max(1, tallest*float64(values[gap])/float64(top)), min(30, room*0.7)
			f.Box(f.edge(first+1)+(room-f.pitch-width)/2, base-height, width, height, 0, draw.Pen{Fill: color})
		}
	}
	f.Text(f.left+min(f.pitch/4, 20)-8, base-8, name, draw.Font{Size: 16, Color: slate, Anchor: draw.End})
	f.y = base + 4
	notable := func(gap int) bool { _, notable := style(gap); return notable }
	if f.N() > mostNamed {
		f.callout(values, notable)
	} else {
		f.numberRow(values, notable)
	}
}

// numberRow turns its numbers upright where they are crowded.
func (f *figure) numberRow(values []int64, notable func(gap int) bool) {
	font := draw.Font{Size: 19, Color: ink}
	length := 0.0
	for _, value := range values {
		length = max(length, draw.Measure(f.cost(value)))
	}
	y, height := f.y+12, 28.0
	if font.Size = min(font.Size, 0.78*f.pitch/length); font.Size < smallestType {
		font.Size, font.Upright, font.Anchor = min(15, 0.8*f.pitch), true, draw.End
		y, height = f.y+2, length*font.Size+8
	}
	for gap, value := range values {
		if font.Bold = notable(gap); value >= 0 {
			f.Text(f.edge(gap+1), y, f.cost(value), font)
		}
	}
	f.y += height
}

// callout gives the few numbers that matter, where the gaps are too many for all.
func (f *figure) callout(values []int64, notable func(gap int) bool) {
	font, gap := draw.Font{Size: 19, Color: ink}, slices.Index(values, slices.Max(values))
	text := "largest: " + f.cost(values[gap])
	for other := range values {
		if notable(other) {
			if gap = other; values[other] != slices.Max(values) {
				text = fmt.Sprintf("here: %s (%s)", f.cost(values[other]), text)
			}
			break
		}
	}
	half := draw.Measure(text) * font.Size / 2
	f.Line(f.edge(gap+1), f.y-4, f.edge(gap+1), f.y+3, draw.Pen{Stroke: ink, Width: 1.5})
	f.Text(min(max(f.edge(gap+1), margin+half), pageWidth-margin-half), f.y+14, text, font)
	f.y += 30
}
