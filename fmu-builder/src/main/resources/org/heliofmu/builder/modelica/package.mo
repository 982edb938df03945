within;
// Written by "heliofmu export", in format 1. A later export writes these files anew, so keep your own models elsewhere.
package Heliofmu "Parabolic-trough solar plants and their steam cycles, as sampled blocks"
  annotation(
    Icon(graphics = {
      Rectangle(extent = {{-100, -100}, {100, 100}}, radius = 25, lineColor = {29, 58, 87}, fillColor = {234, 243, 251},
        fillPattern = FillPattern.Solid),
      Ellipse(extent = {{-26, 26}, {26, 78}}, pattern = LinePattern.None, fillColor = {245, 168, 28},
        fillPattern = FillPattern.Solid),
      Line(points = {{-76, 10}, {-40, -66}, {40, -66}, {76, 10}}, color = {29, 58, 87}, thickness = 1,
        smooth = Smooth.Bezier),
      Ellipse(extent = {{-12, -32}, {12, -8}}, pattern = LinePattern.None, fillColor = {217, 67, 43},
        fillPattern = FillPattern.Solid)}),
    Documentation(info = "<html>
<p>Each block at the top level runs one model of heliofmu by co-simulation, with the model's own solver. Drag one into
your diagram, switch on the inputs that you want to wire on its tab <i>Inputs</i>, and give each the value from whose
steady state the run is to start. All values are in SI units.</p>
<p><code>Blocks</code> has a weather table and a PI controller, and <code>Examples</code> has closed loops to copy.</p>
<p>The library needs no other, and its connectors join those of the Modelica Standard Library. To move it, copy the whole
folder <code>Heliofmu</code>.</p>
</html>"));
end Heliofmu;
