package report

import (
	"fmt"
	"strconv"
	"strings"

	"cutline/io/graphfile"
	"cutline/model"
)

// Command gives the arguments that repeat a run, quoted for a Unix shell. They
// go after "cutline" or "cutline solve". Threads and memory are left out, since
// they do not change a finished result.
func Command(g *model.Graph, source string, opts graphfile.Options, params model.Params) string {
	if source != "-" && strings.HasPrefix(source, "-") {
		source = "./" + source
	}
	words := []string{shellWord(source)}
	flag := func(wanted bool, name string, value ...string) {
		if wanted {
			words = append(words, "--"+name)
			for _, word := range value {
				words = append(words, shellWord(word))
			}
		}
	}
	flag(opts.Format != "", "format", opts.Format)
	flag(opts.Directed, "directed")
	flag(opts.Undirected, "undirected")
	flag(opts.Weight != "", "weight", opts.Weight)
	flag(len(opts.Columns) > 0, "columns", columnList(opts.Columns))
	flag(opts.Repeats != "", "repeats", opts.Repeats)
	flag(true, "problem", string(params.ProblemFor(g)))
	flag(params.Method != "", "method", string(params.Method))
	flag(params.Epsilon.IsSet(), "epsilon", params.Epsilon.String())
	flag(params.Alpha.IsSet(), "alpha", params.Alpha.String())
	flag(params.Problem.Traits().AtK && params.K > 0, "k", strconv.Itoa(params.K))
	flag(params.Depth > 0, "depth", strconv.Itoa(params.Depth))
	flag(params.Engine != "" && params.Engine != model.Search, "cut-engine", string(params.Engine))
	flag(params.Tie > 0, "tie", strconv.Itoa(params.Tie+1))
	flag(len(params.Left) > 0, "left", joinLabels(g, params.Left, ","))
	for _, pair := range params.Keep {
		flag(true, "keep", joinLabels(g, []int{pair.Before, pair.After}, ","))
	}
	flag(params.Timeout > 0, "timeout", params.Timeout.String())
	flag(params.Seed > 1, "seed", strconv.FormatUint(params.Seed, 10))
	return strings.Join(words, " ")
}

func columnList(columns []string) string {
	quoted := make([]string, len(columns))
	for i, column := range columns {
		quoted[i] = quotedLabel(column)
	}
	return strings.Join(quoted, ",")
}

func shellWord(word string) string {
	const plain = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+.,/:@"
	switch {
	case word != "" && strings.Trim(word, plain) == "":
		return word
	case model.Printable(word) == word:
		return "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
	}
	var escaped strings.Builder
	for _, b := range []byte(word) {
		if strings.IndexByte(plain, b) >= 0 {
			escaped.WriteByte(b)
		} else {
			fmt.Fprintf(&escaped, `\%03o`, b)
		}
	}
	return "$'" + escaped.String() + "'"
}
