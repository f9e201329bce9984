package graphfile_test

import (
	"archive/zip"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"cutline/io/graphfile"
)

// zipOf takes names and contents in turn.
func zipOf(files ...string) string {
	var out strings.Builder
	w := zip.NewWriter(&out)
	for pair := range slices.Chunk(files, 2) {
		member, _ := w.CreateHeader(&zip.FileHeader{Name: pair[0]})
		_, _ = io.WriteString(member, pair[1])
	}
	_ = w.Close()
	return out.String()
}

const (
	arcsSheet = `<row r="2"><c r="B2" t="s"><v>0</v></c><c r="C2" t="s"><v>1</v></c><c r="E2" t="str"><v>weight</v></c></row>
<row r="3"><c r="B3" t="inlineStr"><is><t>a, "b"</t></is></c><c r="C3"><v>7</v></c><c r="E3"><f>1/10</f><v>0.10000000000000001</v></c></row>
<row><c/><c><v>7</v></c><c t="b"><v>1</v></c><c/><c><v>2</v></c></row>`
	remarksSheet = `<row r="1"><c r="A1" t="inlineStr"><is><t>About this workbook</t></is></c></row>`
)

// workbook has a hidden sheet before the given ones.
func workbook(sheets ...string) string {
	list, relations := `<sheet name="Hidden" state="hidden" r:id="none"/>`, `<Relationship Id="s" Type="x/sharedStrings" Target="/xl/s.xml"/>`
	files := []string{"xl/s.xml", `<sst><si><t>from</t></si><si><r><t>t</t></r><r><t>o</t></r><rPh><t>x</t></rPh></si></sst>`}
	for i, rows := range sheets {
		list += fmt.Sprintf(`<sheet name="S%d" r:id="r%[1]d"/>`, i)
		relations += fmt.Sprintf(`<Relationship Id="r%d" Target="w/%[1]d.xml"/>`, i)
		files = append(files, fmt.Sprintf("xl/w/%d.xml", i), "<worksheet><sheetData>"+rows+"</sheetData></worksheet>")
	}
	return zipOf(append(files, "xl/workbook.xml", "<workbook><sheets>"+list+"</sheets></workbook>", "xl/_rels/workbook.xml.rels", "<R>"+relations+"</R>")...)
}

func TestArchivesGiveTheirGraph(t *testing.T) {
	for _, c := range []struct{ file, graph, note string }{
		{workbook(remarksSheet, arcsSheet), `a, "b">7 0.1, 7>TRUE 2`, `other sheets were not read: "S0"`},
		{zipOf("d/", "", "d/g.sif", "a x b\n", "d/README.txt", "a b\n", "__MACOSX/d/g.sif", "\x00"), "a>b", `"d/g.sif" was read`},
		{zipOf("nodes.csv", "id,label\n1,a\n", "edges.csv.gz", zipped("from,to\n1,2\n")), "1>2", `"edges.csv.gz" was read`},
	} {
		g, info, err := graphfile.Read(strings.NewReader(c.file), "input", graphfile.Options{})
		if err != nil || outline(g) != c.graph || !strings.Contains(strings.Join(info.Notes, ""), c.note) {
			t.Errorf("got %+v and %v, want %s", info, err, c.graph)
		}
	}
}

func TestArchivesThatAreRefused(t *testing.T) {
	var huge strings.Builder
	w := zip.NewWriter(&huge)
	_, _ = w.CreateRaw(&zip.FileHeader{Name: "g.txt", UncompressedSize64: 1 << 30})
	_ = w.Close()
	for file, want := range map[string]string{
		zipOf("a.txt", "a b\nb c\n", "b.txt", "a b\nb a\n"): "holds 2 graphs",
		zipOf("README", "a b"):                              "holds 0 files",
		zipOf("g.zip", zipOf("g.txt", "a b")):               "within an archive",
		zipOf("mimetype", "x", "content.xml", "<a>"):        "no .xlsx workbook",
		huge.String(): "limit of 512 MB",
		workbook(""):  "empty",
		workbook(`<row r="4"><c r="A4"><f>1+1</f></c></row>`):            `line 4: the formula in "A4"`,
		workbook(`<row r="4"><c r="A4" t="s"><v>9</v></c></row>`):        "is missing",
		workbook(`<row r="99999999"><c><v>1</v></c></row>`):              "limit",
		workbook(strings.Replace(arcsSheet, "<v>2</v>", "<v>-2</v>", 1)): "line 4: the weight",
	} {
		wantError(t, strings.NewReader(file), graphfile.Options{}, want)
	}
}
