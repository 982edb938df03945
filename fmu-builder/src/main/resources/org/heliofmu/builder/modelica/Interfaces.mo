within Heliofmu;
package Interfaces "Connectors, which join those of the Modelica Standard Library"
  connector RealInput = input Real annotation(Icon(graphics = {
    Polygon(points = {{-100, 100}, {100, 0}, {-100, -100}}, lineColor = {0, 0, 127}, fillColor = {0, 0, 127},
      fillPattern = FillPattern.Solid)}));
  connector RealOutput = output Real annotation(Icon(graphics = {
    Polygon(points = {{-100, 100}, {100, 0}, {-100, -100}}, lineColor = {0, 0, 127}, fillColor = {255, 255, 255},
      fillPattern = FillPattern.Solid)}));
  connector IntegerInput = input Integer annotation(Icon(graphics = {
    Polygon(points = {{-100, 100}, {100, 0}, {-100, -100}}, lineColor = {255, 127, 0}, fillColor = {255, 127, 0},
      fillPattern = FillPattern.Solid)}));
  connector IntegerOutput = output Integer annotation(Icon(graphics = {
    Polygon(points = {{-100, 100}, {100, 0}, {-100, -100}}, lineColor = {255, 127, 0}, fillColor = {255, 255, 255},
      fillPattern = FillPattern.Solid)}));
  connector BooleanInput = input Boolean annotation(Icon(graphics = {
    Polygon(points = {{-100, 100}, {100, 0}, {-100, -100}}, lineColor = {255, 0, 255}, fillColor = {255, 0, 255},
      fillPattern = FillPattern.Solid)}));
  connector BooleanOutput = output Boolean annotation(Icon(graphics = {
    Polygon(points = {{-100, 100}, {100, 0}, {-100, -100}}, lineColor = {255, 0, 255}, fillColor = {255, 255, 255},
      fillPattern = FillPattern.Solid)}));
end Interfaces;
