"""Runs one of heliofmu's systems with FMPy, and prints its outputs as CSV.

    python examples/fmpy_system.py dist/PlantOnGrid.ssp --stop 60 --set load=16e6@10

FMPy's own simulate_ssp reads the system, but gives every input 0 for its first step, which no plant can take. This
master uses FMPy's reader and its FMUs, and hands the values round until they agree before it starts.
"""

import argparse
import math
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from fmpy import extract, instantiate_fmu, read_model_description
from fmpy.ssp.ssd import read_ssd

MOST_ROUNDS = 100
AGREEMENT = 1e-7


@dataclass
class Component:
    fmu: Any
    references: dict[str, int]

    def get(self, name: str) -> float:
        return float(self.fmu.getReal([self.references[name]])[0])

    def set(self, name: str, value: float) -> None:
        self.fmu.setReal([self.references[name]], [value])


@dataclass
class Change:
    """An input of the system takes a value from a time on. Until then it has its FMU's start value."""

    name: str
    value: float
    time: float

    @staticmethod
    def parse(text: str) -> "Change":
        name, _, rest = text.partition("=")
        value, _, time = rest.partition("@")
        return Change(name, float(value), float(time or 0))


class Master:
    """Steps the components in the file's order, each with the latest values of the others."""

    def __init__(self, ssp: str, changes: list[Change], scratch: Path) -> None:
        system = read_ssd(ssp).system
        inputs = [connector.name for connector in system.connectors if connector.kind == "input"]
        for change in changes:
            if change.name not in inputs:
                raise SystemExit(f"{system.name} has no input '{change.name}'; it has {', '.join(inputs)}")
        self.changes = sorted(changes, key=lambda change: change.time)
        self.connections = system.connections
        self.components: dict[str, Component] = {}
        extract(ssp, scratch / "system")
        for element in system.elements:
            folder = extract(scratch / "system" / element.source, scratch / "components" / element.name)
            description = read_model_description(str(folder))
            fmu = instantiate_fmu(str(folder), description, "CoSimulation")
            references = {variable.name: variable.valueReference for variable in description.modelVariables}
            self.components[element.name] = Component(fmu, references)

    def feed(self, name: str, time: float) -> list[float]:
        """Sets a component's inputs, and gives the values."""
        given = {change.name: change.value for change in self.changes if change.time <= time}
        values = {}
        for wire in self.connections:
            if wire.endElement == name and wire.startElement is not None:
                values[wire.endConnector] = self.components[wire.startElement].get(wire.startConnector)
            elif wire.endElement == name and wire.startConnector in given:
                values[wire.endConnector] = given[wire.startConnector]
        for connector, value in values.items():
            self.components[name].set(connector, value)
        return list(values.values())

    def start(self) -> None:
        for component in self.components.values():
            component.fmu.setupExperiment(tolerance=1e-6, startTime=0)
            component.fmu.enterInitializationMode()
        earlier: list[float] = []
        for _ in range(MOST_ROUNDS):
            values = [value for name in self.components for value in self.feed(name, 0)]
            if earlier and all(math.isclose(a, b, rel_tol=AGREEMENT) for a, b in zip(earlier, values, strict=True)):
                break
            earlier = values
        else:
            raise SystemExit(f"The components do not agree on a start after {MOST_ROUNDS} rounds")
        for component in self.components.values():
            component.fmu.exitInitializationMode()

    def step(self, time: float, size: float) -> None:
        for name, component in self.components.items():
            self.feed(name, time + size / 2)
            component.fmu.doStep(time, size)

    def outputs(self) -> dict[str, float]:
        leaving = [wire for wire in self.connections if wire.endElement is None]
        return {wire.endConnector: self.components[wire.startElement].get(wire.startConnector) for wire in leaving}

    def free(self) -> None:
        for component in self.components.values():
            component.fmu.freeInstance()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("ssp")
    parser.add_argument("--stop", type=float, default=60, help="seconds")
    parser.add_argument("--step", type=float, default=0.1, help="seconds between two exchanges")
    parser.add_argument("--set", type=Change.parse, action="append", default=[], metavar="INPUT=VALUE[@TIME]")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        master = Master(arguments.ssp, arguments.set, Path(scratch))
        try:
            master.start()
            print("time", *master.outputs(), sep=",")
            print(0, *master.outputs().values(), sep=",")
            for k in range(round(arguments.stop / arguments.step)):
                master.step(k * arguments.step, arguments.step)
                print(f"{(k + 1) * arguments.step:.12g}", *master.outputs().values(), sep=",")
        finally:
            master.free()


if __name__ == "__main__":
    main()
