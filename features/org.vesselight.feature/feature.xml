<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.vesselight.feature" label="Vesselight" version="0.1.0.qualifier" provider-name="Vesselight">
  <plugin id="org.vesselight.volume" version="0.0.0"/>
  <plugin id="org.vesselight.extensions" version="0.0.0"/>
  <plugin id="org.vesselight.text" version="0.0.0"/>
  <plugin id="org.vesselight.formats" version="0.0.0"/>
  <plugin id="org.vesselight.dicom" version="0.0.0"/>
  <plugin id="org.vesselight.phantom" version="0.0.0"/>
  <plugin id="org.vesselight.demo" version="0.0.0"/>
  <plugin id="org.vesselight.statistics" version="0.0.0"/>
  <plugin id="org.vesselight.transfer" version="0.0.0"/>
  <plugin id="org.vesselight.render" version="0.0.0"/>
  <plugin id="org.vesselight.render.gl" version="0.0.0"/>
  <plugin id="org.vesselight.vessels" version="0.0.0"/>
  <plugin id="org.vesselight.stacks" version="0.0.0"/>
  <plugin id="org.vesselight.cases" version="0.0.0"/>
  <plugin id="org.vesselight.grading" version="0.0.0"/>
  <plugin id="org.vesselight.cli" version="0.0.0"/>
  <plugin id="org.vesselight.workbench" version="0.0.0"/>
  <plugin id="org.vesselight.ui.series" version="0.0.0"/>
  <plugin id="org.vesselight.ui.estimation" version="0.0.0"/>
  <plugin id="org.vesselight.ui.transfer" version="0.0.0"/>
  <plugin id="org.vesselight.ui.viewer" version="0.0.0"/>
  <plugin id="org.vesselight.ui.vessels" version="0.0.0"/>
  <plugin id="org.vesselight.ui.stacks" version="0.0.0"/>
  <plugin id="org.vesselight.ui.grading" version="0.0.0"/>
</feature>
