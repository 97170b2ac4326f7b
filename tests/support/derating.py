"""Small projects with a derating standard."""

import textwrap

from tests.support.projects import line_of, predicted

NASA, ECSS = "nasa-pd-ed-1201", "ecss-q-st-30-11c"
CERAMIC = "value: 1uF 50V X7R, footprint: C_0805"


def derated(text, standard=ECSS, **others):
    top = "environment: GF\ntemperature: 40\n" + (f"derating_standard: {standard}\n" if standard else "")
    return predicted(top + textwrap.dedent(text), **others)


def checks_of(prediction, reference):
    return {each.name: each for each in prediction.derating.by_line[line_of(prediction, reference)]}
