import pytest

from relmodel.report.prediction.summary_text import summary_text
from relmodel.report.prediction.text import prediction_text
from tests.support.reports import RACK, WIDGET, predicted

DEEP = "Mechanical assembly of the outdoor unit, painted"


def crowded_project():
    """Return a project with deep paths, and more of every kind of finding than a screen holds."""
    parts = [f"{{reference: W{n}, model: widget, inputs: {{t_ambient: {40 + n}}}}}" for n in range(1, 61)]
    parts += [f"{{reference: M{n}, fit: {n}, source: Note {n}}}" for n in range(1, 21)]
    tree = f"parts: [{', '.join(parts)}]"
    for level in range(5):
        tree = f"assemblies: [{{name: '{DEEP} {level}', {tree}}}]"
    return (
        f"format: 1\nedition: house\nenvironment: GF\ntemperature: 50\nrepair_hours: 2\n{tree}\n"
        "rules: [{class: widget, derating: {t_ambient: 60}}]\nrequirement: {mtbf: 100000}\n"
        "mission: [{name: Run, hours: 10}, {name: Shot, hours: 1, environment: CL}]\n"
    )


@pytest.mark.parametrize("width", [80, 100, 120])
def test_a_crowded_summary_fits_the_screen_and_counts_what_is_unsafe(library, monkeypatch, width):
    monkeypatch.setenv("COLUMNS", str(width))
    lines = summary_text(predicted(library(widget=WIDGET), crowded_project())).splitlines()
    assert len(lines) <= 30 and max(map(len, lines)) <= width
    assert lines[-1].startswith("Rate ") and lines[-1].endswith("INCOMPLETE")
    text = " ".join(" ".join(lines).split())
    # W41 to W60 are above 80 C, W21 to W40 are between 60 and 80 C, and no widget has a rate in CL.
    assert "Unresolved 20 lines missing from the total: W41-W60" in text
    assert "lines missing from the mission" in text
    assert "Overstress 40 lines past a limit: W21-W60" in text
    assert "FAILED" in text and "Requirement NOT MET" in text
    assert "Overrides 20 lines" in text


def test_the_rest_is_summed_and_all_lists_it(library):
    prediction = predicted(library(widget=WIDGET), crowded_project())
    rest = next(line for line in summary_text(prediction).splitlines() if "other lines" in line)
    # W1 to W35 have 4 * (1.41 + ... + 1.75) = 221.2, and the makers' rates add 0.21.
    assert rest.split()[:5] == ["55", "other", "lines", "55", "221"]
    everything = prediction_text(prediction)
    assert all(f"Source: Note {n}\n" in everything for n in range(1, 21))
    assert everything.splitlines()[-1] == summary_text(prediction).splitlines()[-1]


def test_a_small_project_has_room_for_its_reasons(library):
    text = " ".join(summary_text(predicted(library(widget=WIDGET), RACK, temperature=75)).split())
    assert "Widgets melt." in text and "Maker's note 7" in text
