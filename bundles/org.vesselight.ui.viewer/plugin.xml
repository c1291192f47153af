<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.vesselight.views.volume" name="3D" icon="icons/volume.svg" category="org.vesselight.views"
        class="org.vesselight.ui.viewer.internal.VolumeView"/>
    <view id="org.vesselight.views.slices" name="Slices" icon="icons/slices.svg" category="org.vesselight.views"
        class="org.vesselight.ui.viewer.internal.SlicesView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.vesselight.perspective.tuning">
      <view id="org.vesselight.views.volume" relationship="stack" relative="org.vesselight.folder.main"/>
      <viewShortcut id="org.vesselight.views.volume"/>
      <viewShortcut id="org.vesselight.views.slices"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=export">
      <dynamic id="org.vesselight.menus.exportPictures" class="org.vesselight.ui.viewer.internal.ViewerMenu$Exports"/>
    </menuContribution>
    <menuContribution locationURI="menu:view">
      <dynamic id="org.vesselight.menus.viewing" class="org.vesselight.ui.viewer.internal.ViewerMenu"/>
    </menuContribution>
  </extension>
</plugin>
