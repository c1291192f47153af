<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.example.isodata.visible" name="Visible Volume" category="org.vesselight.views"
        class="org.example.isodata.VisibleVolumeView"/>
  </extension>
</plugin>
