"""Files as people type and save them."""

import pytest

import specrun
from specrun.core.node import Source
from specrun.spec.tree import parse_yaml
from specrun.spec.writing import plain

ROADS = """type: graph.shortest_paths
input:
  graph: {edges: [[Тверь, Клин, 80], [Клин, Химки, 65]]}
  source: Тверь
"""


def gcd_of(a, b=0):
    return specrun.solve(f"type: number.gcd\ninput:\n  a: {a}\n  b: {b}\n").answer["gcd"]


def error_in(text):
    with pytest.raises(specrun.InputError) as caught:
        specrun.load(text)
    return str(caught.value)


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding",
    ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1251", "koi8-r", "cp866"],
)
def test_encodings(write, encoding, line_end):
    result = specrun.solve(write("a.yaml", ROADS.replace("\n", line_end).encode(encoding)))
    assert result.answer["distances"] == {"Тверь": 0, "Клин": 80, "Химки": 145}
    was_guessed = encoding not in ("utf-8-sig", "utf-16", "utf-32")
    assert result.notes == [f"the file is read as {encoding}"] * was_guessed


@pytest.mark.parametrize(
    ("typed", "value"),
    [
        ("0110", 110), ("1 000 020", 1000020), ("1\u00a0000", 1000), ("1e3", 1000), ("−12", 12),
        ("2^10 - 1", 1023), ("2¹⁰", 1024), ("5!", 120), ("(3+4)·2", 14), ("“12”", 12),
        ("12.0", 12), ("24/2", 12),
    ],
)  # fmt: skip
def test_integers(typed, value):
    assert gcd_of(typed) == value


@pytest.mark.parametrize("digits", [5000, 50_000])
def test_long_integers_are_read_and_printed(digits):
    spec = f"type: number.gcd\ninput: {{a: 1{'0' * digits}, b: 0}}\n"
    result = specrun.solve(spec, steps=False)
    assert result.answer["gcd"] == 10**digits
    assert "1" + "0" * digits in str(result)


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("[(a, b), (c, (d, e))]", ["(a, b)", "(c, (d, e))"]),
        ("{x: (1, [2, 3]), y: 0,5}", {"x": "(1, [2, 3])", "y": "0,5"}),
        ("{{1}, {2, 3}}", [[1], [2, 3]]),
        ("[!p, !q & r, *01, 0*1]", ["!p", "!q & r", "*01", "0*1"]),
        ("[(, ), no, 1:30, 007]", ["(", ")", "no", "1:30", "007"]),
        ("[«a, b», &n 5, *n]", ["a, b", 5, 5]),
        ("[&d {a: 1, b: 2}, {<<: *d, b: 3}]", [{"a": 1, "b": 2}, {"b": 3, "a": 1}]),
    ],
)
def test_what_yaml_would_mistype_is_kept(typed, meant):
    assert plain(parse_yaml(typed, Source("f"))) == meant


@pytest.mark.parametrize(
    "path", ["[a, b, c]", "(a, b, c)", "a → b → c", "a->b->c", "a-b-c", "a b c", "[а, b, с]"]
)
def test_lists_as_text_and_look_alike_letters(path):
    spec = {"Type": "Graph.Shortest-Paths", "INPUT": {"graph": {"edges": "(a, b), (b, c)"}}}
    spec["INPUT"] |= {"Source": "a", "target": "c"}
    assert specrun.check(spec, f"Path: {path}\nhas_negative_cycle: нет")


@pytest.mark.parametrize(
    ("given", "said"),
    [
        ("\n  a: 1\n  a: 2\n  b: 3", "4:3: `a` is given twice, on lines 3 and 4"),
        ("{a: 1}", "`b` is missing; add it: second number"),
        ("\n\ta: 1", "3:1: a tab"),
        ("{a:1, b:2}", "a space is missing after the colon; write `a: 1`"),
        ("\n  a:1\n  b: 2", "3:4: a space is missing"),
        ("{a: 9^9^9, b: 1}", "2:12: `9^9^9` is past the size limit"),
        ("{a: 1e999999999, b: 1}", "size limit"),
        ("{a: 10000000!, b: 1}", "size limit"),
        ("{a: 1/0, b: 1}", "divides by zero"),
        ("{a: 1.5, b: 1}", "an integer is needed"),
        ("\n  a: 1,000\n  b: 1", "two readings; write 1000 or 1.000"),
        ("{a: 2 + * 3, b: 1}", "2:16: unexpected `*`"),
        ("{a: " + "[" * 5000 + "]" * 5000 + "}", "nesting limit"),
        ("{a: " + "(" * 500 + "1" + ")" * 500 + ", b: 1}", "nesting limit"),
        ("{a: !!python/name:os.system x, b: 1}", "tags are not read"),
        ("{a: 1, b: 2", "closing bracket is missing"),
        ("{a: '1, b: 2}", "quote is never closed"),
        ("&loop {a: *loop}", "no complete value above"),
    ],
    ids=lambda value: value[:20],
)
def test_refusals_name_the_place_and_the_cause(given, said):
    assert said in error_in(f"type: number.gcd\ninput: {given}\n")


def test_a_code_fence_is_ignored():
    assert specrun.solve(f"```yaml\n{ROADS}```\n").answer["distances"]["Клин"] == 80


def test_an_encoding_that_fits_no_guess_is_refused(write):
    assert "save it in UTF-8" in error_in(write("a.yaml", ROADS.encode("gbk")))


def test_aliases_cannot_blow_up():
    levels = [f"l{n}: &l{n} [{', '.join([f'*l{n - 1}'] * 10)}]" for n in range(1, 10)]
    assert "aliases expand past the limit" in error_in("\n".join(["l0: &l0 1", *levels]))


def test_one_pass_reports_every_error():
    text = "type: number.gcd\nmetod: euclid\ninput: {a: x, c: 1}\nexpect: {gdc: 1}\n"
    places = sorted(line.split(": ")[0] for line in error_in(text).splitlines())
    assert places == ["<spec>:2:1", "<spec>:3:12", "<spec>:3:15", "<spec>:3:8", "<spec>:4:10"]


def test_an_unknown_type_suggests_a_method():
    said = error_in("type: graph.dijkstra\ninput: {}\n")
    assert "`type: graph.shortest_paths` with `method: dijkstra`" in said


@pytest.mark.parametrize("format", ["text", "markdown"])
@pytest.mark.parametrize("method", ["extended_euclid", "euclid", "vectors", "binary"])
def test_a_table_pasted_from_a_report_is_read(cli, write, format, method):
    spec = write("a.yaml", f"type: number.gcd\nmethod: {method}\ninput: {{a: 64, b: 81}}\n")
    last = cli("run", spec, "--format", format).stdout.strip().split("\n\n")[-1]
    pasted = last if format == "markdown" else last.split("\n", 1)[1]
    assert specrun.check(spec, {"steps": {list(specrun.solve(spec).steps)[-1]: pasted}})
