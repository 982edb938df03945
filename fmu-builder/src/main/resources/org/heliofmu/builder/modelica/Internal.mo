within Heliofmu;
package Internal "What the blocks are made of"
  function resource "The path of a file in this library. The one place that needs OpenModelica"
    input String uri;
    output String path;
  algorithm
    path := OpenModelica.Scripting.uriToFilename(uri);
    annotation(Inline = true);
  end resource;

  function element "Keeps OpenModelica's check of units from giving all elements of an array the unit of the first"
    input Real u;
    output Real y;
  algorithm
    y := u;
    annotation(Inline = true);
  end element;

  block Sampled "Runs an FMU. A variable is given by its value reference and its kind: 0 Real, 1 Integer, 2 Boolean"
    parameter String library "The name of its file in Resources/Library, for every platform";
    parameter String guid;
    parameter String name "For messages";
    parameter Real samplePeriod(unit = "s");
    parameter Real tolerance;
    parameter Integer inputs[:, 2];
    parameter Real inputStarts[size(inputs, 1)];
    parameter Integer parameters[:, 2];
    parameter Real parameterValues[size(parameters, 1)];
    parameter Integer textReferences[:];
    parameter String texts[size(textReferences, 1)];
    parameter Integer outputs[:, 2];
    input Real u[size(inputs, 1)];
    discrete output Real y[size(outputs, 1)];
    discrete Boolean stepped(start = false, fixed = true) "Whether the first step has been taken";
  protected
    parameter Real startTime(fixed = false);
    discrete Real midway[size(inputs, 1)];
    Fmu fmu = Fmu(resource("modelica://Heliofmu/Resources/Library"), library, guid, name);
  initial algorithm
    assert(samplePeriod > 0, name + ": samplePeriod is " + String(samplePeriod) + " s, but must be positive");
    startTime := time;
    midway := inputStarts;
    y := startFmu(fmu, time, tolerance, cat(1, inputs, parameters), cat(1, inputStarts, parameterValues),
      textReferences, texts, outputs);
  algorithm
    // Read in the middle of the period, a jump at a round time acts from that time, and no output depends on an input directly.
    when sample(startTime + samplePeriod/2, samplePeriod) then
      midway := pre(u);
    end when;
    when sample(startTime + samplePeriod, samplePeriod) then
      y := stepFmu(fmu, time, inputs, midway, outputs);
      stepped := true;
    end when;
  end Sampled;

  impure function noteJump "Tells of an input that does not begin where the steady start took it to be"
    input String owner;
    input String name;
    input Real value;
    input Real start;
    input Real nominal;
  protected
    impure function print
      input String text;
      external "C" ModelicaMessage(text) annotation(Include = "#include \"ModelicaUtilities.h\"");
    end print;
  algorithm
    if abs(value - start) > 0.01*max(abs(start), nominal) then
      print(owner + ": " + name + " is " + String(value) + " in the first step, but the run starts from the steady"
        + " state of " + name + "_start = " + String(start));
    end if;
  end noteJump;

  class Fmu "An instance for co-simulation"
    extends ExternalObject;
    function constructor
      input String folder;
      input String library;
      input String guid;
      input String name;
      output Fmu fmu;
      external "C" fmu = heliofmu_openFmu(folder, library, guid, name) annotation(Include = "#include \"heliofmu_fmu.c\"");
    end constructor;
    function destructor
      input Fmu fmu;
      external "C" heliofmu_closeFmu(fmu) annotation(Include = "#include \"heliofmu_fmu.c\"");
    end destructor;
  end Fmu;

  impure function startFmu
    input Fmu fmu;
    input Real t;
    input Real tolerance;
    input Integer given[:, 2];
    input Real values[:];
    input Integer textReferences[:];
    input String texts[:];
    input Integer outputs[:, 2];
    output Real y[size(outputs, 1)];
    external "C" heliofmu_start(fmu, t, tolerance, given, values, size(values, 1), textReferences, texts, size(texts, 1),
      outputs, y, size(y, 1)) annotation(Include = "#include \"heliofmu_fmu.c\"");
  end startFmu;

  impure function stepFmu
    input Fmu fmu;
    input Real t;
    input Integer inputs[:, 2];
    input Real u[:];
    input Integer outputs[:, 2];
    output Real y[size(outputs, 1)];
    external "C" heliofmu_step(fmu, t, inputs, u, size(u, 1), outputs, y, size(y, 1))
      annotation(Include = "#include \"heliofmu_fmu.c\"");
  end stepFmu;

  class Weather "A table from heliofmu weather, in memory"
    extends ExternalObject;
    function constructor
      input String path;
      output Weather table;
      external "C" table = heliofmu_openWeather(path) annotation(Include = "#include \"heliofmu_weather.c\"");
    end constructor;
    function destructor
      input Weather table;
      external "C" heliofmu_closeWeather(table) annotation(Include = "#include \"heliofmu_weather.c\"");
    end destructor;
  end Weather;

  impure function weatherSpan
    input Weather table;
    output Real first;
    output Real last;
    external "C" heliofmu_weatherSpan(table, first, last) annotation(Include = "#include \"heliofmu_weather.c\"");
  end weatherSpan;

  impure function weatherColumn
    input Weather table;
    input String name;
    output Integer column;
    external "C" column = heliofmu_weatherColumn(table, name) annotation(Include = "#include \"heliofmu_weather.c\"");
  end weatherColumn;

  impure function weatherAt
    input Weather table;
    input Real t;
    input Integer columns[:];
    input Real otherwise[:];
    output Real values[size(columns, 1)];
    output Real until;
    external "C" heliofmu_weatherAt(table, t, columns, otherwise, size(columns, 1), values, until)
      annotation(Include = "#include \"heliofmu_weather.c\"");
  end weatherAt;

  partial block Framed "The icon of a small block"
    annotation(Icon(graphics = {
      Rectangle(extent = {{-100, -100}, {100, 100}}, lineColor = {29, 58, 87}, fillColor = {255, 255, 255},
        fillPattern = FillPattern.Solid),
      Text(extent = {{-150, 110}, {150, 150}}, textColor = {0, 0, 255}, textString = "%name")}));
  end Framed;

  partial model Example "The icon of a model that can be simulated"
    annotation(Icon(graphics = {
      Ellipse(extent = {{-100, -100}, {100, 100}}, lineColor = {75, 138, 73}, fillColor = {255, 255, 255},
        fillPattern = FillPattern.Solid),
      Polygon(points = {{-36, 60}, {64, 0}, {-36, -60}}, pattern = LinePattern.None, fillColor = {75, 138, 73},
        fillPattern = FillPattern.Solid)}));
  end Example;
end Internal;
