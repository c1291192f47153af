<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.vesselight.platform.feature" label="Vesselight Platform" version="0.1.0.qualifier">
  <plugin id="org.eclipse.osgi" version="0.0.0"/>
  <plugin id="org.eclipse.core.runtime" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.ui" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.swt.gtk" version="0.0.0" os="linux" ws="gtk" arch="x86_64"/>
  <plugin id="org.eclipse.swt" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" version="0.0.0" os="linux" ws="gtk" arch="x86_64"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" version="0.0.0" os="win32" ws="win32" arch="x86_64"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" version="0.0.0" os="macosx" ws="cocoa" arch="aarch64"/>
  <plugin id="org.eclipse.jdt.annotation" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.jogamp.jogl" version="0.0.0"/>
  <plugin id="org.jogamp.gluegen" version="0.0.0"/>
  <plugin id="org.jogamp.jogl.natives.linux" version="0.0.0" os="linux" ws="gtk" arch="x86_64"/>
  <plugin id="org.jogamp.jogl.natives.windows" version="0.0.0" os="win32" ws="win32" arch="x86_64"/>
  <plugin id="org.jogamp.jogl.natives.macosx" version="0.0.0" os="macosx" ws="cocoa" arch="aarch64"/>
  <plugin id="org.jogamp.gluegen.natives.linux" version="0.0.0" os="linux" ws="gtk" arch="x86_64"/>
  <plugin id="org.jogamp.gluegen.natives.windows" version="0.0.0" os="win32" ws="win32" arch="x86_64"/>
  <plugin id="org.jogamp.gluegen.natives.macosx" version="0.0.0" os="macosx" ws="cocoa" arch="aarch64"/>
</feature>
