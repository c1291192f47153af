<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.vesselight.perspective.grading" name="Grading" icon="icons/grading.svg"
        class="org.vesselight.ui.grading.internal.GradingPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.vesselight.views.study" name="Study" icon="icons/study.svg" category="org.vesselight.views"
        class="org.vesselight.ui.grading.internal.StudyView"/>
    <view id="org.vesselight.views.results" name="Study Results" icon="icons/results.svg" category="org.vesselight.views"
        class="org.vesselight.ui.grading.internal.ResultsView"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.vesselight.commands.study.new" name="New Study…"
        defaultHandler="org.vesselight.ui.grading.internal.StudyHandler"/>
    <command id="org.vesselight.commands.study.open" name="Open Study…"
        defaultHandler="org.vesselight.ui.grading.internal.StudyHandler">
      <commandParameter id="path" name="Path" optional="true"/>
    </command>
    <command id="org.vesselight.commands.study.close" name="Close Study"
        defaultHandler="org.vesselight.ui.grading.internal.StudyHandler"/>
    <command id="org.vesselight.commands.study.merge" name="Merge Copy…"
        defaultHandler="org.vesselight.ui.grading.internal.StudyHandler">
      <commandParameter id="path" name="Path" optional="true"/>
    </command>
    <command id="org.vesselight.commands.study.import" name="Import Grades…"
        defaultHandler="org.vesselight.ui.grading.internal.StudyHandler">
      <commandParameter id="path" name="Path" optional="true"/>
    </command>
    <command id="org.vesselight.commands.study.export" name="Export Grades…"
        defaultHandler="org.vesselight.ui.grading.internal.StudyHandler">
      <commandParameter id="path" name="Path" optional="true"/>
    </command>
    <command id="org.vesselight.commands.study.relink" name="Relink Images…"
        defaultHandler="org.vesselight.ui.grading.internal.StudyHandler">
      <commandParameter id="path" name="Path" optional="true"/>
    </command>
    <command id="org.vesselight.commands.study.report" name="Save Report…"
        defaultHandler="org.vesselight.ui.grading.internal.StudyHandler">
      <commandParameter id="path" name="Path" optional="true"/>
    </command>
    <command id="org.vesselight.commands.study.analyse" name="Analyse CSV File…"
        defaultHandler="org.vesselight.ui.grading.internal.StudyHandler">
      <commandParameter id="path" name="Path" optional="true"/>
    </command>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:study?after=additions">
      <command commandId="org.vesselight.commands.study.new"/>
      <command commandId="org.vesselight.commands.study.open"/>
      <command commandId="org.vesselight.commands.study.close"/>
      <separator name="merge" visible="true"/>
      <command commandId="org.vesselight.commands.study.merge"/>
      <command commandId="org.vesselight.commands.study.import"/>
      <command commandId="org.vesselight.commands.study.export"/>
      <command commandId="org.vesselight.commands.study.relink"/>
      <separator name="report" visible="true"/>
      <command commandId="org.vesselight.commands.study.report"/>
      <command commandId="org.vesselight.commands.study.analyse"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.vesselight.views.study">
      <command commandId="org.vesselight.commands.study.new" icon="icons/new.svg"
          tooltip="Design a blinded reader study"/>
      <command commandId="org.vesselight.commands.study.open" icon="icons/open.svg"
          tooltip="Open a study folder"/>
      <command commandId="org.vesselight.commands.study.merge" icon="icons/merge.svg"
          tooltip="Take in the grades of a copy that was graded elsewhere"/>
      <command commandId="org.vesselight.commands.study.import" icon="icons/import.svg"
          tooltip="Add the grades of a CSV file"/>
      <command commandId="org.vesselight.commands.study.export" icon="icons/export.svg"
          tooltip="Write the grades as CSV"/>
    </menuContribution>
  </extension>
</plugin>
