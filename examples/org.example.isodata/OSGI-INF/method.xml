<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.example.isodata.method">
  <implementation class="org.example.isodata.IsodataMethod"/>
  <service><provide interface="org.vesselight.transfer.TransferMethod"/></service>
</scr:component>
