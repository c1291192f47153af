<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.vesselight.workbench.internal.WorkbenchApplication"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.vesselight.workbench.application" name="Vesselight">
      <property name="appName" value="Vesselight"/>
      <property name="windowImages" value="icons/vesselight-32.svg,icons/vesselight-64.svg"/>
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
    <view id="org.vesselight.views.notes" name="Notes" category="org.vesselight.views" icon="icons/notes.svg"
        class="org.vesselight.workbench.internal.NotesView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.vesselight.perspective.tuning">
      <view id="org.vesselight.views.notes" relationship="stack" relative="org.vesselight.folder.right"/>
    </perspectiveExtension>
  </extension>
  <!-- An activity that is never enabled hides the platform's Welcome view, which has no content here. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.vesselight.hidden" name="Hidden"/>
    <activityPatternBinding activityId="org.vesselight.hidden" isEqualityPattern="true"
        pattern="org.eclipse.ui/org.eclipse.ui.internal.introview"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.vesselight.preferences.general" name="General"
        class="org.vesselight.workbench.internal.GeneralPreferencePage"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.vesselight.commands.openFolder" name="Open Folder…" description="List the series in a folder"
        defaultHandler="org.vesselight.workbench.internal.FileHandler"/>
    <command id="org.vesselight.commands.openFile" name="Open File or Case…" description="Open a volume file, a ZIP or a saved case"
        defaultHandler="org.vesselight.workbench.internal.FileHandler"/>
    <command id="org.vesselight.commands.openDemo" name="Open Demo" description="Open a synthetic renal angiogram"
        defaultHandler="org.vesselight.workbench.internal.FileHandler"/>
    <command id="org.vesselight.commands.saveCase" name="Save Case" description="Save the preset, camera, measurements and notes"
        defaultHandler="org.vesselight.workbench.internal.OpenCaseHandler"/>
    <command id="org.vesselight.commands.saveCaseAs" name="Save Case As…" description="Save the case in another file"
        defaultHandler="org.vesselight.workbench.internal.OpenCaseHandler"/>
    <command id="org.vesselight.commands.closeCase" name="Close Case" description="Close the open volume"
        defaultHandler="org.vesselight.workbench.internal.OpenCaseHandler"/>
    <command id="org.vesselight.commands.exit" name="Exit" description="Leave Vesselight"
        defaultHandler="org.vesselight.workbench.internal.FileHandler"/>
    <command id="org.vesselight.commands.about" name="About Vesselight" description="The version and where files are kept"
        defaultHandler="org.vesselight.workbench.internal.AboutHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.vesselight.commands.openFolder" icon="icons/folder.svg"/>
    <image commandId="org.vesselight.commands.openFile" icon="icons/file.svg"/>
    <image commandId="org.vesselight.commands.openDemo" icon="icons/demo.svg"/>
    <image commandId="org.vesselight.commands.saveCase" icon="icons/save.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.vesselight.keys" name="Vesselight"/>
    <key sequence="M1+O" commandId="org.vesselight.commands.openFolder" schemeId="org.vesselight.keys"/>
    <key sequence="M1+M2+O" commandId="org.vesselight.commands.openFile" schemeId="org.vesselight.keys"/>
    <key sequence="M1+S" commandId="org.vesselight.commands.saveCase" schemeId="org.vesselight.keys"/>
    <key sequence="M1+M2+S" commandId="org.vesselight.commands.saveCaseAs" schemeId="org.vesselight.keys"/>
    <key sequence="M1+W" commandId="org.vesselight.commands.closeCase" schemeId="org.vesselight.keys"/>
    <key sequence="M1+Q" commandId="org.vesselight.commands.exit" schemeId="org.vesselight.keys"/>
    <key sequence="M1+1" commandId="org.eclipse.ui.perspectives.showPerspective" schemeId="org.vesselight.keys">
      <parameter id="org.eclipse.ui.perspectives.showPerspective.perspectiveId" value="org.vesselight.perspective.loading"/>
    </key>
    <key sequence="M1+2" commandId="org.eclipse.ui.perspectives.showPerspective" schemeId="org.vesselight.keys">
      <parameter id="org.eclipse.ui.perspectives.showPerspective.perspectiveId" value="org.vesselight.perspective.tuning"/>
    </key>
    <key sequence="M1+3" commandId="org.eclipse.ui.perspectives.showPerspective" schemeId="org.vesselight.keys">
      <parameter id="org.eclipse.ui.perspectives.showPerspective.perspectiveId" value="org.vesselight.perspective.grading"/>
    </key>
    <key sequence="M1+M" commandId="org.eclipse.ui.window.maximizePart" schemeId="org.vesselight.keys"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="file" label="File" mnemonic="F">
        <separator name="open" visible="false"/>
        <command commandId="org.vesselight.commands.openFolder"/>
        <command commandId="org.vesselight.commands.openFile"/>
        <command commandId="org.vesselight.commands.openDemo"/>
        <separator name="case" visible="true"/>
        <command commandId="org.vesselight.commands.saveCase"/>
        <command commandId="org.vesselight.commands.saveCaseAs"/>
        <command commandId="org.vesselight.commands.closeCase"/>
        <separator name="presets" visible="true"/>
        <separator name="export" visible="true"/>
        <separator name="exit" visible="true"/>
        <command commandId="org.vesselight.commands.exit"/>
      </menu>
      <menu id="edit" label="Edit" mnemonic="E"><separator name="additions" visible="false"/></menu>
      <menu id="view" label="View" mnemonic="V"><separator name="additions" visible="false"/></menu>
      <menu id="study" label="Study" mnemonic="S"><separator name="additions" visible="false"/></menu>
      <menu id="window" label="Window" mnemonic="W">
        <command commandId="org.eclipse.ui.perspectives.showPerspective" label="Loading"
            icon="icons/folder.svg">
          <parameter name="org.eclipse.ui.perspectives.showPerspective.perspectiveId" value="org.vesselight.perspective.loading"/>
        </command>
        <command commandId="org.eclipse.ui.perspectives.showPerspective" label="Tuning"
            icon="icons/tuning.svg">
          <parameter name="org.eclipse.ui.perspectives.showPerspective.perspectiveId" value="org.vesselight.perspective.tuning"/>
        </command>
        <command commandId="org.eclipse.ui.perspectives.showPerspective" label="Grading"
            icon="platform:/plugin/org.vesselight.ui.grading/icons/grading.svg">
          <parameter name="org.eclipse.ui.perspectives.showPerspective.perspectiveId" value="org.vesselight.perspective.grading"/>
        </command>
        <separator name="views" visible="true"/>
        <command commandId="org.eclipse.ui.window.maximizePart" label="Maximise or Restore View"/>
        <command commandId="org.eclipse.ui.views.showView" label="Show View…"/>
        <command commandId="org.eclipse.ui.window.resetPerspective" label="Reset Perspective…"/>
        <separator name="preferences" visible="true"/>
        <command commandId="org.eclipse.ui.window.preferences" label="Preferences…"/>
      </menu>
      <menu id="help" label="Help" mnemonic="H">
        <separator name="additions" visible="false"/>
        <command commandId="org.vesselight.commands.about"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.vesselight.toolbar.file">
        <command commandId="org.vesselight.commands.openFolder"/>
        <command commandId="org.vesselight.commands.openFile"/>
        <command commandId="org.vesselight.commands.saveCase"/>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
