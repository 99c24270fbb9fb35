<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.refluo.ui.feature" label="Refluo Workbench" version="0.1.0.qualifier" provider-name="Refluo">
  <description>Editors, diagrams, maps and result views for Refluo models.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">EPL-2.0</license>
  <includes id="org.refluo.core.feature" version="0.0.0"/>
  <plugin id="org.refluo.ui" version="0.0.0"/>
</feature>
