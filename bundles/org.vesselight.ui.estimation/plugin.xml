<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.vesselight.views.estimation" name="Estimation" category="org.vesselight.views"
        icon="icons/estimation.svg" class="org.vesselight.ui.estimation.internal.EstimationView"/>
  </extension>
</plugin>
