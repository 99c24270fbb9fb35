<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.refluo.core.feature" label="Refluo Language and Solvers" version="0.1.0.qualifier" provider-name="Refluo">
  <description>The modelling language, the ranking methods, the network compiler, the solvers and the reports.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">EPL-2.0</license>
  <plugin id="org.refluo.optimization" version="0.0.0"/>
  <plugin id="org.refluo.tables" version="0.0.0"/>
  <plugin id="org.refluo.roads" version="0.0.0"/>
  <plugin id="org.refluo.dsl" version="0.0.0"/>
  <plugin id="org.refluo.dsl.ide" version="0.0.0"/>
  <plugin id="org.refluo.diagram" version="0.0.0"/>
  <plugin id="org.refluo.report" version="0.0.0"/>
  <plugin id="org.refluo.highs.linux" os="linux" arch="x86_64" version="0.0.0"/>
  <plugin id="org.refluo.highs.macos" os="macosx" arch="aarch64" version="0.0.0"/>
  <plugin id="org.refluo.highs.windows" os="win32" arch="x86_64" version="0.0.0"/>
  <!-- Needed at run time through optional imports, which p2 does not follow. -->
  <plugin id="org.apache.commons.lang3" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-codec" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-io" version="0.0.0"/>
  <plugin id="org.eclipse.lsp4j" version="0.0.0"/>
  <plugin id="org.eclipse.lsp4j.jsonrpc" version="0.0.0"/>
</feature>
