<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.vesselight.views.series" name="Series" icon="icons/series.svg" category="org.vesselight.views"
        class="org.vesselight.ui.series.internal.SeriesView"/>
    <view id="org.vesselight.views.preview" name="Preview" icon="icons/preview.svg" category="org.vesselight.views"
        class="org.vesselight.ui.series.internal.PreviewView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.vesselight.perspective.loading">
      <view id="org.vesselight.views.series" relationship="stack" relative="org.vesselight.folder.main"/>
      <view id="org.vesselight.views.preview" relationship="stack" relative="org.vesselight.folder.right"/>
      <viewShortcut id="org.vesselight.views.series"/>
      <viewShortcut id="org.vesselight.views.preview"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?before=case">
      <menu id="org.vesselight.menus.recent" label="Open Recent" mnemonic="R">
        <dynamic id="org.vesselight.menus.recentItems" class="org.vesselight.ui.series.internal.RecentMenu"/>
      </menu>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.vesselight.ui.series.internal.Startup"/>
  </extension>
</plugin>
