within Heliofmu;
package Blocks "Weather, and the few controls and sources that the examples need"
  block WeatherTable "The sun and the air, from a table that heliofmu weather has written"
    extends Internal.Framed;
    parameter String fileName = "" "A full path to the .txt file, or a modelica:// address"
      annotation(Dialog(loadSelector(filter = "Weather tables (*.txt)", caption = "Open a table from heliofmu weather")));
    parameter Boolean useTableTime = false "Whether the model's time is the table's; otherwise 0 is its first row"
      annotation(choices(checkBox = true));
    parameter Real usualTemperature(unit = "K", displayUnit = "degC") = 298.15 "Of the air, if the table has none";
    parameter Real usualWindSpeed(unit = "m/s") = 2 "If the table has none";

    Interfaces.RealOutput dni(unit = "W/m2") "Direct normal irradiance"
      annotation(Placement(transformation(extent = {{100, 80}, {120, 100}})));
    Interfaces.RealOutput incidenceAngle(unit = "rad", displayUnit = "deg") "Between the sun and the aperture's normal"
      annotation(Placement(transformation(extent = {{100, 50}, {120, 70}})));
    Interfaces.RealOutput ambientTemperature(unit = "K", displayUnit = "degC") "Temperature of the air"
      annotation(Placement(transformation(extent = {{100, 20}, {120, 40}})));
    Interfaces.RealOutput windSpeed(unit = "m/s") "Speed of the wind"
      annotation(Placement(transformation(extent = {{100, -10}, {120, 10}})));
    Interfaces.RealOutput trackingAngle(unit = "rad", displayUnit = "deg") "The aperture's turn from facing up"
      annotation(Placement(transformation(extent = {{100, -40}, {120, -20}})));
    Interfaces.RealOutput sunAzimuth(unit = "rad", displayUnit = "deg") "From north through east"
      annotation(Placement(transformation(extent = {{100, -70}, {120, -50}})));
    Interfaces.RealOutput sunElevation(unit = "rad", displayUnit = "deg") "Above the horizon"
      annotation(Placement(transformation(extent = {{100, -100}, {120, -80}})));

    final parameter Real dni_start(unit = "W/m2") = Internal.element(first[1]) "At the start of the run";
    final parameter Real incidenceAngle_start(unit = "rad") = Internal.element(first[2]) "At the start of the run";
    final parameter Real ambientTemperature_start(unit = "K") = Internal.element(first[3]) "At the start of the run";
    final parameter Real windSpeed_start(unit = "m/s") = Internal.element(first[4]) "At the start of the run";
    final parameter Real trackingAngle_start(unit = "rad") = Internal.element(first[5]) "At the start of the run";
    final parameter Real sunAzimuth_start(unit = "rad") = Internal.element(first[6]) "At the start of the run";
    final parameter Real sunElevation_start(unit = "rad") = Internal.element(first[7]) "At the start of the run";
  protected
    constant String names[7] =
      {"dni", "incidenceAngle", "ambientTemperature", "windSpeed", "trackingAngle", "sunAzimuth", "sunElevation"};
    parameter Real otherwise[7] = {0, 0, usualTemperature, usualWindSpeed, 0, 0, 0};
    parameter Integer columns[7](each fixed = false);
    parameter Real first[7](each fixed = false);
    parameter Real offset(fixed = false) "From the model's time to the table's";
    parameter Real lastTime(fixed = false);
    Internal.Weather table = Internal.Weather(if fileName == "" then "" else Internal.resource(fileName));
    discrete Real row[7];
    discrete Real until "The table's time of the next change";
  initial algorithm
    (offset, lastTime) := Internal.weatherSpan(table);
    offset := if useTableTime then 0 else offset;
    for i in 1:7 loop
      columns[i] := Internal.weatherColumn(table, names[i]);
    end for;
    (first, until) := Internal.weatherAt(table, time + offset, columns, otherwise);
    row := first;
  algorithm
    when time >= pre(until) - offset then
      if pre(until) >= lastTime then
        terminate("The weather table has come to its end");
      end if;
      (row, until) := Internal.weatherAt(table, pre(until), columns, otherwise);
    end when;
  equation
    {dni, incidenceAngle, ambientTemperature, windSpeed, trackingAngle, sunAzimuth, sunElevation} = row;
    annotation(
      Icon(graphics = {
        Ellipse(extent = {{-92, 42}, {-42, 92}}, pattern = LinePattern.None, fillColor = {245, 168, 28},
          fillPattern = FillPattern.Solid),
        Text(extent = {{-40, 78}, {96, 100}}, textString = "dni", horizontalAlignment = TextAlignment.Right),
        Text(extent = {{-40, 49}, {96, 71}}, textString = "incidence", horizontalAlignment = TextAlignment.Right),
        Text(extent = {{-40, 19}, {96, 41}}, textString = "air", horizontalAlignment = TextAlignment.Right),
        Text(extent = {{-40, -11}, {96, 11}}, textString = "wind", horizontalAlignment = TextAlignment.Right),
        Text(extent = {{-40, -41}, {96, -19}}, textString = "tracking", horizontalAlignment = TextAlignment.Right),
        Text(extent = {{-40, -71}, {96, -49}}, textString = "azimuth", horizontalAlignment = TextAlignment.Right),
        Text(extent = {{-40, -100}, {96, -78}}, textString = "elevation", horizontalAlignment = TextAlignment.Right)}),
      Documentation(info = "<html>
<p>Write the table with <code>heliofmu weather FILE -o weather.txt</code>. Each value is held until the next row, as
<code>heliofmu simulate</code> holds it, so the block adds no delay. The run ends where the table does.</p>
<p>For a steady start in the first weather, give a plant <code>dni_start = weather.dni_start</code>, and so for each input
that this block feeds.</p>
</html>"));
  end WeatherTable;

  block PI "A PI controller with limits, whose integral does not wind up"
    extends Internal.Framed;
    parameter Real gain = 1 "Output for each unit of set point minus measurement";
    parameter Real integralTime(unit = "s", min = 1e-9) = 1;
    parameter Real lowest = 0 "Lower limit of the output";
    parameter Real highest = 1 "Upper limit of the output";
    parameter Real integral_start = 0 "The integral's part of the output at the start";
    parameter Boolean use_feedForward = false annotation(Evaluate = true, choices(checkBox = true));
    Interfaces.RealInput setpoint annotation(Placement(transformation(extent = {{-140, -20}, {-100, 20}})));
    Interfaces.RealInput measurement
      annotation(Placement(transformation(origin = {0, -120}, extent = {{-20, -20}, {20, 20}}, rotation = 90)));
    Interfaces.RealInput feedForward if use_feedForward "Added to the output, ahead of the limits"
      annotation(Placement(transformation(extent = {{-140, 50}, {-100, 90}})));
    Interfaces.RealOutput y annotation(Placement(transformation(extent = {{100, -10}, {120, 10}})));
    Real integral(start = integral_start, fixed = true, nominal = highest - lowest);
  protected
    Interfaces.RealInput added;
    Real proportional = gain*(setpoint - measurement);
    Real unlimited = proportional + integral + added;
  equation
    connect(feedForward, added);
    if not use_feedForward then
      added = 0;
    end if;
    y = max(lowest, min(highest, unlimited));
    integralTime*der(integral) = proportional + y - unlimited;
    annotation(Icon(graphics = {Text(extent = {{-70, -50}, {70, 50}}, textString = "PI")}));
  end PI;

  block Lag "A gain with a lag of first order"
    extends Internal.Framed;
    parameter Real gain = 1;
    parameter Real timeConstant(unit = "s", min = 1e-9) = 1;
    parameter Real y_start = 0;
    Interfaces.RealInput u annotation(Placement(transformation(extent = {{-140, -20}, {-100, 20}})));
    Interfaces.RealOutput y(start = y_start, fixed = true)
      annotation(Placement(transformation(extent = {{100, -10}, {120, 10}})));
  equation
    timeConstant*der(y) = gain*u - y;
    annotation(Icon(graphics = {
      Line(points = {{-70, -60}, {-50, 20}, {-10, 56}, {70, 60}}, color = {0, 0, 127}, smooth = Smooth.Bezier)}));
  end Lag;

  block Steps "Values that are each held until the next"
    extends Internal.Framed;
    parameter Real times[:](each unit = "s") = {0} "Ascending. The first value also holds before its time";
    parameter Real values[size(times, 1)];
    Interfaces.RealOutput y annotation(Placement(transformation(extent = {{100, -10}, {120, 10}})));
  protected
    Real held[size(times, 1)] "What y would be if the list ended here";
  equation
    held[1] = values[1];
    for i in 2:size(times, 1) loop
      held[i] = if time >= times[i] then values[i] else held[i - 1];
    end for;
    y = held[end];
    annotation(Icon(graphics = {
      Line(points = {{-70, 40}, {-30, 40}, {-30, -50}, {20, -50}, {20, 10}, {70, 10}}, color = {0, 0, 127})}));
  end Steps;

  block Sum "The sum of two signals"
    extends Internal.Framed;
    Interfaces.RealInput u1 annotation(Placement(transformation(extent = {{-140, 40}, {-100, 80}})));
    Interfaces.RealInput u2 annotation(Placement(transformation(extent = {{-140, -80}, {-100, -40}})));
    Interfaces.RealOutput y annotation(Placement(transformation(extent = {{100, -10}, {120, 10}})));
  equation
    y = u1 + u2;
    annotation(Icon(graphics = {Text(extent = {{-70, -70}, {70, 70}}, textString = "+")}));
  end Sum;

  block SolarFeed "A flow of feed water that follows the sunlight on the aperture"
    extends Internal.Framed;
    parameter Real nominalFlow(unit = "kg/s") = 0.78;
    parameter Real nominalIrradiance(unit = "W/m2") = 950 "At which the nominal flow is fed";
    parameter Real leastFlow(unit = "kg/s") = 0.3 "Keeps the tubes cooled when the sun comes back";
    parameter Real timeConstant(unit = "s", min = 1e-9) = 60;
    Interfaces.RealInput dni(unit = "W/m2") annotation(Placement(transformation(extent = {{-140, 40}, {-100, 80}})));
    Interfaces.RealInput incidenceAngle(unit = "rad")
      annotation(Placement(transformation(extent = {{-140, -80}, {-100, -40}})));
    Interfaces.RealOutput y(unit = "kg/s") annotation(Placement(transformation(extent = {{100, -10}, {120, 10}})));
    final parameter Real y_start(unit = "kg/s", fixed = false) "At the start of the run";
  protected
    Real wanted = max(leastFlow, nominalFlow*dni*cos(incidenceAngle)/nominalIrradiance);
  initial equation
    y = wanted;
    y_start = y;
  equation
    timeConstant*der(y) = wanted - y;
    annotation(Icon(graphics = {
      Line(points = {{-70, -40}, {-20, -40}, {70, 60}}, color = {0, 0, 127}),
      Ellipse(extent = {{-70, 20}, {-20, 70}}, pattern = LinePattern.None, fillColor = {245, 168, 28},
        fillPattern = FillPattern.Solid)}));
  end SolarFeed;
end Blocks;
