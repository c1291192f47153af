<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.vesselight.views.stack" name="Histogram Stack" icon="icons/stack.svg" category="org.vesselight.views"
        class="org.vesselight.ui.stacks.internal.StackView"/>
    <view id="org.vesselight.views.regions" name="Regions" icon="icons/regions.svg" category="org.vesselight.views"
        class="org.vesselight.ui.stacks.internal.RegionsView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.vesselight.perspective.tuning">
      <view id="org.vesselight.views.stack" relationship="stack" relative="org.vesselight.folder.bottom"/>
      <view id="org.vesselight.views.regions" relationship="stack" relative="org.vesselight.folder.left" visible="false"/>
      <viewShortcut id="org.vesselight.views.stack"/>
      <viewShortcut id="org.vesselight.views.regions"/>
    </perspectiveExtension>
  </extension>
</plugin>
