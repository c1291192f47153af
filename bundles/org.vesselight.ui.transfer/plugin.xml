<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.vesselight.views.transfer" name="Transfer Function" category="org.vesselight.views"
        icon="icons/editor.svg" class="org.vesselight.ui.transfer.internal.editor.EditorView"/>
    <view id="org.vesselight.views.gallery" name="Gallery" category="org.vesselight.views"
        icon="icons/gallery.svg" class="org.vesselight.ui.transfer.internal.gallery.GalleryView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.vesselight.perspective.tuning">
      <view id="org.vesselight.views.gallery" relationship="stack" relative="org.vesselight.folder.left"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.vesselight.ui.transfer.internal.history.HistoryStartup"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.vesselight.commands.resetFunction" name="Reset Transfer Function"
        description="Return to the estimated transfer function"
        defaultHandler="org.vesselight.ui.transfer.internal.editor.ResetHandler"/>
    <command id="org.vesselight.commands.loadPreset" name="Load Preset"
        description="Apply a preset of Vesselight or 3D Slicer"
        defaultHandler="org.vesselight.ui.transfer.internal.presets.OpenPresetHandler"/>
    <command id="org.vesselight.commands.savePreset" name="Save Preset" description="Save this look as a preset"
        defaultHandler="org.vesselight.ui.transfer.internal.presets.SavePresetHandler"/>
    <command id="org.vesselight.commands.exportPreset" name="Export Preset"
        description="Write the preset for 3D Slicer or ParaView"
        defaultHandler="org.vesselight.ui.transfer.internal.presets.ExportPresetHandler">
      <commandParameter id="org.vesselight.parameters.presetFormat" name="Format"/>
    </command>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.vesselight.ui.transfer.tuning">
      <or>
        <with variable="activeWorkbenchWindow.activePerspective">
          <equals value="org.vesselight.perspective.tuning"/>
        </with>
        <with variable="activePartId"><equals value="org.vesselight.views.transfer"/></with>
      </or>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.ui.edit.undo" class="org.vesselight.ui.transfer.internal.history.StepHandler$Undo">
      <enabledWhen><reference definitionId="org.vesselight.ui.transfer.tuning"/></enabledWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.redo" class="org.vesselight.ui.transfer.internal.history.StepHandler$Redo">
      <enabledWhen><reference definitionId="org.vesselight.ui.transfer.tuning"/></enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+Z" commandId="org.eclipse.ui.edit.undo" schemeId="org.vesselight.keys"/>
    <key sequence="M1+Y" commandId="org.eclipse.ui.edit.redo" schemeId="org.vesselight.keys"/>
    <key sequence="M1+M2+Z" commandId="org.eclipse.ui.edit.redo" schemeId="org.vesselight.keys"/>
    <key sequence="M1+R" commandId="org.vesselight.commands.resetFunction" schemeId="org.vesselight.keys"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:edit">
      <dynamic id="org.vesselight.menus.history" class="org.vesselight.ui.transfer.internal.history.StepMenuItems"/>
      <separator name="function" visible="true"/>
      <command commandId="org.vesselight.commands.resetFunction" mnemonic="T" icon="icons/reset.svg"/>
    </menuContribution>
    <menuContribution locationURI="menu:file?after=presets">
      <command commandId="org.vesselight.commands.loadPreset" label="Load or Import Preset…" mnemonic="L"/>
      <command commandId="org.vesselight.commands.savePreset" label="Save Preset…" mnemonic="P" icon="icons/save.svg"/>
      <menu id="exportPreset" label="Export Preset">
        <command commandId="org.vesselight.commands.exportPreset" label="3D Slicer 5.9 and Later (.vp.json)…">
          <parameter name="org.vesselight.parameters.presetFormat" value="slicer-json"/>
        </command>
        <command commandId="org.vesselight.commands.exportPreset" label="3D Slicer, Any Version (.vp)…">
          <parameter name="org.vesselight.parameters.presetFormat" value="slicer-vp"/>
        </command>
        <command commandId="org.vesselight.commands.exportPreset" label="ParaView (.json)…">
          <parameter name="org.vesselight.parameters.presetFormat" value="paraview"/>
        </command>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.vesselight.views.transfer">
      <separator name="history" visible="true"/>
      <command commandId="org.eclipse.ui.edit.undo" icon="icons/undo.svg"/>
      <command commandId="org.eclipse.ui.edit.redo" icon="icons/redo.svg"/>
      <command commandId="org.vesselight.commands.resetFunction" label="Reset"
          tooltip="Return to the estimated transfer function"/>
      <command commandId="org.vesselight.commands.savePreset" icon="icons/save.svg" tooltip="Save this look as a preset"/>
    </menuContribution>
  </extension>
</plugin>
