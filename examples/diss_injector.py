"""Designs a gain-scheduled PI with feedforward for the DISS injector, and compares it with DirectSteamPlant's PI.

    python examples/diss_injector.py dist/DissLoop.fmu day.csv points.json --plot diss.png

The design sees only the linear models, and no weather. Feed and defocus follow DirectSteamPlant's laws in both runs.
"""

import json
from pathlib import Path
from typing import Any, NamedTuple

import control
import numpy as np
from closed_loop import Array, Day, Lag, Pi, Plant, Run, Values, options, plain_errors, plot, print_table, started

STEP = 2
SETPOINT = 623.15
THERMOMETER = 5
# The spray is a share of the outflow.
USUAL_SPRAY, LARGEST_SPRAY = 0.05, 0.15
OWN_GAIN, OWN_INTEGRAL_TIME = -2e-3, 300
OUTLET, UPSTREAM = "outletTemperature", "collector[10].outletTemperature"
# The largest sensitivity allowed. 1.4 ensures a gain margin of 3.5 and a phase margin of 41 degrees.
PEAK = 1.4
# Allowed for in the design, s. Without it, the model of five cells a collector would take gains that no real loop does.
DEAD_TIME = 20

# For the feed: the heat that it takes up with its spray in J/kg, the expected loss in W, and the least flow in kg/s.
RISE = (3043.9e3 - 1085e3) / (1 - USUAL_SPRAY)
LOSS = 73.3e3
LEAST_FEED = 0.2
# The row's aperture times its optical efficiency, m2.
AREA = 1729.3


class Point(NamedTuple):
    """A row of the schedule, in SI units: an operating point, the PI's tuning there, and the feedforward's slopes."""

    outflow: float
    upstream: float
    dni: float
    spray: float
    gain: float
    integral_time: float
    per_kelvin: float
    per_dni: float


def peak_sensitivity(plant: Any, gains: Array, times: Array) -> Array:
    """Of the loop with each PI, with the thermometer and the dead time; infinite if the loop is unstable."""
    omega = np.geomspace(1e-4, np.pi / STEP, 300)
    response = (plant * control.tf(1, [THERMOMETER, 1]))(1j * omega) * np.exp(-1j * omega * DEAD_TIME)
    distance = 1 + response * gains[..., None] * (1 + 1 / (1j * omega * times[..., None]))
    # The plant is stable, so the loop is if its Nyquist curve ends on the right of -1 and has not wound round it.
    stable = abs(np.unwrap(np.angle(distance))[..., -1]) < np.pi / 2
    return np.where(stable, 1 / abs(distance).min(axis=-1), np.inf)


def tune(plant: Any) -> tuple[float, float]:
    """The PI with the most integral action whose sensitivity stays below PEAK."""
    gains, times = np.meshgrid(np.geomspace(0.05, 20, 80) / plant.dcgain(), np.geomspace(5, 1000, 60))
    best = np.argmax(abs(gains / times) * (peak_sensitivity(plant, gains, times) <= PEAK))
    return float(gains.flat[best]), float(times.flat[best])


def design(linear: dict[str, Any]) -> Point:
    inputs, outputs = linear["inputNames"], linear["outputNames"]
    if missing := {"injectionFlow", "dni", "inletEnthalpy", OUTLET, UPSTREAM, "outletFlow"} - {*inputs, *outputs}:
        raise ValueError(f"a linear model lacks {', '.join(sorted(missing))}")
    model = control.ss(*(linear[matrix] for matrix in "ABCD"))
    at = dict(zip(inputs + outputs, linear["u0"] + linear["y0"], strict=True))

    def channel(output: str, cause: str) -> Any:
        return model[outputs.index(output), inputs.index(cause)]

    by_spray = channel(OUTLET, "injectionFlow") * at["outletFlow"]
    # The feed's enthalpy reaches the outlet only through the steam ahead of the injector. The sun also heats beyond it.
    by_upstream = channel(OUTLET, "inletEnthalpy").dcgain() / channel(UPSTREAM, "inletEnthalpy").dcgain()
    by_dni = channel(OUTLET, "dni").dcgain() - by_upstream * channel(UPSTREAM, "dni").dcgain()
    spray = at["injectionFlow"] / at["outletFlow"]
    slopes = -by_upstream / by_spray.dcgain(), -by_dni / by_spray.dcgain()
    point = Point(at["outletFlow"], at[UPSTREAM], at["dni"], spray, *tune(by_spray), *slopes)
    own = peak_sensitivity(by_spray, np.array(OWN_GAIN), np.array(OWN_INTEGRAL_TIME))
    print("#", *(f"{name}={value:.4g}" for name, value in point._asdict().items()), f"own_peak_sensitivity={own:.2f}")
    return point


def schedule(file: Path) -> list[Point]:
    grid = json.loads(file.read_text())
    if "models" not in grid or any(grid["failures"]):
        raise ValueError(f"{file} must come from heliofmu linearize --vary, with no failed point")
    return [design(linear) for linear in grid["models"]]


class OwnPi:
    """DirectSteamPlant's spray controller with its tuning."""

    def __init__(self) -> None:
        self.pi = Pi(OWN_GAIN, OWN_INTEGRAL_TIME, 0, LARGEST_SPRAY, USUAL_SPRAY)

    def spray(self, error: float, outflow: float, upstream: float, dni: float) -> float:
        return self.pi.output(error, STEP)


class Scheduled:
    """Interpolates the schedule by the outflow, and holds its first and last rows beyond them."""

    def __init__(self, points: list[Point]) -> None:
        self.columns = np.array(sorted(points)).T
        self.pi = Pi(0, 1, 0, LARGEST_SPRAY)

    def spray(self, error: float, outflow: float, upstream: float, dni: float) -> float:
        at = Point(*(np.interp(outflow, self.columns[0], column) for column in self.columns))
        self.pi.gain, self.pi.integral_time = at.gain, at.integral_time
        feedforward = at.spray + at.per_kelvin * (upstream - at.upstream) + at.per_dni * (dni - at.dni)
        return self.pi.output(error, STEP, feedforward)


class Controls:
    """The plant's OnceThroughControl for one loop at 6 MPa and with sharp limits, around either spray controller."""

    def __init__(self, plant: Plant, injector: OwnPi | Scheduled) -> None:
        self.plant, self.injector = plant, injector
        self.outlet, self.upstream = Lag(THERMOMETER, plant[OUTLET]), Lag(THERMOMETER, plant[UPSTREAM])
        self.outflow, self.pump = Lag(10, plant["outletFlow"]), Lag(4, plant["inletFlow"])
        self.heat, self.focus = Lag(30, plant.sunlight() - LOSS), Lag(4, 1)
        self.feed = Pi(-2e-4, 500, LEAST_FEED, 1)

    def __call__(self, weather: Values) -> Values:
        plant, sunlight = self.plant, self.plant.sunlight()
        outlet, upstream = self.outlet.follow(plant[OUTLET], STEP), self.upstream.follow(plant[UPSTREAM], STEP)
        outflow = self.outflow.follow(plant["outletFlow"], STEP)
        focus = self.focus.follow(min(max((673 - max(plant[OUTLET], plant[UPSTREAM])) / 25, 0), 1), STEP)
        spray = self.injector.spray(SETPOINT - outlet, outflow, upstream, focus * sunlight / AREA)
        # The feed sees what the outlet would be with the usual spray, and heeds no lack beyond 30 K.
        lack = min(SETPOINT - outlet - 950 * (spray - USUAL_SPRAY), 30)
        feed = self.feed.output(lack, STEP, max(self.heat.follow(sunlight - LOSS, STEP) / RISE, LEAST_FEED))
        return {
            "inletFlow": self.pump.follow(feed, STEP),
            "injectionFlow": spray * max(outflow - 0.01, 0),
            "focus": focus,
        }


def simulate(file: Path, day: Day, injector: OwnPi | Scheduled) -> Run:
    with started(file, "DissLoop", {}) as plant:
        return day.run(plant, Controls(plant, injector), STEP, ["dni", OUTLET, "injectionFlow", "focus"])


def costs(run: Run) -> Values:
    return {
        "RMS excess [K]": float(np.sqrt(np.mean(np.maximum(run[OUTLET] - SETPOINT, 0) ** 2))),
        "defocused [%]": 100 * float(1 - np.average(run["focus"], weights=run["dni"] + 1)),
        "travel [kg/s]": float(abs(np.diff(run["injectionFlow"])).sum()),
    }


def main() -> None:
    parser = options(__doc__)
    parser.add_argument("linear", type=Path, help="a .json file from heliofmu linearize --vary")
    parser.add_argument("--own-gains", action="store_true", help="keeps the feedforward, with the plant's fixed gains")
    arguments = parser.parse_args()
    day = Day(arguments.weather, arguments.hours, ["dni", "incidenceAngle", "ambientTemperature"])
    points = schedule(arguments.linear)
    if arguments.own_gains:
        points = [point._replace(gain=OWN_GAIN, integral_time=OWN_INTEGRAL_TIME) for point in points]
    controllers: dict[str, OwnPi | Scheduled] = {"DirectSteamPlant's PI": OwnPi(), "Scheduled PI": Scheduled(points)}
    runs = {name: simulate(arguments.fmu, day, one) for name, one in controllers.items()}
    print_table(runs, SETPOINT, costs)
    if arguments.plot:
        plot(runs, SETPOINT, "injectionFlow", arguments.plot)


if __name__ == "__main__":
    with plain_errors():
        main()
