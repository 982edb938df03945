within Heliofmu.Examples;
model WeatherDay "The DISS loop through a day from a weather file, with its injector under a PI controller"
  extends Heliofmu.Internal.Example;
  parameter String fileName = "modelica://Heliofmu/Resources/Weather/synthetic-cloudy-day.txt"
    "A table from heliofmu weather"
    annotation(Dialog(loadSelector(filter = "Weather tables (*.txt)", caption = "Open a table from heliofmu weather")));
  Heliofmu.DissLoop diss(samplePeriod = 5, use_inletFlow = true, use_dni = true, use_incidenceAngle = true,
    use_ambientTemperature = true, use_injectionFlow = true, inletFlow_start = feed.y_start,
    dni_start = weather.dni_start, incidenceAngle_start = weather.incidenceAngle_start,
    ambientTemperature_start = weather.ambientTemperature_start, injectionFlow_start = 0)
    annotation(Placement(transformation(origin = {50, 0}, extent = <DissLoop>)));
  Heliofmu.Blocks.WeatherTable weather(fileName = fileName)
    annotation(Placement(transformation(extent = {{-120, 0}, {-80, 40}})));
  Heliofmu.Blocks.SolarFeed feed annotation(Placement(transformation(extent = {{-50, 54}, {-30, 74}})));
  Heliofmu.Blocks.Steps setpoint(values = {602}) annotation(Placement(transformation(extent = {{-110, -50}, {-90, -30}})));
  Heliofmu.Blocks.PI spray(gain = -0.001, integralTime = 100, highest = 0.15)
    annotation(Placement(transformation(extent = {{-60, -50}, {-40, -30}})));
equation
  connect(weather.dni, feed.dni) annotation(Line(points = {{-78, 38}, {-66, 38}, {-66, 70}, {-52, 70}}));
  connect(weather.incidenceAngle, feed.incidenceAngle)
    annotation(Line(points = {{-78, 32}, {-60, 32}, {-60, 58}, {-52, 58}}));
  connect(weather.dni, diss.dni)
    annotation(Line(points = {{-78, 38}, {-30, 38}, {-30, <DissLoop.dni>}, {4, <DissLoop.dni>}}));
  connect(weather.incidenceAngle, diss.incidenceAngle)
    annotation(Line(points = {{-78, 32}, {-36, 32}, {-36, <DissLoop.incidenceAngle>}, {4, <DissLoop.incidenceAngle>}}));
  connect(weather.ambientTemperature, diss.ambientTemperature) annotation(Line(points = {{-78, 26}, {-42, 26},
    {-42, <DissLoop.ambientTemperature>}, {4, <DissLoop.ambientTemperature>}}));
  connect(feed.y, diss.inletFlow)
    annotation(Line(points = {{-29, 64}, {-20, 64}, {-20, <DissLoop.inletFlow>}, {4, <DissLoop.inletFlow>}}));
  connect(setpoint.y, spray.setpoint) annotation(Line(points = {{-89, -40}, {-62, -40}}));
  connect(spray.y, diss.injectionFlow)
    annotation(Line(points = {{-39, -40}, {-20, -40}, {-20, <DissLoop.injectionFlow>}, {4, <DissLoop.injectionFlow>}}));
  connect(diss.outletTemperature, spray.measurement) annotation(Line(points = {{96, <DissLoop.outletTemperature>},
    {110, <DissLoop.outletTemperature>}, {110, -70}, {-50, -70}, {-50, -52}}));
  annotation(
    experiment(StopTime = 86400, Interval = 60, Tolerance = 1e-6),
    Diagram(coordinateSystem(extent = {{-130, -80}, {120, 100}})),
    Documentation(info = "<html>
<p>The controls are those of <code>SteamTemperature</code>. The weather that comes with the library is synthetic: 21 June
at the Plataforma Solar de Almer&iacute;a, with seeded clouds. For your own, run
<code>heliofmu weather FILE -o weather.txt</code> and give that table as <code>fileName</code>.</p>
</html>"));
end WeatherDay;
