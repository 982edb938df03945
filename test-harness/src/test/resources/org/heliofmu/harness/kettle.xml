<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="2.0" modelName="Kettle" guid="{0}" numberOfEventIndicators="1">
  <ModelExchange modelIdentifier="kettle"/>
  <ModelVariables>
    <ScalarVariable name="power" valueReference="0" causality="input"><Real unit="W" start="25" min="0" max="100"/></ScalarVariable>
    <ScalarVariable name="temperature" valueReference="1" initial="exact"><Real start="50"/></ScalarVariable>
    <ScalarVariable name="der(temperature)" valueReference="2"><Real derivative="2"/></ScalarVariable>
    <ScalarVariable name="energy" valueReference="3" causality="output" initial="exact"><Real unit="J" start="0"/></ScalarVariable>
    <ScalarVariable name="der(energy)" valueReference="4"><Real derivative="4"/></ScalarVariable>
    <ScalarVariable name="reading" valueReference="5" causality="output"><Real/></ScalarVariable>
  </ModelVariables>
  <ModelStructure>
    <Outputs><Unknown index="4"/><Unknown index="6"/></Outputs>
    <Derivatives><Unknown index="3"/><Unknown index="5"/></Derivatives>
  </ModelStructure>
</fmiModelDescription>
