"""Loads IEEEG1.dyr and TGOV1.dyr into ANDES, each on a machine of 125 MVA, and steps their speed by 0.1 Hz of 50."""

from pathlib import Path

import andes
from andes.io.psse import read_add

MODELS = ["IEEEG1", "TGOV1"]

grid = andes.System(default_config=True, no_output=True)
for bus in (1, 2):
    grid.add("Bus", {"idx": bus})
    grid.add("Slack" if bus == 1 else "PV", {"idx": bus, "bus": bus, "p0": 0.7, "Sn": 125, "subidx": 1})
    grid.add("PQ", {"bus": bus, "p0": 0.7})
grid.add("Line", {"bus1": 1, "bus2": 2, "x": 0.1})
first, second = (Path(f"{model}.dyr").read_text() for model in MODELS)
# The machines are so heavy that their speed stays, and only the step in the reference acts.
machines = "1 'GENCLS' 1 1e9 0 /\n2 'GENCLS' 1 1e9 0 /\n"
Path("both.dyr").write_text(machines + first + "2" + second.removeprefix("1"))
assert read_add(grid, "both.dyr")
grid.setup()
grid.PFlow.run()
grid.TDS.config.no_tqdm = 1
grid.TDS.config.tstep = 0.01
grid.TDS.init()
governors = [grid.models[model] for model in MODELS]
before = [governor.pout.v[0] for governor in governors]
for governor in governors:
    governor.wref0.v[0] += 0.1 / 50
rows = [",".join(["time", *MODELS])]
for time in (0.5, 1, 2, 4, 8):
    grid.TDS.config.tf = time
    assert grid.TDS.run(no_summary=True)
    changes = [1e6 * grid.config.mva * (g.pout.v[0] - start) for g, start in zip(governors, before, strict=True)]
    rows.append(",".join(map(str, [time, *changes])))
Path("andes.csv").write_text("\n".join(rows) + "\n")
