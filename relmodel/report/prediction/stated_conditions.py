"""The conditions and the mission profile as a report shows them. A condition that reaches no model is left out."""

from relmodel.analysis.prediction import Prediction
from relmodel.bom.input_value import ENVIRONMENT, TEMPERATURE
from relmodel.prediction.assembly_result import AssemblyResult
from relmodel.prediction.mission import PhaseResult
from relmodel.project.edition import phase_inputs
from relmodel.report.media.quantities import rounded_text
from relmodel.wording import full_text

NOT_USED = "not used"


class StatedConditions:
    """Gives the environment and temperature to show for an assembly or a phase, and the inputs of the phases."""

    def __init__(self, prediction: Prediction) -> None:
        self._prediction = prediction
        self._phases = prediction.mission.phases if prediction.mission else ()

    def environment(self, of: AssemblyResult | PhaseResult) -> str | None:
        top = of.top if isinstance(of, PhaseResult) else of
        return top.environment if self._is_used(ENVIRONMENT, of) else None

    def temperature(self, of: AssemblyResult | PhaseResult) -> float | None:
        top = of.top if isinstance(of, PhaseResult) else of
        return top.temperature if self._is_used(TEMPERATURE, of) else None

    def _is_used(self, name: str, of: AssemblyResult | PhaseResult) -> bool:
        if isinstance(of, PhaseResult) and any(each.name == name for each in of.phase.conditions):
            return name not in of.unused
        if isinstance(of, AssemblyResult) and self._prediction.over_mission:
            return any(self._is_used(name, each) for each in self._phases)
        return name not in self._prediction.unused_conditions

    @property
    def has_environments(self) -> bool:
        return any(map(self.environment, self._phases))

    def heading(self) -> list[str]:
        """Say under what conditions the total holds."""
        top, over_mission = self._prediction.top, self._prediction.over_mission
        environment, degrees = self.environment(top), self.temperature(top)
        facts = [f"environment {environment}"] if environment else []
        if degrees is not None:
            facts.append(f"{rounded_text(degrees)} C {self.ambient_title}")
        return [*facts, "over the whole mission"] if over_mission else facts

    @property
    def ambient_title(self) -> str:
        if not self._prediction.over_mission:
            return "ambient"
        return "mean ambient while powered" if any(each.phase.powered for each in self._phases) else "mean ambient"

    def profile(self) -> dict[str, list[str]]:
        """Return each input that any phase states, with its value in every phase. The unit follows its name."""
        stated = [each.inputs for each in self._phases]
        names = dict.fromkeys(name for inputs in stated for name in inputs)
        units = self._units() if names else {}

        def cell(name: str, phase: PhaseResult, inputs: dict[str, object]) -> str:
            if name not in inputs:
                return ""
            return full_text(inputs[name]) + (f" ({NOT_USED})" if name in phase.unused else "")

        return {
            f"{name} [{units[name]}]" if units.get(name) else name: [
                cell(name, phase, inputs) for phase, inputs in zip(self._phases, stated, strict=True)
            ]
            for name in names
        }

    def _units(self) -> dict[str, str]:
        """Return the unit of each input on which all the models agree."""
        library = self._prediction.project.edition.library
        models = {line.result.model for each in self._phases for line in each.top.all_lines()}
        found: dict[str, set[str]] = {}
        for model in filter(None, models):
            for name, each in (*model.inputs.items(), *phase_inputs(library, model.checked).items()):
                found.setdefault(name, set()).add(each.unit)
        return {name: units.pop() for name, units in found.items() if len(units) == 1}
