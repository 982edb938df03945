"""What the designs of docs/guide/control-design.md share: an FMU in a loop, two blocks, and the comparison."""

import argparse
import math
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from zipfile import BadZipFile

import numpy as np
from fmpy import extract, instantiate_fmu, read_model_description
from fmpy.fmi1 import FMICallException
from matplotlib.figure import Figure
from numpy.typing import NDArray

type Array = NDArray[np.float64]
type Values = dict[str, float]
type Run = dict[str, Array]

HOUR = 3600
CELSIUS = 273.15
# The loop is first closed for so many seconds under the first weather, so that no controller is judged by its start.
SETTLING = 3600


class Plant:
    """An FMU in co-simulation, whose real variables are read and set by name."""

    def __init__(self, fmu: Any, references: dict[str, int]) -> None:
        self.fmu = fmu
        self.references = references
        self.time = 0.0

    def __getitem__(self, name: str) -> float:
        return float(self.fmu.getReal([self.references[name]])[0])

    def set(self, values: Values) -> None:
        self.fmu.setReal([self.references[name] for name in values], list(values.values()))

    def step(self, size: float) -> None:
        self.fmu.doStep(self.time, size, noSetFMUStatePriorToCurrentPoint=False)
        self.time += size

    def sunlight(self) -> float:
        """The power that the receivers would absorb in full focus, W. The plants' own controllers know it too."""
        focus = self["focus"]
        self.set({"focus": 1})
        power = self["absorbedPower"] + (self["dumpedPower"] if "dumpedPower" in self.references else 0)
        self.set({"focus": focus})
        return power

    @contextmanager
    def rewound(self) -> Iterator[None]:
        """Undoes, by a saved state, whatever is done within."""
        state, time = self.fmu.getFMUstate(), self.time
        try:
            yield
        finally:
            self.fmu.setFMUstate(state)
            self.fmu.freeFMUstate(state)
            self.time = time


@contextmanager
def started(file: Path, model: str, values: Values) -> Iterator[Plant]:
    """An instance in the steady state of these parameters and inputs."""
    with tempfile.TemporaryDirectory() as folder:
        description = read_model_description(extract(file, folder), validate=False)
        if description.modelName != model:
            raise ValueError(f"{file} is {description.modelName}, but this design is for {model}")
        fmu = instantiate_fmu(folder, description, "CoSimulation")
        plant = Plant(fmu, {variable.name: variable.valueReference for variable in description.modelVariables})
        try:
            fmu.setupExperiment(startTime=0)
            plant.set(values)
            fmu.enterInitializationMode()
            fmu.exitInitializationMode()
            yield plant
        finally:
            fmu.freeInstance()


@dataclass
class Lag:
    seconds: float
    value: float

    def follow(self, target: float, step: float) -> float:
        self.value += (target - self.value) * -math.expm1(-step / self.seconds)
        return self.value


@dataclass
class Pi:
    """The library's PiController: anti-windup by back-calculation, and a feedforward ahead of the limits."""

    gain: float
    integral_time: float
    lowest: float
    highest: float
    integral: float = 0

    def output(self, error: float, step: float, feedforward: float = 0) -> float:
        wanted = self.gain * error + self.integral + feedforward
        limited = min(max(wanted, self.lowest), self.highest)
        self.integral += (self.gain * error + limited - wanted) * step / self.integral_time
        return limited


class Day:
    """Some hours of a table that `heliofmu weather` has written. Each row holds until the next."""

    def __init__(self, file: Path, hours: tuple[float, float], inputs: list[str]) -> None:
        with file.open(errors="replace") as lines:
            if missing := {"time", *inputs} - set(lines.readline().strip().split(",")):
                raise ValueError(f"{file} lacks {', '.join(sorted(missing))}; write it with heliofmu weather")
        self.table = np.genfromtxt(file, delimiter=",", names=True, ndmin=1)
        self.inputs = inputs
        self.start, self.stop = hours[0] * HOUR, hours[1] * HOUR
        first, last = self.table["time"][[0, -1]]
        if not first <= self.start < self.stop <= last:
            raise ValueError(f"--hours must ascend within {first / HOUR:g} to {last / HOUR:g}, the hours of {file}")

    def at(self, time: float) -> Values:
        row = self.table[np.searchsorted(self.table["time"], max(time, self.start), side="right") - 1]
        return {name: float(row[name]) for name in self.inputs}

    def run(self, plant: Plant, control: Callable[[Values], Values], step: float, recorded: list[str]) -> Run:
        """The controller is given the present weather alone, and answers with the plant's inputs."""
        rows = []
        for time in np.arange(self.start - SETTLING, self.stop, step).tolist():
            weather = self.at(time)
            plant.set(weather)
            plant.set(control(weather))
            plant.step(step)
            if time >= self.start:
                rows.append([time + step, *(plant[name] for name in recorded)])
        return dict(zip(["time", *recorded], np.array(rows).T, strict=True))


def print_table(runs: dict[str, Run], setpoint: float, more: Callable[[Run], Values]) -> None:
    """As CSV, with a row for each controller."""
    for row, (name, run) in enumerate(runs.items()):
        error = run["outletTemperature"] - setpoint
        figures = {
            "RMS error [K]": math.sqrt(np.mean(error**2)),
            "overshoot [K]": float(error.max()),
            "within 5 K [%]": 100 * float(np.mean(abs(error) < 5)),
            **more(run),
        }
        if row == 0:
            print("controller", *figures, sep=",")
        print(name, *(f"{figure:.2f}" for figure in figures.values()), sep=",")


def plot(runs: dict[str, Run], setpoint: float, actuator: str, file: Path) -> None:
    figure = Figure(figsize=(8, 4.4), layout="constrained")
    sun, outlet, flow = figure.subplots(3, sharex=True, height_ratios=[1, 3, 1.5])
    first = next(iter(runs.values()))
    sun.fill_between(first["time"] / HOUR, first["dni"], color="#f5c35c", linewidth=0)
    outlet.axhline(setpoint - CELSIUS, color="black", linewidth=0.5)
    for name, run in runs.items():
        outlet.plot(run["time"] / HOUR, run["outletTemperature"] - CELSIUS, label=name, linewidth=1)
        flow.plot(run["time"] / HOUR, run[actuator], linewidth=0.8)
    sun.set(ylabel="DNI, W/m²")
    outlet.set(ylabel="Outlet, °C")
    flow.set(ylabel=f"{actuator},\nkg/s", xlabel="Hour", xlim=first["time"][[0, -1]] / HOUR)
    figure.legend(loc="outside upper center", ncols=len(runs), frameon=False)
    figure.savefig(file, dpi=100)


def options(description: str | None) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=description, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("fmu", type=Path)
    parser.add_argument("weather", type=Path, help="a .csv file from heliofmu weather")
    parser.add_argument("--hours", type=float, nargs=2, default=(8.5, 17), metavar=("FROM", "TO"))
    parser.add_argument("--plot", type=Path, metavar="PNG")
    return parser


@contextmanager
def plain_errors() -> Iterator[None]:
    try:
        yield
    except (OSError, ValueError, BadZipFile, FMICallException) as error:
        raise SystemExit(str(error)) from None
