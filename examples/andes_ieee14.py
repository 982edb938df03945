"""Runs the IEEE 14-bus case of ANDES with StoragePlant as the turbine of the unit at bus 2, and writes a CSV.

    python examples/andes_ieee14.py dist/StoragePlant.fmu trip -o trip.csv

At 1 s either the 30 MW unit at bus 6 trips, or the breaker of our unit opens. ANDES owns the machine and the FMU the
turbine: before each step of ANDES the FMU gets the machine's speed and gives the shaft's power. ANDES stops the
equations of a machine that is switched off, so the FMU's own rotor takes over when the breaker opens.

The first run generates ANDES's code in ~/.andes, which takes some 20 s.
"""

import argparse
import csv
import math
import sys
from pathlib import Path
from typing import Any

import andes
from pyfmi import load_fmu

OUR_BUS = 2
LOST_BUS = 6
EVENT_TIME = 1.0
DISPATCH = 70e6
POWER_FACTOR = 0.9
STEP = 0.05


class Turbine:
    """The FMU, in watts at the terminals and in hertz."""

    def __init__(self, file: Path) -> None:
        self.fmu = load_fmu(str(file), kind="CS", log_file_name=sys.stderr, log_level=3)
        self.time = 0.0

    def get(self, name: str) -> float:
        return float(self.fmu.get(name)[0])

    def start(self, power: float, frequency: float, inertia: float) -> None:
        """The inertia is the rotor's energy at the nominal speed, in J."""
        self.fmu.set("generator.nominalFrequency", frequency)
        self.fmu.set("generator.inertiaConstant", inertia / self.get("generator.ratedPower"))
        self.fmu.set("gridFrequency", frequency)
        self.fmu.set("powerSetpoint", power)
        self.fmu.setup_experiment(start_time=0.0)
        self.fmu.initialize()

    def advance(self, time: float, frequency: float, breaker_open: bool) -> None:
        # ANDES asks again for an earlier time if it has to shorten a step.
        if time > self.time:
            self.fmu.set("gridFrequency", frequency)
            self.fmu.set("breakerOpen", breaker_open)
            if self.fmu.do_step(self.time, time - self.time) > 1:
                raise SystemExit(f"The FMU failed after {self.time} s")
            self.time = time

    def power(self) -> float:
        """The machine in ANDES has no losses, so they are taken from the shaft here."""
        return self.get("shaftPower") * self.get("generator.efficiency")


def at_bus(model: Any, bus: int) -> int:
    return list(model.bus.v).index(bus)


def load_case(rating: float, switched_bus: int) -> Any:
    """The case with a machine of our size at our bus, without its governor, and with our event in place of its own."""
    files = [andes.get_case(f"ieee14/ieee14.{kind}") for kind in ("raw", "dyr")]
    grid = andes.load(files[0], addfile=files[1], setup=False, no_output=True, default_config=True)
    machines = grid.GENROU
    ours = at_bus(machines, OUR_BUS)
    machines.Sn.v[ours] = rating / POWER_FACTOR / 1e6
    grid.PV.p0.v[at_bus(grid.PV, OUR_BUS)] = DISPATCH / 1e6 / grid.config.mva
    grid.IEEEG1.u.v[grid.IEEEG1.syn.v.index(machines.idx.v[ours])] = 0
    grid.Toggle.u.v = [0] * grid.Toggle.n
    grid.add("Toggle", {"model": "SynGen", "dev": machines.idx.v[at_bus(machines, switched_bus)], "t": EVENT_TIME})
    grid.setup()
    # Loads keep their power, where ANDES would by default keep their impedance.
    grid.PQ.config.p2p, grid.PQ.config.p2z = 1, 0
    grid.PFlow.run()
    grid.TDS.config.tstep = STEP
    grid.TDS.config.no_tqdm = 1
    # This check of the angles would count that of the machine that is switched off.
    grid.TDS.config.criteria = 0
    grid.TDS.init()
    return grid


def simulate(turbine: Turbine, rejection: bool, stop: float) -> list[dict[str, float]]:
    grid = load_case(turbine.get("generator.ratedPower"), OUR_BUS if rejection else LOST_BUS)
    machines = grid.GENROU
    ours = at_bus(machines, OUR_BUS)
    # After its setup ANDES has every power, and M = 2 H, in per unit of the system's base.
    base = grid.config.mva * 1e6
    nominal = grid.config.freq
    turbine.start(machines.tm0.v[ours] * base, nominal, machines.M.v[ours] / 2 * base)
    rows: list[dict[str, float]] = []

    def exchange(time: float, _: Any) -> None:
        """ANDES calls this before its step to the time, with its variables as the last step left them."""
        inertias = machines.M.v * machines.u.v
        frequency = nominal * float(inertias @ machines.omega.v / inertias.sum())
        if not rows or turbine.time > rows[-1]["time"]:
            rows.append(
                {
                    "time": turbine.time,
                    "frequency": frequency,
                    "speed": turbine.get("shaftSpeed") / (2 * math.pi * nominal),
                    "turbinePower": turbine.power(),
                    "machinePower": float(machines.Pe.v[ours]) * base,
                    "valveOpening": max(0.0, turbine.get("governor.stroke")),
                    "liveSteamPressure": turbine.get("liveSteamPressure"),
                    "generatorMode": turbine.get("generatorMode"),
                }
            )
        connected = bool(machines.u.v[ours])
        turbine.advance(float(time), nominal * machines.omega.v[ours] if connected else frequency, not connected)
        machines.tm0.v[ours] = turbine.power() / base

    grid.TDS.callpert = exchange
    grid.TDS.config.tf = stop
    if not grid.TDS.run(no_summary=True):
        raise SystemExit(f"ANDES failed after {turbine.time} s")
    exchange(stop, grid)
    return rows


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("fmu", type=Path)
    parser.add_argument("event", choices=["trip", "rejection"])
    parser.add_argument("--stop", type=float, default=60, help="seconds")
    parser.add_argument("-o", "--output", type=Path, required=True, metavar="CSV")
    arguments = parser.parse_args()
    if not arguments.fmu.is_file():
        parser.error(f"{arguments.fmu} is no file; ./heliofmu export StoragePlant makes the FMU")
    if not EVENT_TIME < arguments.stop < math.inf:
        parser.error(f"--stop must lie after the event at {EVENT_TIME:g} s")
    rows = simulate(Turbine(arguments.fmu), arguments.event == "rejection", arguments.stop)
    with arguments.output.open("w", newline="") as file:
        table = csv.DictWriter(file, list(rows[0]), lineterminator="\n")
        table.writeheader()
        table.writerows(rows)


if __name__ == "__main__":
    main()
