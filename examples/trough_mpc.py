"""Controls a trough field's outlet by looking ahead with saved states, and compares that with StoragePlant's PI.

    python examples/trough_mpc.py dist/TroughField.fmu day.csv --plot trough.png

The predictor is a second instance of the FMU, which is given the plant's inputs. It takes the present sun to last.
The pump has no lag in either run, and the same law turns mirrors away when its flow would not suffice.
"""

from pathlib import Path

import numpy as np
from closed_loop import Array, Day, Pi, Plant, Run, Values, options, plain_errors, plot, print_table, started
from scipy.optimize import lsq_linear

STEP = 10
SETPOINT = 664.15
LOOPS = 181
LEAST_FLOW, LARGEST_FLOW = 1 * LOOPS, 12 * LOOPS
# The field for which StoragePlant's PI is tuned. That PI measures at the loops' ends, so the headers are left out.
FIELD = {
    "absorber.fittingsHeatCapacity": 14093,
    "lostVacuumShare": 0.01,
    "brokenGlassShare": 0.005,
    "rowSpacing": 15,
    "shadowRatio": 6 / 5.7043,
    "endRecovery": 7 / 8,
    "defocusTemperature": 672.15,
    "headers.length": 1,
}
INLET = {"inletTemperature": 566.15, "inletFlow": LARGEST_FLOW}
# The oil's gain up to the set point in J/kg, the loss that the PI expects in W, and the absorbers' share of the light.
RISE = 238.6e3
LOSS = 207.35 * 8 * 115 * LOOPS
IN_ABSORBER = 0.979

# These four were chosen on a synthetic day (--clouds 1), with its clouds made opaque.
# The plan is renewed every PERIOD seconds. It has a flow for each block, and is judged every SAMPLE seconds.
PERIOD = 60
SAMPLE = 120
BLOCKS = (1, 4)
# A change of the flow by its whole range costs as much as this error in one sample, K.
MOVE_COST = 3.0


def steady_flow(model: Plant) -> tuple[float, float]:
    """The flow that the sun would bring to the set point, and the focus that keeps this within the pump's range."""
    sunlight = IN_ABSORBER * model.sunlight()
    focus = min(1, (LARGEST_FLOW * RISE + LOSS) / (sunlight + 1))
    return max(0, sunlight * focus - LOSS) / RISE, focus


class OwnPi:
    """StoragePlant's FieldControl with its tuning. It heeds no more than 4 K of a lack, against windup in a cloud."""

    def __init__(self) -> None:
        self.pi = Pi(-0.003, 2500, LEAST_FLOW / LARGEST_FLOW, 1)

    def flow(self, model: Plant, measured: float, steady: float) -> float:
        return LARGEST_FLOW * self.pi.output(min(SETPOINT - measured, 4), STEP, steady / LARGEST_FLOW)


class Predictive:
    """Takes one Gauss-Newton step in each period. Its trims add to the steady flow, as shares of the largest."""

    def __init__(self) -> None:
        self.trims = np.zeros(len(BLOCKS))

    def flow(self, model: Plant, measured: float, steady: float) -> float:
        if model.time % PERIOD == 0:
            self.replan(model, measured - model["outletTemperature"], steady / LARGEST_FLOW)
        return float(np.clip(steady + LARGEST_FLOW * self.trims[0], LEAST_FLOW, LARGEST_FLOW))

    def replan(self, model: Plant, bias: float, steady: float) -> None:
        least, nudge = LEAST_FLOW / LARGEST_FLOW, 0.01
        plan = np.clip(steady + self.trims, least, 1)
        outlet = predict(model, plan)
        slopes = np.column_stack([(predict(model, plan + nudge * one) - outlet) / nudge for one in np.eye(len(plan))])
        # The moves that count are those beyond what the change of the sun asks for.
        moves = np.eye(len(plan)) - np.eye(len(plan), k=-1)
        moved = np.diff(plan - steady, prepend=self.trims[0])
        change = lsq_linear(
            np.vstack([slopes, MOVE_COST * moves]),
            np.concatenate([SETPOINT - bias - outlet, -MOVE_COST * moved]),
            bounds=(least - plan, 1 - plan),
            method="bvls",
        ).x
        self.trims = plan + change - steady


def predict(model: Plant, plan: Array) -> Array:
    """The outlet's temperature at each sample ahead."""
    outlet = []
    with model.rewound():
        for share in np.repeat(plan, BLOCKS):
            model.set({"inletFlow": LARGEST_FLOW * share})
            model.step(SAMPLE)
            outlet.append(model["outletTemperature"])
    return np.array(outlet)


def simulate(file: Path, day: Day, controller: OwnPi | Predictive, cleanliness: float) -> Run:
    start = FIELD | INLET | day.at(day.start)
    with (
        started(file, "TroughField", start | {"cleanliness": cleanliness}) as plant,
        started(file, "TroughField", start) as model,
    ):

        def control(weather: Values) -> Values:
            model.set(weather)
            steady, focus = steady_flow(model)
            model.set({"focus": focus})
            inputs = {"inletFlow": controller.flow(model, plant["outletTemperature"], steady), "focus": focus}
            model.set(inputs)
            model.step(STEP)
            return inputs

        return day.run(plant, control, STEP, ["dni", "outletTemperature", "inletFlow", "usefulPower", "dumpedPower"])


def costs(run: Run) -> Values:
    return {
        "heat [MWh]": float(run["usefulPower"].sum()) * STEP / 3.6e9,
        "defocused [MWh]": float(run["dumpedPower"].sum()) * STEP / 3.6e9,
        "travel [strokes]": float(abs(np.diff(run["inletFlow"])).sum()) / LARGEST_FLOW,
    }


def main() -> None:
    parser = options(__doc__)
    parser.add_argument("--cleanliness", type=float, default=1, help="of the mirrors; both controllers assume 1")
    arguments = parser.parse_args()
    inputs = ["dni", "incidenceAngle", "trackingAngle", "ambientTemperature", "windSpeed"]
    day = Day(arguments.weather, arguments.hours, inputs)
    controllers: dict[str, OwnPi | Predictive] = {"StoragePlant's PI": OwnPi(), "Predictive": Predictive()}
    runs = {name: simulate(arguments.fmu, day, one, arguments.cleanliness) for name, one in controllers.items()}
    print_table(runs, SETPOINT, costs)
    if arguments.plot:
        plot(runs, SETPOINT, "inletFlow", arguments.plot)


if __name__ == "__main__":
    with plain_errors():
        main()
