<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.chiral.feature" label="Chiral" version="0.1.0" provider-name="Chiral">
  <description>Editors for .lam, .llam and .sysl files, and views that compare call by value with call by name.</description>
  <license url="https://opensource.org/license/mit">Chiral is under the MIT licence. The libraries inside it keep their own licences: the Eclipse Public License 2.0 (Xtext, EMF, LSP4J), the Apache License 2.0 and the BSD licence.</license>
  <plugin id="org.chiral.services" version="0.1.0" unpack="false"/>
  <plugin id="org.chiral.eclipse" version="0.1.0" unpack="false"/>
</feature>
