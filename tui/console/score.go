package console

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"cutline/io/report"
	"cutline/model"
)

// maxOrderBytes is ample for a million long labels.
const maxOrderBytes = 256 << 20

// Score prints the cost of an ordering, given as a list or else in a file.
func (c *Console) Score(ctx context.Context, source, list, file string) error {
	switch {
	case (list == "") == (file == ""):
		return Usage(errors.New("give the ordering once, as --order a,b,c or as --order-file FILE"))
	case source == "-" && file == "-":
		return Usage(errors.New("the graph and the ordering cannot both come from standard input: put one in a file"))
	}
	g, params, err := c.open(ctx, source)
	if err != nil {
		return err
	}
	if err := params.Check(g); err != nil {
		return err
	}
	place := "--order"
	if file != "" {
		place = file
		if err := await(ctx, func() (err error) {
			list, err = c.readOrder(file)
			return err
		}); err != nil {
			return err
		}
	}
	order, err := report.ParseLabels(g, list)
	if err == nil {
		_, err = model.Score(g, params.ProblemFor(g), order, params.K)
	}
	if err != nil {
		return fmt.Errorf("%s: %w", place, err)
	}
	return c.print(func(w io.Writer) error {
		if c.JSON {
			return report.ScoreJSON(w, g, params, order, c.warnings)
		}
		return report.ScoreText(w, g, params, order)
	})
}

func (c *Console) readOrder(path string) (string, error) {
	text, err := c.readAll(path)
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		return "", fmt.Errorf("%s: cannot read the ordering (%w): check the path", path, failure.Err)
	}
	return string(text), err
}

// readAll also takes UTF-16, which is what PowerShell's redirection writes.
func (c *Console) readAll(path string) ([]byte, error) {
	in := c.In
	if path != "-" {
		file, err := os.Open(path)
		if err != nil {
			return nil, err
		}
		defer func() { _ = file.Close() }()
		in = file
	}
	text, err := io.ReadAll(io.LimitReader(transform.NewReader(in, unicode.BOMOverride(transform.Nop)), maxOrderBytes+1))
	if len(text) > maxOrderBytes {
		return nil, fmt.Errorf("%s: an ordering may take at most %d MiB: check the path", path, maxOrderBytes>>20)
	}
	return text, err
}
