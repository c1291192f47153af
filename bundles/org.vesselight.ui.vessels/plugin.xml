<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.vesselight.views.vessels" name="Vessels" category="org.vesselight.views"
        icon="icons/vessels.svg" class="org.vesselight.ui.vessels.internal.VesselsView"/>
    <view id="org.vesselight.views.vesselSettings" name="Diameters" category="org.vesselight.views"
        icon="icons/settings.svg" class="org.vesselight.ui.vessels.internal.SettingsView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.vesselight.perspective.tuning">
      <view id="org.vesselight.views.vessels" relationship="stack" relative="org.vesselight.folder.bottom"/>
      <view id="org.vesselight.views.vesselSettings" relationship="stack" relative="org.vesselight.folder.left"/>
    </perspectiveExtension>
  </extension>
</plugin>
