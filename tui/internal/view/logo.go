package view

import "cutline/tui/internal/canvas"

// Logo draws the name as an ordering with a cut, and what cutline is for.
func Logo(a canvas.Area) {
	const name, split, pitch = "cutline", 3, 6
	art := a.Centered(len(name)*pitch-3, a.H)
	for i, letter := range name {
		ink, open, shut := canvas.Left, "(", ")"
		if i >= split {
			ink, open, shut = canvas.Right, "[", "]"
		}
		art.Text(i*pitch, 2, open+string(letter)+shut, ink|canvas.Bold|canvas.Reverse)
		if i < len(name)-1 {
			art.Text(i*pitch+3, 2, "──▶", canvas.Forward)
		}
	}
	art.Text(pitch+2, 0, "┏━━━━━━━━━━━━━━━┓", canvas.Cut)
	art.Text(pitch+2, 1, "▼               ┃", canvas.Cut)
	art.Put(split*pitch-2, 1, "┊", canvas.Dim)
	art.Put(split*pitch-2, 3, "┊", canvas.Dim)
	a.Center(a.W/2, 4, canvas.Plain.Say("Watch a balanced cut order a graph, step by step."))
}
