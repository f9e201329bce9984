// Cutline is a terminal explorer for vertex-ordering problems: feedback arc
// set, cutwidth, linear arrangement, pathwidth and the balanced cut.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"runtime/debug"
	"slices"
	"strings"
	"sync"

	"github.com/spf13/cobra"

	"cutline/assets"
	"cutline/config"
	"cutline/io/export"
	"cutline/io/graphfile"
	"cutline/tui"
	"cutline/tui/console"
)

// version is set by .ci/release.
var version string

func main() {
	a := app{Console: console.Console{In: os.Stdin, Out: os.Stdout, Err: os.Stderr}}
	os.Exit(a.Run(a.execute))
}

// app is the commands, and what their flags fill in.
type app struct {
	console.Console
	configPath string
	began      bool // a command got past its flags and arguments
}

func (a *app) execute(ctx context.Context) error {
	cobra.EnableCommandSorting = false
	cobra.MousetrapHelpText = "" // on Windows, a double click opens the explorer
	root := a.explorer()
	root.AddCommand(a.solve(), a.score(), a.export(), a.lesson(), a.hunt(), a.examples(), a.config())
	root.PersistentFlags().StringVar(&a.configPath, "config", "", "read settings from this TOML `FILE`, or from none (default: see cutline config)")
	addCompletion(root)
	root.SilenceErrors, root.SilenceUsage = true, true
	root.SetUsageFunc(wrapFlags(root.UsageFunc()))
	command, err := root.ExecuteContextC(ctx)
	if err != nil && !a.began {
		return console.Usage(fmt.Errorf("%w: see `%s --help`", err, command.CommandPath()))
	}
	return err
}

// wrapFlags fits the flags into 80 columns. A usage template could too, but it
// makes the linker keep every method of every library, which slows each start.
func wrapFlags(usage func(*cobra.Command) error) func(*cobra.Command) error {
	return func(command *cobra.Command) error {
		var text strings.Builder
		out := command.OutOrStderr()
		command.SetOut(&text)
		err := usage(command)
		command.SetOut(out)
		local, inherited := command.LocalFlags(), command.InheritedFlags()
		wrapped := strings.Replace(text.String(), local.FlagUsages(), local.FlagUsagesWrapped(80), 1)
		command.Print(strings.Replace(wrapped, inherited.FlagUsages(), inherited.FlagUsagesWrapped(80), 1))
		return err
	}
}

// action loads the settings, then does a command's work.
func (a *app) action(work func(ctx context.Context, args []string) error) func(*cobra.Command, []string) error {
	return func(command *cobra.Command, args []string) error {
		a.began = true
		if err := a.Configure(a.configPath, givenSettings(command)); err != nil {
			return err
		}
		return work(command.Context(), args)
	}
}

func (a *app) explorer() *cobra.Command {
	command := &cobra.Command{
		Use: "cutline [GRAPH]", Version: versionText(), Args: graphs(0), ValidArgsFunction: completeGraph,
		Long: `Watch approximation algorithms order a graph's vertices, step by step.

GRAPH is a file, - for standard input, or example:NAME.
Without one, a start screen opens.`,
		Example: `  cutline
  cutline example:figure-2
  cutline example:grid:4x5 --problem ola --alpha 1/2
  go mod graph | cutline -`,
		SuggestionsMinimumDistance: 2,
	}
	command.RunE = a.action(func(ctx context.Context, args []string) error {
		source := strings.Join(args, "")
		if alike := command.SuggestionsFor(source); source != "" && len(alike) > 0 {
			if _, err := os.Stat(source); err != nil {
				return console.Usage(fmt.Errorf("there is no command or file %q: did you mean `cutline %s`?", source, alike[0]))
			}
		}
		if err := a.ResolveLeft(ctx, source); err != nil {
			return err
		}
		return a.explore(ctx, tui.Options{Source: source, Read: a.Read})
	})
	a.solverFlags(command)
	settingFlags(command, screenSettings...)
	return command
}

func (a *app) explore(ctx context.Context, options tui.Options) error {
	if err := tui.CheckSettings(a.Settings); err != nil {
		return err
	}
	options.Settings = a.Settings
	return tui.Run(ctx, options)
}

func (a *app) solve() *cobra.Command {
	command := &cobra.Command{
		Use: "solve GRAPH", Short: "Solve a graph without the screen", Args: graphs(1), ValidArgsFunction: completeGraph,
		Long: `Print an ordering, its cost, and a proven lower bound on the optimum.

Exit status: 0 an answer, 1 bad input or out of reach, 2 bad usage,
3 stopped early, with the best answer so far, 4 above --fail-above.`,
		Example: `  cutline solve example:figure-2
  cutline solve example:tournament:16 --method approx --epsilon 1/2 --trace
  cutline solve example:grid:4x5 --problem pathwidth --json
  cutline solve example:figure-2 --keep c,a --explain --alternatives 5
  go mod graph | cutline solve -`,
		RunE: a.action(func(ctx context.Context, args []string) error { return a.Solve(ctx, args[0]) }),
	}
	a.solverFlags(command)
	command.Flags().BoolVar(&a.Ask.Explain, "explain", false, "show the cycle that each cut arc closes, and why less will not do")
	command.Flags().Func("alternatives", "list up to `N` other best answers", a.Ask.SetAlternatives)
	command.Flags().Func("fail-above", "exit with status 4 if the value is above `N`", a.Ask.SetFailAbove)
	complete(command, "alternatives")
	complete(command, "fail-above")
	command.Flags().BoolVar(&a.JSON, "json", false, "print the result as JSON")
	a.traceFlag(command)
	return command
}

func (a *app) score() *cobra.Command {
	var order, file string
	command := &cobra.Command{
		Use: "score GRAPH --order a,b,c", Short: "Print the cost of your own ordering", Args: graphs(1), ValidArgsFunction: completeGraph,
		Example: `  cutline score example:figure-2 --order a,b,c,d,e,f
  cutline score example:figure-2 --problem cut --k 2 --order a,b,c,d,e,f
  cutline solve example:petersen --json | cutline score example:petersen --problem ola --order-file -`,
		RunE: a.action(func(ctx context.Context, args []string) error { return a.Score(ctx, args[0], order, file) }),
	}
	command.Flags().StringVar(&order, "order", "", "every vertex once, as `a,b,c`; quote a label as CSV does")
	command.Flags().StringVar(&file, "order-file", "", "read the ordering from `FILE`: a list, a label a line, or the JSON of solve; - is standard input")
	settingFlags(command, "problem", "k", "seed")
	a.readFlags(command)
	command.Flags().BoolVar(&a.JSON, "json", false, "print the cost as JSON")
	return command
}

func (a *app) export() *cobra.Command {
	var request console.ExportRequest
	var kinds []string
	long := "Solve a graph and write a file.\nWithout --what, the first row with the file's extension applies.\n"
	for _, kind := range export.Kinds() {
		kinds = append(kinds, string(kind))
		long += fmt.Sprintf("\n  %-12s%-16s%s", kind, strings.Join(kind.Extensions(), " "), kind.Title())
	}
	command := &cobra.Command{
		Use: "export GRAPH -o FILE", Short: "Write a figure, slides, a marked graph or a table", Long: long, Args: graphs(1), ValidArgsFunction: completeGraph,
		Example: `  cutline export example:figure-2 -o figure.svg
  cutline export example:figure-2 --step 2 -o -
  cutline export example:grid:4x5 --what drawing --bare -o grid.tex
  cutline export example:figure-3 --problem cutwidth --what run -o slides.tex
  cutline export example:sparse:30 --what acyclic -o acyclic.dot
  cutline export example:grid:4x4 --problem ola --sweep alpha -o sweep.csv`,
		RunE: a.action(func(ctx context.Context, args []string) error { return a.Export(ctx, args[0], request) }),
	}
	command.Flags().StringVarP(&request.Path, "output", "o", "", "the `FILE` to write, or - for standard output")
	command.Flags().StringVar(&request.Kind, "what", "", "the `KIND` of export, from the table above")
	command.Flags().IntVar(&request.Step, "step", 0, "draw step `N`, as --trace numbers them (default: the last)")
	command.Flags().StringVar(&request.Dial, "sweep", "", "sweep this `DIAL`: epsilon, alpha, k or depth")
	command.Flags().BoolVar(&request.Bare, "bare", false, "leave out a figure's title and caption")
	command.Flags().BoolVar(&request.CyclesOnly, "cycles-only", false, "leave out of the drawing what lies on no cycle")
	complete(command, "what", kinds...)
	complete(command, "sweep", "epsilon", "alpha", "k", "depth")
	a.solverFlags(command)
	a.traceFlag(command)
	return command
}

func (a *app) lesson() *cobra.Command {
	command := &cobra.Command{
		Use: "lesson [NAME|FILE]", Short: "List the lessons, or start one", Args: cobra.MaximumNArgs(1),
		Example: `  cutline lesson
  cutline lesson 2 --theme projector`,
		ValidArgsFunction: func(*cobra.Command, []string, string) (names []string, _ cobra.ShellCompDirective) {
			for _, lesson := range assets.Lessons() {
				names = append(names, cobra.CompletionWithDesc(lesson.Name, lesson.Title))
			}
			return names, cobra.ShellCompDirectiveDefault
		},
		RunE: a.action(func(ctx context.Context, args []string) error {
			if len(args) == 0 {
				return a.Lessons()
			}
			lesson, err := assets.OpenLesson(args[0])
			if err != nil {
				return err
			}
			return a.explore(ctx, tui.Options{Lesson: &lesson})
		}),
	}
	settingFlags(command, screenSettings...)
	settingFlags(command, "threads", "memory")
	return command
}

func (a *app) hunt() *cobra.Command {
	var vertices int
	var path string
	command := &cobra.Command{
		Use: "hunt", Short: "Search for a graph on which approx does badly", Args: cobra.NoArgs, ValidArgsFunction: cobra.NoFileCompletions,
		Long: `Search for the graph on which approx is furthest from the optimum, and shrink it.
The search ends when the guarantee is met, or after --timeout (here 10s).`,
		Example: `  cutline hunt --problem fas --vertices 8 -o worst.txt
  cutline hunt --problem ola --undirected --vertices 10 --timeout 5s`,
		RunE: a.action(func(ctx context.Context, _ []string) error { return a.Hunt(ctx, vertices, path) }),
	}
	command.Flags().IntVar(&vertices, "vertices", 8, "try graphs of at most `N` vertices")
	command.Flags().StringVarP(&path, "output", "o", "", "save the graph in `FILE` (default: print it)")
	command.Flags().BoolVar(&a.Read.Directed, "directed", false, "try directed graphs (the default)")
	command.Flags().BoolVar(&a.Read.Undirected, "undirected", false, "try undirected graphs")
	settingFlags(command, "problem", "epsilon", "alpha", "k", "cut-engine", "timeout", "memory", "threads", "seed")
	return command
}

func (a *app) examples() *cobra.Command {
	return &cobra.Command{
		Use: "examples", Short: "List the built-in graphs", Args: cobra.NoArgs, ValidArgsFunction: cobra.NoFileCompletions,
		Example: "  cutline examples",
		RunE:    a.action(func(context.Context, []string) error { return a.Examples() }),
	}
}

func (a *app) config() *cobra.Command {
	var write, force bool
	command := &cobra.Command{
		Use: "config", Short: "Show the settings in force and where they come from", Args: cobra.NoArgs, ValidArgsFunction: cobra.NoFileCompletions,
		Long: "Show each setting and its origin.\nA flag beats a CUTLINE_* variable, which beats the file.",
		Example: `  cutline config
  cutline config --write --theme light --epsilon 1/2`,
		RunE: func(command *cobra.Command, _ []string) error {
			a.began = true
			if write || force {
				return a.WriteSettings(a.configPath, givenSettings(command), tui.DefaultKeys(), force)
			}
			if err := a.ShowSettings(a.configPath, givenSettings(command)); err != nil {
				return err
			}
			return tui.CheckSettings(a.Settings)
		},
	}
	command.Flags().BoolVar(&write, "write", false, "save the settings in force as a commented file, unless it exists")
	command.Flags().BoolVar(&force, "force", false, "write even over an existing file, which is kept as FILE.bak")
	settingFlags(command, solverSettings...)
	settingFlags(command, screenSettings...)
	return command
}

var (
	solverSettings = []string{"problem", "method", "epsilon", "alpha", "k", "depth", "cut-engine", "tie", "timeout", "memory", "threads", "seed"}
	screenSettings = []string{"theme", "dots", "mouse", "animate"}
)

var settings = sync.OnceValue(config.List)

// settingFlags adds flags that are plain text, for config to parse.
func settingFlags(command *cobra.Command, names ...string) {
	command.Flags().SortFlags = false
	for _, setting := range settings() {
		if !slices.Contains(names, setting.Name) {
			continue
		}
		usage := fmt.Sprintf("%s (default: %s)", setting.About, setting.Default)
		if setting.Default == "true" {
			command.Flags().Bool(setting.Name, false, usage)
		} else {
			command.Flags().String(setting.Name, "", usage)
		}
		complete(command, setting.Name, setting.Choices...)
	}
}

func givenSettings(command *cobra.Command) map[string]string {
	given := map[string]string{}
	for _, setting := range settings() {
		if flag := command.Flags().Lookup(setting.Name); flag != nil && flag.Changed {
			given[setting.Name] = flag.Value.String()
		}
	}
	return given
}

func (a *app) solverFlags(command *cobra.Command) {
	settingFlags(command, solverSettings...)
	command.Flags().StringVar(&a.Left, "left", "", "let approx finish from your own cut, with `a,b,c` in L")
	command.Flags().StringArrayVar(&a.Keep, "keep", nil, "put `FROM,TO` in this order, so that the arc is never cut; may be repeated")
	command.Flags().StringVar(&a.KeepFile, "keep-file", "", "keep every arc of the graph in `FILE`")
	complete(command, "left")
	complete(command, "keep")
	a.readFlags(command)
}

func (a *app) readFlags(command *cobra.Command) {
	flags := command.Flags()
	flags.StringVar(&a.Read.Format, "format", "", "read GRAPH as "+strings.Join(graphfile.Formats(), ", ")+" (default: by its content)")
	flags.BoolVar(&a.Read.Directed, "directed", false, "read GRAPH as directed")
	flags.BoolVar(&a.Read.Undirected, "undirected", false, "read GRAPH as undirected")
	flags.StringVar(&a.Read.Weight, "weight", "", "take weights from the column or attribute `NAME`, or none")
	flags.StringSliceVar(&a.Read.Columns, "columns", nil, "the `NAMES` of a table's columns, as FROM,TO[,WEIGHT]")
	flags.StringVar(&a.Read.Repeats, "repeats", "", "`HOW` a repeated arc counts: add or once (default: add)")
	complete(command, "repeats", "add", "once")
	complete(command, "format", graphfile.Formats()...)
	complete(command, "weight", "none")
	complete(command, "columns")
}

func (a *app) traceFlag(command *cobra.Command) {
	command.Flags().BoolVar(&a.Trace, "trace", false, "tell each step on standard error")
}

func addCompletion(root *cobra.Command) {
	root.InitDefaultCompletionCmd()
	command, _, _ := root.Find([]string{"completion"}) // it was just added
	command.Example = "  source <(cutline completion bash)\n  cutline completion fish | source"
	command.RunE = func(*cobra.Command, []string) error {
		return errors.New("name a shell, such as bash, zsh, fish or powershell")
	}
}

func complete(command *cobra.Command, flag string, values ...string) {
	cobra.CheckErr(command.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(values, cobra.ShellCompDirectiveNoFileComp)))
}

// completeGraph offers the examples once "exa" is typed, and files otherwise.
func completeGraph(_ *cobra.Command, args []string, typed string) (sources []string, _ cobra.ShellCompDirective) {
	if len(args) > 0 {
		return nil, cobra.ShellCompDirectiveNoFileComp
	}
	for _, example := range assets.Examples() {
		if len(typed) >= len("exa") && strings.HasPrefix(example.Source, typed) {
			sources = append(sources, cobra.CompletionWithDesc(example.Source, example.About))
		}
	}
	return sources, cobra.ShellCompDirectiveDefault
}

// graphs admits one GRAPH at most, and at least so many.
func graphs(least int) cobra.PositionalArgs {
	return func(_ *cobra.Command, args []string) error {
		switch {
		case len(args) < least:
			return errors.New("name a graph, such as a file, - or example:figure-2")
		case len(args) > 1:
			return fmt.Errorf("expected a command or one graph, but got %q", args)
		}
		return nil
	}
}

func versionText() string {
	if build, known := debug.ReadBuildInfo(); known && version == "" {
		return build.Main.Version
	}
	return version
}
