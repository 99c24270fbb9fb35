<?xml version="1.0" encoding="UTF-8"?>
<!-- It does not require Sirius, which the default build cannot resolve. Without Sirius it does nothing. -->
<feature id="org.refluo.design.feature" label="Refluo Viewpoint for Sirius" version="0.1.0.qualifier" provider-name="Refluo">
  <description>Sirius diagrams and tables that show and edit Refluo models. They need Sirius with its AQL support.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">EPL-2.0</license>
  <includes id="org.refluo.ui.feature" version="0.0.0"/>
  <plugin id="org.refluo.design" version="0.0.0"/>
</feature>
