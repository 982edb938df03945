"""Runs a case of `heliofmu hosts` in FMPy or PyFMI, with the tool's defaults: step_case.py TOOL CASE.json"""

import json
import sys
from pathlib import Path
from typing import Any

import numpy as np

Case = dict[str, Any]


def by_fmpy(case: Case) -> Any:
    from fmpy import simulate_fmu

    # FMPy takes two rows of one time for an event in Model Exchange, but steps late on them in co-simulation.
    last_before = case["time"] if case["exchange"] else case["time"] - 1e-6
    rows = [
        (0, case["before"]),
        (last_before, case["before"]),
        (case["time"], case["after"]),
        (case["stop"], case["after"]),
    ]
    return simulate_fmu(
        case["fmu"],
        fmi_type="ModelExchange" if case["exchange"] else "CoSimulation",
        stop_time=case["stop"],
        relative_tolerance=case["tolerance"],
        start_values=case["parameters"],
        input=np.array(rows, dtype=[("time", float), (case["input"], float)]),
    )


def by_pyfmi(case: Case) -> Any:
    from pyfmi import load_fmu

    def step(time: float) -> list[float]:
        return [case["before"] if time < case["time"] * (1 - 1e-9) else case["after"]]

    model = load_fmu(case["fmu"], kind="ME" if case["exchange"] else "CS")
    for name, value in case["parameters"].items():
        model.set(name, value)
    options = model.simulate_options()
    if case["tolerance"] is not None and case["exchange"]:
        options["CVode_options"]["rtol"] = case["tolerance"]
    elif case["tolerance"] is not None:
        model.setup_experiment(tolerance=case["tolerance"])
        model.initialize()
        options["initialize"] = False
    return model.simulate(final_time=case["stop"], input=([case["input"]], step), options=options)


def main() -> None:
    tool, file = sys.argv[1:]
    case: Case = json.loads(Path(file).read_text(encoding="utf-8"))
    result = by_fmpy(case) if tool == "FMPy" else by_pyfmi(case)
    names = ["time", *case["outputs"]]
    table = np.column_stack([result[name] for name in names])
    np.savetxt(case["result"], table, delimiter=",", header=",".join(names), comments="")


if __name__ == "__main__":
    main()
