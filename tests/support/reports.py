"""Projects for the tests of reports, and a reader for their pages."""

from html.parser import HTMLParser

from relmodel.analysis.prediction import predict
from relmodel.library.catalog import Catalog
from relmodel.project.loading import project_from_bytes

# Every rate can be worked out in the head: a widget has 2 * pi_E * (1 + t_ambient / 100), so 6 in GF at 50 C.
WIDGET = """
model widget "Widget"
  cite "1.2"
input environment: GB | GF | GM | CL "Use environment"
input t_ambient: real [C] in (-273, inf) "Ambient temperature"
  require t_ambient <= 80 unless extrapolating "Widgets melt."
factor lambda_b [fpmh] "Base failure rate" = 2
factor pi_T "Temperature factor" = 1 + t_ambient / 100
table pi_E "Environment factor"
  | environment | pi_E |
  | GB          | 1    |
  | GF          | 2    |
  | GM          | 5    |
  | CL          | n/a  |
rate = lambda_b * pi_T * pi_E
"""
# 3 * 6 + 1 + 2 * 6.4 = 31.8
RACK = """
format: 1
name: Rack
edition: house
environment: GF
temperature: 50
parts:
  - {reference: W1-W3, model: widget}
  - {reference: M1, fit: 1000, source: Maker's note 7}
assemblies:
  - name: Card
    quantity: 2
    temperature_rise: 10
    parts: [{reference: W9, model: widget}]
"""


def predicted(folder, project=RACK, files=None, **conditions):
    contents = {name: text.encode() for name, text in {"project.yaml": project, **(files or {})}.items()}
    return predict(project_from_bytes("project.yaml", contents, Catalog([folder])).under(**conditions))


class Page(HTMLParser):
    """`rows` has the cells of each table row, by the id of its section; `text` likewise. "" is above the first."""

    def __init__(self, html):
        super().__init__()
        self.tags, self.attributes, self.rows, self._text = set(), [], {"": []}, {"": []}
        self._section, self._cell, self._hidden = "", False, False
        self.feed(html)
        self.text = {name: " ".join("".join(pieces).split()) for name, pieces in self._text.items()}
        self.rows = {name: [[" ".join(c.split()) for c in row] for row in rows] for name, rows in self.rows.items()}

    def handle_starttag(self, tag, attrs):
        self.tags.add(tag)
        self.attributes += attrs
        self._hidden = tag == "style"
        if tag == "section":
            self._section = dict(attrs)["id"]
            self.rows[self._section], self._text[self._section] = [], []
        elif tag == "tr":
            self.rows[self._section].append([])
        elif tag in ("td", "th"):
            self.rows[self._section][-1].append("")
            self._cell = True

    def handle_endtag(self, tag):
        self._cell = self._cell and tag not in ("td", "th")
        self._hidden = False
        if tag in ("td", "th", "dt", "dd", "strong"):
            self._text[self._section].append(" ")

    def handle_data(self, data):
        if not self._hidden:
            self._text[self._section].append(data)
        if self._cell:
            self.rows[self._section][-1][-1] += data

    def row(self, section, start):
        return next(row for row in self.rows[section] if row and row[0].startswith(start))
