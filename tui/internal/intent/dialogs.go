package intent

// Menu opens a list to choose from, in place of any other.
type Menu struct {
	Title    string
	Tabs     []Tab
	Tab, Row int // where it opens
	// Typed, if set, makes items of the filter's own text, such as a path.
	Typed func(text string) []Item
}

// Tab is a titled list.
type Tab struct {
	Title string
	Note  string // above the items
	Items []Item
	Up    Intent // what going up a level does, if anything
}

// Item is one choice.
type Item struct {
	Name, Detail string
	Choose       Intent
	StaysOpen    bool // the menu stays until something replaces it
}

// Prompt asks a question on the last lines of the screen.
type Prompt struct {
	Label, Hint, Text string
	// Complete, if set, gives the texts that could be meant, and a hint for them.
	Complete func(text string) (options []string, hint string)
	// Submit takes the answer. If its intent fails, the prompt stays open.
	Submit func(text string) Intent
	// YieldsToPages lets a presenter's clicker, which has no other keys, get out.
	YieldsToPages bool
}
