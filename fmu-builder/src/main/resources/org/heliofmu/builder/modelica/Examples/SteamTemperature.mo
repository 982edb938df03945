within Heliofmu.Examples;
model SteamTemperature "The injector of the DISS loop holds the steam's temperature through thin clouds"
  extends Heliofmu.Internal.Example;
  Heliofmu.DissLoop diss(use_inletFlow = true, use_dni = true, use_injectionFlow = true, inletFlow_start = feed.y_start,
    dni_start = 950, injectionFlow_start = 0.04)
    annotation(Placement(transformation(origin = {50, 0}, extent = <DissLoop>)));
  Heliofmu.Blocks.Steps clouds(times = {0, 300, 600, 1500, 1620, 2100}, values = {950, 880, 950, 800, 920, 950})
    annotation(Placement(transformation(extent = {{-110, 60}, {-90, 80}})));
  Heliofmu.Blocks.Steps angle(values = {0}) annotation(Placement(transformation(extent = {{-110, 24}, {-90, 44}})));
  Heliofmu.Blocks.SolarFeed feed annotation(Placement(transformation(extent = {{-60, 54}, {-40, 74}})));
  Heliofmu.Blocks.Steps setpoint(values = {602}) annotation(Placement(transformation(extent = {{-110, -40}, {-90, -20}})));
  Heliofmu.Blocks.PI spray(gain = -0.001, integralTime = 100, highest = 0.15, integral_start = 0.04)
    annotation(Placement(transformation(extent = {{-60, -40}, {-40, -20}})));
equation
  connect(clouds.y, feed.dni) annotation(Line(points = {{-89, 70}, {-62, 70}}));
  connect(angle.y, feed.incidenceAngle) annotation(Line(points = {{-89, 34}, {-70, 34}, {-70, 58}, {-62, 58}}));
  connect(clouds.y, diss.dni)
    annotation(Line(points = {{-89, 70}, {-80, 70}, {-80, <DissLoop.dni>}, {4, <DissLoop.dni>}}));
  connect(feed.y, diss.inletFlow)
    annotation(Line(points = {{-39, 64}, {-20, 64}, {-20, <DissLoop.inletFlow>}, {4, <DissLoop.inletFlow>}}));
  connect(setpoint.y, spray.setpoint) annotation(Line(points = {{-89, -30}, {-62, -30}}));
  connect(spray.y, diss.injectionFlow)
    annotation(Line(points = {{-39, -30}, {-20, -30}, {-20, <DissLoop.injectionFlow>}, {4, <DissLoop.injectionFlow>}}));
  connect(diss.outletTemperature, spray.measurement) annotation(Line(points = {{96, <DissLoop.outletTemperature>},
    {110, <DissLoop.outletTemperature>}, {110, -70}, {-50, -70}, {-50, -42}}));
  annotation(
    experiment(StopTime = 3600, Interval = 5, Tolerance = 1e-6),
    Diagram(coordinateSystem(extent = {{-120, -80}, {120, 100}})),
    Documentation(info = "<html>
<p>The feed follows the sun, and a PI controller sprays water ahead of the last collector to hold 602 K. Plot
<code>diss.outletTemperature</code> and <code>spray.y</code>. The settings were chosen by trial.</p>
</html>"));
end SteamTemperature;
