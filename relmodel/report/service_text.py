"""The parts of a prediction's summary that stand beside its total: mission, redundancy and ballpark."""

from relmodel.report.terminal import RATE_UNITS, columns, figure, mtbf_text, paragraph, rate_text
from relmodel.system.prediction import Prediction
from relmodel.system.results import mtbf_of
from relmodel.wording import listed


def mark(complete: bool, extrapolated: bool = False) -> str:
    return "  INCOMPLETE" * (not complete) + "  EXTRAPOLATED" * extrapolated


def mission_text(prediction: Prediction, unit: str, most: int | None) -> str:
    mission = prediction.mission
    if not mission:
        return ""
    rows = [
        [
            each.phase.name,
            figure(each.phase.hours),
            "on" if each.phase.powered else "off",
            each.top.environment or "",
            "" if each.top.temperature is None else f"{figure(each.top.temperature)} C",
            figure(each.top.rate * RATE_UNITS[unit][0]),
            mark(each.top.complete),
        ]
        for each in mission.phases
    ]
    known = {(line.source, line.reason) for line in prediction.unresolved}
    lacking = [
        paragraph(f"- No rate in {each.phase.name} for {line.label}: {line.reason}", "  ")
        for each in mission.phases
        for line in each.unresolved
        if (line.source, line.reason) not in known
    ]
    if most and len(lacking) > most:
        lacking[most:] = [f"  and {len(lacking) - most:,} more: see --all"]
    flag = mark(mission.complete, mission.extrapolated)
    totals = [
        ["Service-life rate", rate_text(mission.service_life_rate, unit) + flag],
        [f"Reliability over {figure(mission.hours)} h", f"{mission.reliability:.6g}{flag}"],
    ]
    if not all(each.phase.powered for each in mission.phases):
        totals.append(["Of the unpowered phases alone", f"{mission.nonoperating_reliability:.6g}{flag}"])
    header = ["Phase", "Hours", "Power", "Environment", "Ambient", "Rate", ""]
    return "\n".join(
        ["Mission, with every part needed", columns([header, *rows], right=(1, 4, 5)), *lacking, columns(totals)]
    )


def redundancy_text(prediction: Prediction) -> str:
    found = prediction.redundancy
    if not found:
        return ""
    flag = mark(prediction.complete, prediction.extrapolated)
    groups = [f"{group.needed} of {group.units} {listed(group.assemblies, 'or')}" for _, group in found.groups]
    rows = [["MTTF with no repair", mtbf_text(found.mttf_hours) + flag]]
    if mission := prediction.mission:
        rows.append(
            ["Mission reliability", f"{found.mission_reliability:.6g}{mark(mission.complete, mission.extrapolated)}"]
        )
    if found.availability is not None:
        rows.append(["Availability", f"{found.availability:.9f}{flag}"])
    return f"{paragraph('With redundancy: ' + '; '.join(groups))}\n{columns(rows)}"


def ballpark_text(prediction: Prediction, unit: str) -> str:
    found = prediction.ballpark
    if not found:
        return ""
    flag = mark(prediction.complete)
    rates = {
        f"Average of {found.parts:,} parts": found.average_rate,
        "Formulas (the rate above)": found.formula_rate,
        "Parts count": found.count_rate,
        "Mean of these MTBFs": found.rate,
    }
    rows = [[name, mtbf_text(mtbf_of(rate)), rate_text(rate, unit) + flag] for name, rate in rates.items() if rate]
    return f"{paragraph(f'Ballpark estimate. {found.step}')}\n{columns(rows, right=(1,))}"
