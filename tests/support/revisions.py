"""A small model, and ways to compare it with an edited copy."""

import subprocess

import relmodel

LAMP = """\
model lamp "Lamp"
  cite "Rule 1"

input voltage: real [V] in (0, 120] "Rated voltage"
  warn when voltage > 100 "Few such lamps were tested."
input duty: real in [0, 1] "Lit share"
  default .5 because "half is usual"
input supply: ac | dc "Source"
input environment: GB | GF | AIF "Environment"

function scaled(v) "Voltage law" = v ^ 1.29

factor lambda_b [fpmh] "Base rate" = .074 * scaled(voltage)

factor pi_U "Use factor" =
  when duty < .10 then .10
  when duty <= .90 then .72
  otherwise 1.0

table pi_V "Voltage factor"
  | voltage  | pi_V |
  | <= 12    | 1    |
  | (12, 48] | 2    |
  | > 48     | 3    |

table pi_E "Environment factor"
  cite "Table 3"
  | environment \\ supply | ac  | dc      |
  | GB                   | 1   | 3.3     |
  | GF                   | 1.6 | 5.0 [a] |
  | AIF                  | 4.4 | n/a     |
  footnote a "Rounded."

rate = lambda_b * pi_U * pi_V * pi_E

example "A tail light"
  given voltage = 1, supply = ac, environment = GB
  expect rate = .053
"""


def edited(text, *edits):
    for old, new in zip(edits[::2], edits[1::2], strict=True):
        assert old in text, old
        text = text.replace(old, new)
    return text


def lamp_diff(library, *edits, base=LAMP):
    return relmodel.diff(library("old", lamp=base), library("new", lamp=edited(base, *edits)))


def described(diff):
    return [(change.name, change.subject, change.kind, change.old, change.new) for change in diff.changes]


def git(folder, *words):
    identity = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"]
    subprocess.run(["git", *identity, *words], cwd=folder, check=True, capture_output=True)


def commit(folder):
    if not (folder / ".git").exists():
        git(folder, "init", "-q")
    git(folder, "add", ".")
    git(folder, "commit", "-qm", "Edit")
