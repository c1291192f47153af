<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.vesselight.workbench.internal.WorkbenchApplication"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.vesselight.workbench.application" name="Vesselight">
      <property name="appName" value="Vesselight"/>
      <property name="cssTheme" value="org.vesselight.theme.dark"/>
      <property name="preferenceCustomization" value="defaults.ini"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.vesselight.theme.dark" label="Dark" basestylesheeturi="css/dark.css"/>
    <theme id="org.vesselight.theme.light" label="Light" basestylesheeturi="css/light.css"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.vesselight.perspective.loading" name="Loading" icon="icons/folder.svg"
        class="org.vesselight.workbench.internal.LoadingPerspective"/>
    <perspective id="org.vesselight.perspective.tuning" name="Tuning" icon="icons/tuning.svg"
        class="org.vesselight.workbench.internal.TuningPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.vesselight.views" name="Vesselight"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.vesselight.keys" name="Vesselight"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="file" label="File" mnemonic="F">
        <separator name="open" visible="false"/>
        <separator name="presets" visible="true"/>
        <separator name="export" visible="true"/>
        <separator name="exit" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit"/>
      </menu>
      <menu id="edit" label="Edit" mnemonic="E"><separator name="additions" visible="false"/></menu>
      <menu id="view" label="View" mnemonic="V"><separator name="additions" visible="false"/></menu>
      <menu id="study" label="Study" mnemonic="S"><separator name="additions" visible="false"/></menu>
      <menu id="window" label="Window" mnemonic="W">
        <command commandId="org.eclipse.ui.views.showView" label="Show View…"/>
        <command commandId="org.eclipse.ui.window.resetPerspective" label="Reset Perspective…"/>
      </menu>
    </menuContribution>
  </extension>
</plugin>
