within Heliofmu.Examples;
model PlantOnGrid "A solar plant with a reserve helps its grid through a loss of generation"
  extends Heliofmu.Internal.Example;
  parameter Real dispatched(unit = "W", displayUnit = "MW") = 1.5e6 "Less than the sun allows, which leaves a reserve";
  parameter Real ownUse(unit = "W", displayUnit = "kW") = 27.3e3
    "The plant's auxiliaryPower at that load, so that the grid starts in balance";
  Heliofmu.RankinePlant plant(samplePeriod = 0.1, use_gridFrequency = true, powerSetpoint_start = dispatched)
    annotation(Placement(transformation(origin = {-80, 0}, extent = <RankinePlant>)));
  Heliofmu.GridArea grid(use_generatedPower = true, generatedPower_start = dispatched - ownUse)
    annotation(Placement(transformation(origin = {90, 0}, extent = <GridArea>)));
  Heliofmu.Blocks.Steps loss(times = {0, 10}, values = {0, -1e6})
    annotation(Placement(transformation(extent = {{-20, -40}, {0, -20}})));
  Heliofmu.Blocks.Sum generation annotation(Placement(transformation(extent = {{10, -4}, {30, 16}})));
equation
  connect(plant.netPower, generation.u1) annotation(Line(points = {{-34, <RankinePlant.netPower>},
    {-10, <RankinePlant.netPower>}, {-10, 12}, {8, 12}}));
  connect(loss.y, generation.u2) annotation(Line(points = {{1, -30}, {4, -30}, {4, 0}, {8, 0}}));
  connect(generation.y, grid.generatedPower)
    annotation(Line(points = {{31, 6}, {36, 6}, {36, <GridArea.generatedPower>}, {44, <GridArea.generatedPower>}}));
  connect(grid.frequency, plant.gridFrequency) annotation(Line(points = {{136, <GridArea.frequency>},
    {146, <GridArea.frequency>}, {146, 80}, {-136, 80}, {-136, <RankinePlant.gridFrequency>},
    {-126, <RankinePlant.gridFrequency>}}));
  annotation(
    experiment(StopTime = 70, Interval = 0.1, Tolerance = 1e-6),
    Diagram(coordinateSystem(extent = {{-150, -80}, {160, 90}})),
    Documentation(info = "<html>
<p>After 10 s another generator of 1 MW is lost. The frequency dips, and the plant's governor and the grid's share the loss
by their droops. Plot <code>grid.frequency</code> and <code>plant.netPower</code>. The two sampled blocks together
put one sample period of delay into the loop.</p>
</html>"));
end PlantOnGrid;
