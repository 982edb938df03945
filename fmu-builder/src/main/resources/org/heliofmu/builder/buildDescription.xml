<?xml version="1.0" encoding="UTF-8"?>
<!-- FMI 2.0.5, section 2.3, takes this file and its version from FMI 3.0. -->
<fmiBuildDescription fmiVersion="3.0">
  <BuildConfiguration modelIdentifier="MODEL" description="For gcc, MinGW-w64 or clang, and a 64-bit processor">
    <SourceFileSet language="C11" compiler="gcc" compilerOptions="-O2 OPTIONS">
      <SourceFile name="model.c"/>
      <PreprocessorDefinition name="FMI2_OVERRIDE_FUNCTION_PREFIX" optional="true"
          description="Define it for a shared library, whose functions have no prefix"/>
    </SourceFileSet>
    <Library name="m" external="true" description="The C library's mathematics"/>
  </BuildConfiguration>
</fmiBuildDescription>
