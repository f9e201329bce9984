package canvas

// Ink is how a cell looks: a colour role, perhaps combined by | with Bold,
// Reverse and one background from On.
type Ink uint16

// The colour roles, in the order of Roles.
const (
	Plain Ink = iota
	Dim
	Border
	Accent
	Left
	Right
	Prefix
	Cut
	Back
	Forward
	Good
	Bad
	paper
)

// The attributes.
const (
	Bold    Ink = 1 << 8
	Reverse Ink = 1 << 9

	roleMask Ink = 0xf
	inkCount     = 1 << 10
)

// Roles names the colours that a theme or the settings can give.
func Roles() []string {
	return []string{"text", "dim", "border", "accent", "left", "right", "prefix", "cut", "back", "forward", "good", "bad", "paper"}
}

// On is the background in the colour of role.
func On(role Ink) Ink { return role & roleMask << 4 }

// Span is a piece of text in one ink.
type Span struct {
	Text string
	Ink  Ink
}

// Say makes a span in this ink.
func (ink Ink) Say(text string) Span { return Span{text, ink} }
