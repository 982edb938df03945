within Heliofmu.Examples;
model DrumLevel "Three-element control of a drum's level, through a step in the demand for steam"
  extends Heliofmu.Internal.Example;
  parameter Real steadyFlow(unit = "kg/s") = 49.78 "Of steam and of feed";
  parameter Real steadyHeat(unit = "W", displayUnit = "MW") = 82.898e6 "Raises that steam";
  Heliofmu.DrumBoiler drum(use_heatInput = true, use_feedFlow = true, use_steamFlow = true, heatInput_start = steadyHeat,
    feedFlow_start = steadyFlow, steamFlow_start = steadyFlow)
    annotation(Placement(transformation(origin = {90, 0}, extent = <DrumBoiler>)));
  Heliofmu.Blocks.Steps demand(times = {0, 100}, values = {steadyFlow, 1.2*steadyFlow})
    annotation(Placement(transformation(extent = {{-140, 60}, {-120, 80}})));
  Heliofmu.Blocks.Lag firing(gain = steadyHeat/steadyFlow, timeConstant = 30, y_start = steadyHeat)
    annotation(Placement(transformation(extent = {{-10, 60}, {10, 80}})));
  Heliofmu.Blocks.Steps setpoint(values = {startLevel})
    annotation(Placement(transformation(extent = {{-140, -10}, {-120, 10}})));
  Heliofmu.Blocks.PI level(gain = 100, integralTime = 600, highest = 100, use_feedForward = true)
    annotation(Placement(transformation(extent = {{-90, -10}, {-70, 10}})));
  Heliofmu.Blocks.PI feed(gain = 0.01, integralTime = 5, integral_start = steadyFlow/100)
    annotation(Placement(transformation(extent = {{-50, -10}, {-30, 10}})));
  Heliofmu.Blocks.Lag valve(gain = 100, timeConstant = 5, y_start = steadyFlow)
    annotation(Placement(transformation(extent = {{-10, -10}, {10, 10}})));
protected
  parameter Real startLevel(unit = "m", fixed = false);
initial equation
  startLevel = drum.level;
equation
  connect(demand.y, firing.u) annotation(Line(points = {{-119, 70}, {-12, 70}}));
  connect(demand.y, level.feedForward) annotation(Line(points = {{-119, 70}, {-104, 70}, {-104, 7}, {-92, 7}}));
  connect(demand.y, drum.steamFlow)
    annotation(Line(points = {{-119, 70}, {-104, 70}, {-104, <DrumBoiler.steamFlow>}, {44, <DrumBoiler.steamFlow>}}));
  connect(firing.y, drum.heatInput)
    annotation(Line(points = {{11, 70}, {30, 70}, {30, <DrumBoiler.heatInput>}, {44, <DrumBoiler.heatInput>}}));
  connect(setpoint.y, level.setpoint) annotation(Line(points = {{-119, 0}, {-92, 0}}));
  connect(level.y, feed.setpoint) annotation(Line(points = {{-69, 0}, {-52, 0}}));
  connect(feed.y, valve.u) annotation(Line(points = {{-29, 0}, {-12, 0}}));
  connect(valve.y, feed.measurement) annotation(Line(points = {{11, 0}, {24, 0}, {24, -26}, {-40, -26}, {-40, -12}}));
  connect(valve.y, drum.feedFlow)
    annotation(Line(points = {{11, 0}, {24, 0}, {24, <DrumBoiler.feedFlow>}, {44, <DrumBoiler.feedFlow>}}));
  connect(drum.level, level.measurement) annotation(Line(points = {{136, <DrumBoiler.level>}, {150, <DrumBoiler.level>},
    {150, -80}, {-80, -80}, {-80, -12}}));
  annotation(
    experiment(StopTime = 3000, Interval = 5, Tolerance = 1e-6),
    Diagram(coordinateSystem(extent = {{-150, -90}, {160, 100}})),
    Documentation(info = "<html>
<p>The three elements are the level, the steam flow and the feed flow. The steam flow sets the feed ahead of any error, the
level's controller trims that, and the inner controller moves the valve until the feed follows. Plot
<code>drum.level</code>: it swells at first, although more is drawn than fed. The settings were chosen by trial.</p>
</html>"));
end DrumLevel;
