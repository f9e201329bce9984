package export

import (
	"fmt"
	"slices"
	"strings"

	"cutline/io/export/internal/draw"
)

// texFonts suits pdflatex, and leaves the other engines their Unicode fonts.
const texFonts = `\ifdefined\Umathchar\usepackage{fontspec}\else\usepackage[T1]{fontenc}\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}\fi
\usepackage{textcomp}
\usepackage{tikz}
`

func stepSVG(s Subject) string     { return s.svg((*figure).orderingBody) }
func stepTikZ(s Subject) string    { return s.tikz((*figure).orderingBody) }
func drawingSVG(s Subject) string  { return s.svg(s.drawingBody) }
func drawingTikZ(s Subject) string { return s.tikz(s.drawingBody) }

func (s Subject) svg(body func(*figure)) string {
	sh := s.sheet(s.At)
	return sh.slide(body).SVG(sh.title + ". " + sh.caption)
}

// tikz is a document of one page, which skips its preamble inside another.
func (s Subject) tikz(body func(*figure)) string {
	picture := s.sheet(s.At).slide(body)
	return fmt.Sprintf(`%% Compile this file as it is, or \input it in a document that loads tikz.
\ifdefined\tikzpicture\def\cutlineend{}\else\def\cutlineend{\end{document}}
\documentclass{article}
\usepackage[paperwidth=%.0fpt, paperheight=%.0fpt, margin=0pt]{geometry}
%s\pagestyle{empty}
\begin{document}
\fi
%s\noindent\resizebox{\linewidth}{!}{%%
%s}%%
\cutlineend
`, picture.Width, picture.Height+2, texFonts, draw.TeXMacros, picture.TikZ())
}

// mostFrames is more than a class can sit through, and compiles in a minute.
const mostFrames = 60

func runBeamer(s Subject) string {
	var out strings.Builder
	shown := s.thinned()
	subtitle := fmt.Sprintf("%d vertices · %d steps", s.Graph.N(), len(s.Steps))
	if len(shown) < len(s.Steps) {
		subtitle += fmt.Sprintf(", of which %d are shown", len(shown))
	}
	fmt.Fprintf(&out, `\documentclass[aspectratio=169]{beamer}
%s%s\setbeamertemplate{navigation symbols}{}
\setbeamersize{text margin left=6mm, text margin right=6mm}
\setbeamercolor{structure}{fg=black}
\setbeamerfont{frametitle}{series=\bfseries}
\begin{document}

\begin{frame}
\centering{\Large\bfseries %s\par}\medskip
%s
\end{frame}
`, texFonts, draw.TeXMacros, draw.TeX(draw.Shorten(s.heading(), 60)), draw.TeX(subtitle))
	for _, at := range shown {
		writeFrame(&out, s.sheet(at), fmt.Sprintf("step %d of %d", at+1, len(s.Steps)))
	}
	return out.String() + "\n\\end{document}\n"
}

func writeFrame(out *strings.Builder, sh sheet, place string) {
	// A frame leaves the picture this much room, in millimetres.
	const width, height, bareHeight = 148.0, 63.0, 80.0
	picture := sh.picture((*figure).orderingBody, 0)
	if sh.bare {
		fmt.Fprintf(out, "\n\\begin{frame}\n\\centerline{\\resizebox{%.1fmm}{!}{%%\n%s}}\n\\end{frame}\n",
			min(width, bareHeight*picture.Width/picture.Height), picture.TikZ())
		return
	}
	fmt.Fprintf(out, `
\begin{frame}[t]
\frametitle{%s\hskip0pt plus 1filll{\footnotesize\mdseries %s}}
\centerline{\resizebox{%.1fmm}{!}{%%
%s}}
\smallskip\small %s
\end{frame}
`, draw.TeX(sh.title), place, min(width, height*picture.Width/picture.Height), picture.TikZ(), draw.TeX(sh.caption))
}

// thinned picks the steps that get a frame. Of too many, it keeps the outer
// ones first, and spaces the rest evenly.
func (s Subject) thinned() []int {
	var depths [][]int
	for at, step := range s.Steps {
		for len(depths) <= step.Depth {
			depths = append(depths, nil)
		}
		depths[step.Depth] = append(depths[step.Depth], at)
	}
	var shown []int
	for _, steps := range depths {
		kept := min(len(steps), mostFrames-len(shown))
		for i := range kept {
			shown = append(shown, steps[i*(len(steps)-1)/max(kept-1, 1)])
		}
	}
	slices.Sort(shown)
	return shown
}
